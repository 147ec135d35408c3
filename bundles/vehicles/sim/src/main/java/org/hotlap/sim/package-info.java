/** The simulator: cars, sensors, race control and stewards. */
@NullMarked
package org.hotlap.sim;

import org.jspecify.annotations.NullMarked;
