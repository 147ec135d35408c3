/** Laps by distance, and what they tell. */
@NullMarked
package org.hotlap.debrief.internal.analysis;

import org.jspecify.annotations.NullMarked;
