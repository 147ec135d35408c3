package org.hotlap.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A profile's events that have yet to happen. */
public final class EventQueue {
    private final double lapLength;
    private final List<ScheduledEvent> pending;

    public EventQueue(Profile profile) {
        lapLength = profile.course().track().length();
        pending = new ArrayList<>(profile.events());
    }

    /**
     * Removes those that are due, and returns what happens.
     *
     * @param time in seconds from the start
     * @param distance of the car at a place on the grid, in metres from the beginning of its first lap
     */
    public List<ScheduledEvent> due(double time, IntToDoubleFunction distance) {
        var due = new ArrayList<ScheduledEvent>();
        for (var events = pending.iterator(); events.hasNext(); ) {
            var event = events.next();
            if (event.time() > time) {
                break;
            }
            if (!(event instanceof ScheduledEvent.AtPlace place)
                    || place.cars().stream()
                            .anyMatch(
                                    car -> distance.applyAsDouble(car) >= (place.lap() - 1) * lapLength + place.s())) {
                events.remove();
                due.add(event.event());
            }
        }
        return due;
    }
}
