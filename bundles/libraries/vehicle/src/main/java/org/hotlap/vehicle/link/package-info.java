/** The links between a stack and a car: what a link bundle implements, for either end. */
@NullMarked
package org.hotlap.vehicle.link;

import org.jspecify.annotations.NullMarked;
