package org.hotlap.api.sensing;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a localizer knows about its last state, beyond the state itself.
 *
 * @param lateralError the standard deviation of the position to the car's left and right, in metres; without it, the
 *     host takes the state's {@code positionError}
 * @param warnings what is now wrong with its sources; each becomes an event, so its words should stay the same while it lasts
 */
public record LocalizerStatus(OptionalDouble lateralError, List<String> warnings) {
    /** Nothing to add. */
    public static final LocalizerStatus NONE = new LocalizerStatus(OptionalDouble.empty(), List.of());

    public LocalizerStatus {
        warnings = List.copyOf(warnings);
    }
}
