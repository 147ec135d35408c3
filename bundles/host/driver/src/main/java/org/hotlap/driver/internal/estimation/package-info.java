/** The localization stage: from readings to the car's state. */
@NullMarked
package org.hotlap.driver.internal.estimation;

import org.jspecify.annotations.NullMarked;
