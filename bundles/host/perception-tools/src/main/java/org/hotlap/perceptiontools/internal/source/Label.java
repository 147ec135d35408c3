package org.hotlap.perceptiontools.internal.source;

import java.util.OptionalDouble;
import org.hotlap.api.perception.Detection;

/**
 * An object in a scan, as the simulator, a detector or a file gives it.
 *
 * @param inView the part of it that the sensor could see, from 0 to 1; empty if that is not known
 * @param measured false if its place is only estimated from its box in an image
 */
public record Label(Detection object, OptionalDouble inView, boolean measured) {
    public Label(Detection object, OptionalDouble inView) {
        this(object, inView, true);
    }

    /** What a detector found. */
    public static Label of(Detection detection) {
        return new Label(detection, OptionalDouble.empty());
    }
}
