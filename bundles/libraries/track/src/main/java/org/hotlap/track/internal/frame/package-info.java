/** The road frame. */
@NullMarked
package org.hotlap.track.internal.frame;

import org.jspecify.annotations.NullMarked;
