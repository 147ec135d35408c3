/** Where a car's sensors sit and where its steering is straight, as the stack believes it. */
@NullMarked
package org.hotlap.vehicle.calibration;

import org.jspecify.annotations.NullMarked;
