/** A recording as a vehicle. */
@NullMarked
package org.hotlap.replay;

import org.jspecify.annotations.NullMarked;
