/** The side of the Gymnasium environment that simulates. */
@NullMarked
package org.hotlap.gym.internal;

import org.jspecify.annotations.NullMarked;
