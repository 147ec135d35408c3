package org.hotlap.debrief.internal.analysis;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hotlap.track.laps.Corner;

/** One whole lap of a stint, numbered from 1 as in a race's result. */
public record Lap(Stint stint, int number) {
    /** When the car reached an s, on the run's clock. */
    public double clockAt(double s) {
        return stint.timeAt((number - 1) * length() + s);
    }

    /** In seconds. */
    public double time() {
        return clockAt(length()) - clockAt(0);
    }

    /** Through a corner's share of the lap, in seconds. */
    public double time(Corner corner) {
        return clockAt(corner.to()) - clockAt(corner.from());
    }

    /** The time through each sector, in seconds. */
    public List<Double> sectors() {
        return List.copyOf(stint.course().corners().all().stream()
                .collect(Collectors.groupingBy(Corner::sector, TreeMap::new, Collectors.summingDouble(this::time)))
                .values());
    }

    double length() {
        return stint.course().track().length();
    }
}
