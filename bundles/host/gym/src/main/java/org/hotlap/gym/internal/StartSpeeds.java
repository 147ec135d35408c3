package org.hotlap.gym.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.car.Envelope;
import org.hotlap.car.SpeedProfile;
import org.hotlap.profile.Profile;

/** The speed of a flying start at each place of the race line, for the first car as its stack believes it to be. */
final class StartSpeeds implements DoubleUnaryOperator {
    /** The part of the cautious grip that a start uses, which leaves the agent room to settle. */
    private static final double START_GRIP = 0.85;

    private static final double STEP_M = 2;

    private final int count;
    private final double step;
    private final double[] speeds;

    StartSpeeds(Profile profile) {
        var entry = profile.cars().get(0);
        var track = profile.course().track();
        var line = profile.course().line(entry.believed());
        count = (int) Math.ceil(track.length() / STEP_M);
        step = track.length() / count;
        speeds = SpeedProfile.ofLap(
                        Envelope.forDriving(entry.believed())
                                .withGrip(
                                        START_GRIP * entry.pace().prior().grip().cautiousAt(0)),
                        sample(s -> track.toWorld(s, line.offset(s))
                                .planDistance(track.toWorld(s + step, line.offset(s + step)))),
                        sample(line::curvature),
                        sample(track::banking),
                        sample(track::slope))
                .speeds();
    }

    @Override
    public double applyAsDouble(double s) {
        return speeds[Math.floorMod(Math.round(s / step), count)];
    }

    private double[] sample(DoubleUnaryOperator function) {
        return IntStream.range(0, count)
                .mapToDouble(i -> function.applyAsDouble(i * step))
                .toArray();
    }
}
