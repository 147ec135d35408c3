/** Race lines. */
@NullMarked
package org.hotlap.track.internal.line;

import org.jspecify.annotations.NullMarked;
