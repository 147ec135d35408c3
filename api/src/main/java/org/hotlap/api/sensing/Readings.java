package org.hotlap.api.sensing;

import java.util.List;
import java.util.Optional;

/**
 * All that has arrived since the last tick.
 *
 * @param time of this tick, in seconds
 * @param fresh in order of arrival
 */
public record Readings(double time, List<Reading> fresh) {
    public Readings {
        fresh = List.copyOf(fresh);
    }

    /** The reading of one type that arrived last. */
    public <T extends Reading> Optional<T> latest(Class<T> type) {
        for (int i = fresh.size() - 1; i >= 0; i--) {
            if (type.isInstance(fresh.get(i))) {
                return Optional.of(type.cast(fresh.get(i)));
            }
        }
        return Optional.empty();
    }
}
