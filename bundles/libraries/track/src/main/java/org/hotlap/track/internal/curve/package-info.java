/** Closed curves and periodic functions. */
@NullMarked
package org.hotlap.track.internal.curve;

import org.jspecify.annotations.NullMarked;
