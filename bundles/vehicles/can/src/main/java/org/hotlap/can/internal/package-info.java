/** The two ends of the CAN link, and what carries its frames. */
@NullMarked
package org.hotlap.can.internal;

import org.jspecify.annotations.NullMarked;
