/** The planning and supervision stages: from orders to the plan that is driven. */
@NullMarked
package org.hotlap.driver.internal.planning;

import org.jspecify.annotations.NullMarked;
