/** Corners, sectors and the count of laps. */
@NullMarked
package org.hotlap.track.laps;

import org.jspecify.annotations.NullMarked;
