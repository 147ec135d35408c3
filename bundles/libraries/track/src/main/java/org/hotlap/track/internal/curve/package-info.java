/** Closed curves and periodic functions, with nothing of racing in them. */
@NullMarked
package org.hotlap.track.internal.curve;

import org.jspecify.annotations.NullMarked;
