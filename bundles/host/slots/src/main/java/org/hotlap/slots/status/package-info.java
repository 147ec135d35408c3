/** How a driver is doing. Each record can be written as JSON as it stands. */
@NullMarked
package org.hotlap.slots.status;

import org.jspecify.annotations.NullMarked;
