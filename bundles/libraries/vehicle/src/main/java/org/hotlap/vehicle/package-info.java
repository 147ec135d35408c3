/** The port between the host and whatever it drives. */
@NullMarked
package org.hotlap.vehicle;

import org.jspecify.annotations.NullMarked;
