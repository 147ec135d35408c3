/** Planner over a bank of lanes. */
@NullMarked
package org.hotlap.planner.lanes.internal;

import org.jspecify.annotations.NullMarked;
