/** The tracks that need no file. */
@NullMarked
package org.hotlap.track.internal.builtin;

import org.jspecify.annotations.NullMarked;
