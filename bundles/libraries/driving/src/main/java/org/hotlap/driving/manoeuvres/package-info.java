/**
 * What planners that choose among manoeuvres share: predicting opponents, planning speeds, slowing behind a car and
 * weighing risk. A planner brings the shape of its shifts and its way of choosing.
 */
@NullMarked
package org.hotlap.driving.manoeuvres;

import org.jspecify.annotations.NullMarked;
