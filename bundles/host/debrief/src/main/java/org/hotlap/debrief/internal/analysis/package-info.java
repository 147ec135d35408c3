/** Laps by distance, and their analysis. */
@NullMarked
package org.hotlap.debrief.internal.analysis;

import org.jspecify.annotations.NullMarked;
