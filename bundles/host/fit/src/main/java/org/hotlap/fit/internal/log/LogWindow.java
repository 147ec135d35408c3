package org.hotlap.fit.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Track;

/**
 * One second of a log, to be predicted from its first moment and the driver's inputs.
 *
 * @param start in seconds from the start of the log
 * @param logged the motion at the start and at each of the {@link #CHECKS} after it
 * @param steering from {@link #MARGIN} steps before the start to as many after the end, as are the next three
 * @param throttle empty if the pedals were not logged
 * @param gear empty if it was not logged
 * @param banking of the road, at each step from the start
 */
public record LogWindow(
        double start,
        List<LoggedMotion> logged,
        double[] steering,
        double[] throttle,
        double[] brake,
        double[] gear,
        double[] banking,
        double[] slope) {
    public static final double STEP_S = 0.01;
    public static final int STEPS = 100;
    public static final int CHECKS = 5;
    public static final int MARGIN = 80;

    /** Samples further apart than this leave a gap that is not bridged, in seconds. */
    static final double LONGEST_STEP_S = 0.26;

    /** Below this, slip angles mean little. */
    static final double LEAST_SPEED_MPS = 5;

    /** The car may be this far past an edge of the track that it is said to be on, in metres. */
    private static final double MOST_OFF_TRACK_M = 5;

    /** Every second in which the car moves and no channel has a gap. The road's tilt is the track's, or else the logged roll. */
    public static List<LogWindow> cut(Log log, Optional<Track> track) {
        if (track.isPresent() && !log.surveyed()) {
            throw new BadInputException(
                    log.source() + ": without x, y and yaw the car cannot be found on a track. Leave out --track.");
        }
        var windows = new ArrayList<LogWindow>();
        double next = 0;
        for (double start : log.get(LogChannel.SPEED).times()) {
            if (start >= next && isUsable(log, start)) {
                windows.add(at(log, start, track));
                next = start + (STEPS - 0.5) * STEP_S;
            }
        }
        if (track.isPresent()) {
            int all = windows.size();
            windows.removeIf(window -> !isOn(track.get(), window.logged.get(0)));
            if (2 * windows.size() < all) {
                throw new BadInputException(log.source() + ": the car is not on the track "
                        + track.get().name() + ". Give the track in the log's own coordinates, or leave out --track.");
            }
        }
        return windows;
    }

    public LoggedMotion first() {
        return logged.get(0);
    }

    private static boolean isUsable(Log log, double start) {
        double end = start + STEPS * STEP_S;
        return Arrays.stream(times(start, 0))
                        .allMatch(time -> log.get(LogChannel.SPEED).at(time) > LEAST_SPEED_MPS)
                && log.signals().values().stream()
                        .allMatch(signal -> signal.covers(start - MARGIN * STEP_S / 2, end, LONGEST_STEP_S));
    }

    private static LogWindow at(Log log, double start, Optional<Track> track) {
        var logged = IntStream.rangeClosed(0, CHECKS)
                .mapToObj(i -> motion(log, start + i * STEPS * STEP_S / CHECKS))
                .toList();
        var tilts = Arrays.stream(times(start, 0))
                .mapToObj(time ->
                        track.map(road -> onRoad(road, motion(log, time))).orElseGet(() -> rolled(log, time)))
                .toList();
        Function<DoubleUnaryOperator, double[]> sampled =
                signal -> Arrays.stream(times(start, MARGIN)).map(signal).toArray();
        return new LogWindow(
                start,
                logged,
                sampled.apply(log.get(LogChannel.STEERING)::at),
                log.hasPedals() ? sampled.apply(log.get(LogChannel.THROTTLE)::at) : new double[0],
                log.hasPedals() ? sampled.apply(log.get(LogChannel.BRAKE)::at) : new double[0],
                log.has(LogChannel.GEAR) ? sampled.apply(log.get(LogChannel.GEAR)::held) : new double[0],
                tilts.stream().mapToDouble(pose -> -pose.roll()).toArray(),
                tilts.stream().mapToDouble(pose -> -pose.pitch()).toArray());
    }

    private static Pose rolled(Log log, double time) {
        return log.has(LogChannel.ROLL)
                ? new Pose(0, 0, 0, log.get(LogChannel.ROLL).at(time), 0, 0)
                : Pose.ORIGIN;
    }

    private static double[] times(double start, int margin) {
        return IntStream.rangeClosed(-margin, STEPS + margin)
                .mapToDouble(step -> start + step * STEP_S)
                .toArray();
    }

    private static LoggedMotion motion(Log log, double time) {
        return new LoggedMotion(
                log.get(LogChannel.X).at(time),
                log.get(LogChannel.Y).at(time),
                log.get(LogChannel.YAW).at(time),
                log.get(LogChannel.SPEED).at(time),
                log.has(LogChannel.LATERAL_VELOCITY)
                        ? log.get(LogChannel.LATERAL_VELOCITY).at(time)
                        : Double.NaN,
                log.get(LogChannel.YAW_RATE).at(time));
    }

    private static Pose onRoad(Track track, LoggedMotion motion) {
        var place = track.toRoad(Pose.level(motion.x(), motion.y(), motion.yaw()));
        return track.poseAt(place.s(), place.d(), motion.yaw());
    }

    private static boolean isOn(Track track, LoggedMotion motion) {
        return track.pastEdge(track.toRoad(Pose.level(motion.x(), motion.y(), motion.yaw()))) < MOST_OFF_TRACK_M;
    }
}
