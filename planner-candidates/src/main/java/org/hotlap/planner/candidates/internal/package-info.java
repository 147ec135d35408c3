/** Planner that picks among manoeuvres. */
@NullMarked
package org.hotlap.planner.candidates.internal;

import org.jspecify.annotations.NullMarked;
