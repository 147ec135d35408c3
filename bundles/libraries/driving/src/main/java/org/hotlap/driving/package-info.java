/** What controllers share: following a plan, speed control and gears. */
@NullMarked
package org.hotlap.driving;

import org.jspecify.annotations.NullMarked;
