package org.hotlap.perceptiontools.internal.source;

import java.util.OptionalDouble;
import org.hotlap.api.perception.Detection;

/**
 * An object in a scan, as the simulator or a detector gives it.
 *
 * @param inView the part of it that the sensor could see, from 0 to 1; empty if that is not known
 */
public record Label(Detection object, OptionalDouble inView) {
    /** What a detector found. */
    public static Label of(Detection detection) {
        return new Label(detection, OptionalDouble.empty());
    }
}
