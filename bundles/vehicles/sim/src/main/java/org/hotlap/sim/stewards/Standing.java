package org.hotlap.sim.stewards;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * One car's race so far.
 *
 * @param position from 1
 * @param laps the time of each whole lap, in seconds
 * @param collisions the contacts that it was in, with cars or the barrier
 * @param atFault those that it was responsible for
 * @param offTrack how often a corner of it went past an edge
 * @param topSpeed in m/s
 * @param distance past the start line in metres, counting all laps
 * @param finishTime when it completed its last lap
 * @param penalty the seconds that are added to that
 */
public record Standing(
        String name,
        int position,
        Status status,
        List<Double> laps,
        int collisions,
        int atFault,
        int offTrack,
        int overtakes,
        double topSpeed,
        double distance,
        OptionalDouble finishTime,
        double penalty) {
    /** How a car's race has ended, if it has. */
    public enum Status {
        RUNNING,
        FINISHED,
        STOPPED,
        CRASHED,
        DISQUALIFIED;

        /** The name in a result. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
