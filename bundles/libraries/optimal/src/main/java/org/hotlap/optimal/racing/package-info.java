/** The car and the road as the terms of an optimal control problem, and the lap of least time. */
@NullMarked
package org.hotlap.optimal.racing;

import org.jspecify.annotations.NullMarked;
