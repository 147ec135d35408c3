/** Lanes across the track and the speeds that they allow, in tables quick enough for a planner's inner loop. */
@NullMarked
package org.hotlap.driving.lanes;

import org.jspecify.annotations.NullMarked;
