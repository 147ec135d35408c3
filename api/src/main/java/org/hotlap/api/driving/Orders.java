package org.hotlap.api.driving;

import java.util.List;
import java.util.Optional;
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
 * @param rightOfWay towards each opponent that is near enough to race with
 * @param pushToPass the seconds of push-to-pass that are left; zero while it may not be used
 */
public record Orders(
        double speedLimit,
        Band band,
        boolean mayPass,
        double gap,
        OptionalDouble stopAt,
        List<RightOfWay> rightOfWay,
        double pushToPass) {
    /** No restriction. */
    public static final Orders RACE = new Orders(Double.POSITIVE_INFINITY, Band.ALL, true, 0, OptionalDouble.empty());

    public Orders {
        rightOfWay = List.copyOf(rightOfWay);
    }

    /** Without right of way or push-to-pass. */
    public Orders(double speedLimit, Band band, boolean mayPass, double gap, OptionalDouble stopAt) {
        this(speedLimit, band, mayPass, gap, stopAt, List.of(), 0);
    }

    /** The right of way towards the opponent with an id, if it is near enough to race with. */
    public Optional<RightOfWay> towards(int opponent) {
        for (var right : rightOfWay) {
            if (right.opponent() == opponent) {
                return Optional.of(right);
            }
        }
        return Optional.empty();
    }

    /** With other rights of way. */
    public Orders withRightOfWay(List<RightOfWay> rightOfWay) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt, rightOfWay, pushToPass);
    }

    /** With another budget of push-to-pass, in seconds. */
    public Orders withPushToPass(double pushToPass) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt, rightOfWay, pushToPass);
    }

    /** With another speed limit, in m/s. */
    public Orders withSpeedLimit(double speedLimit) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt, rightOfWay, pushToPass);
    }

    /** With another band of road. */
    public Orders withBand(Band band) {
        return new Orders(speedLimit, band, mayPass, gap, stopAt, rightOfWay, pushToPass);
    }

    /** With passing forbidden, and a gap to keep in metres. */
    public Orders following(double gap) {
        return new Orders(speedLimit, band, false, gap, stopAt, rightOfWay, pushToPass);
    }

    /** With a place to stop, in metres of s. */
    public Orders stoppingAt(double s) {
        return new Orders(speedLimit, band, mayPass, gap, OptionalDouble.of(s), rightOfWay, pushToPass);
    }

    /** A strip along the track, between two parts of its width: 0 is the right edge and 1 the left. */
    public record Band(double right, double left) {
        /** The whole road. */
        public static final Band ALL = new Band(0, 1);
    }
}
