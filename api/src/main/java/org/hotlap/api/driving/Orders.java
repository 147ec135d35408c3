package org.hotlap.api.driving;

import java.util.OptionalDouble;

/**
 * All that a planner knows of flags and roles. Start from {@link #RACE}.
 *
 * @param speedLimit in m/s; a car above it slows down as fast as is safe, and zero means stop
 * @param band the part of the road's width that the car's centre may use
 * @param mayPass whether it may pass a moving car; one at rest may always be passed
 * @param gap to keep behind a car that it follows, from tail to nose in metres; the host asks for what its rule of
 *     responsibility needs, and zero leaves it to the planner
 * @param stopAt the s at which to come to rest, in metres
 */
public record Orders(double speedLimit, Band band, boolean mayPass, double gap, OptionalDouble stopAt) {
    /** No restriction. */
    public static final Orders RACE = new Orders(Double.POSITIVE_INFINITY, Band.ALL, true, 0, OptionalDouble.empty());

    /** With another speed limit, in m/s. */
    public Orders withSpeedLimit(double speedLimit) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt);
    }

    /** With another band of road. */
    public Orders withBand(Band band) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt);
    }

    /** With passing forbidden, and a gap to keep in metres. */
    public Orders following(double gap) {
        return new Orders(speedLimit, band, false, gap, stopAt);
    }

    /** With a place to stop, in metres of s. */
    public Orders stoppingAt(double s) {
        return new Orders(speedLimit, band, mayPass, gap, OptionalDouble.of(s));
    }

    /** A strip along the track, between two parts of its width: 0 is the right edge and 1 the left. */
    public record Band(double right, double left) {
        /** The whole road. */
        public static final Band ALL = new Band(0, 1);
    }
}
