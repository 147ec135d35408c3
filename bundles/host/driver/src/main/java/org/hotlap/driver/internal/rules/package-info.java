/** From flags, the operator and the car's health to the planner's orders. */
@NullMarked
package org.hotlap.driver.internal.rules;

import org.jspecify.annotations.NullMarked;
