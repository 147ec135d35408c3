/** The command gate and dead reckoning. They use no strategy's code. */
@NullMarked
package org.hotlap.safety;

import org.jspecify.annotations.NullMarked;
