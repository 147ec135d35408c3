/** The checks that find a wrong calibration before the car is up to speed. They read sensors, and trust no localizer. */
@NullMarked
package org.hotlap.driver.internal.calibration;

import org.jspecify.annotations.NullMarked;
