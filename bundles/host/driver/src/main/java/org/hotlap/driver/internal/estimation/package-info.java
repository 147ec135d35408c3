/** From readings to the car's state and its opponents: the localizer, the detectors and the tracker. */
@NullMarked
package org.hotlap.driver.internal.estimation;

import org.jspecify.annotations.NullMarked;
