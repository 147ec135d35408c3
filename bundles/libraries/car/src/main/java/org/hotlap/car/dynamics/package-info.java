/** The stack's models of the moving car: its actuators, its lateral motion, and the inputs that its tyres can take. */
@NullMarked
package org.hotlap.car.dynamics;

import org.jspecify.annotations.NullMarked;
