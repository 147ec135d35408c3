/** Nonlinear model-predictive planner and controller. */
@NullMarked
package org.hotlap.planner.nmpc.internal;

import org.jspecify.annotations.NullMarked;
