/** LQR controller. */
@NullMarked
package org.hotlap.control.lqr.internal;

import org.jspecify.annotations.NullMarked;
