package org.hotlap.itests.racing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.Driver;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.SensorNoise;

/**
 * Two cars on the EKF and noisy tracking, from a flying start at a place that the seed picks.
 *
 * @param laps within which the chaser has to be past
 */
record Duel(String circuit, long seed, StrategyChoice leader, StrategyChoice chaser, int laps) {
    /** A pass counts once the chaser has stayed a length ahead for this many metres. */
    private static final double HELD = 300;

    /** The chaser is timed from this many metres past the start line. */
    private static final double TIMED_FROM = 10;

    static final SensorNoise NOISY = new SensorNoise(1, 2, 0.1, 0);

    /**
     * What happened.
     *
     * @param passedAt when the pass that held was made, in seconds; infinite if there was none
     * @param startTime when the chaser was {@link #TIMED_FROM} metres past the start line
     * @param endTime when the duel ended, and {@code endDistance} how far the chaser was past the start line then
     */
    record Outcome(
            double passedAt,
            double startTime,
            double endTime,
            double endDistance,
            List<String> mishaps,
            int penalties,
            long plans,
            long overruled) {
        boolean passed() {
            return Double.isFinite(passedAt);
        }
    }

    Outcome run() {
        return run(loop -> {});
    }

    Outcome run(Consumer<ClosedLoop> eachTick) {
        var course = course();
        try (var loop = new ClosedLoop(course, seed, List.of(entry(leader), entry(chaser)))) {
            var race = loop.simulation;
            loop.driveUntil(() -> race.distance(1) > TIMED_FROM, course.line().lapTime());
            double start = race.time();
            double[] pass = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            loop.driveUntil(
                    () -> {
                        eachTick.accept(loop);
                        boolean ahead = race.distance(1) - race.distance(0)
                                > ClosedLoop.CAR.body().length();
                        pass[0] = ahead ? Math.min(pass[0], race.time()) : Double.POSITIVE_INFINITY;
                        pass[1] = ahead ? Math.min(pass[1], race.distance(1)) : Double.POSITIVE_INFINITY;
                        return race.distance(1)
                                > (ahead
                                        ? pass[1] + HELD
                                        : laps * course.track().length());
                    },
                    2 * (laps + 1) * course.line().lapTime());
            return new Outcome(
                    pass[0],
                    start,
                    race.time(),
                    race.distance(1),
                    loop.mishaps(),
                    race.penalties().size(),
                    loop.drivers.stream().mapToLong(Driver::plans).sum(),
                    loop.drivers.stream().mapToLong(Driver::overruledPlans).sum());
        }
    }

    /** How many seconds sooner the chaser would have come as far alone. */
    double timeLost(Outcome outcome) {
        try (var alone = new ClosedLoop(course(), seed, List.of(entry(chaser)))) {
            var race = alone.simulation;
            alone.driveUntil(() -> race.distance(0) > TIMED_FROM, outcome.endTime());
            double start = race.time();
            alone.driveUntil(() -> race.distance(0) > outcome.endDistance(), outcome.endTime());
            return outcome.endTime() - outcome.startTime() - (race.time() - start);
        }
    }

    /** The start is moved to the exit of a turn, where a flying start is not too fast for any car. */
    private ClosedLoop.Course course() {
        var course = Circuits.course(circuit);
        var line = course.line();
        double s = new SplittableRandom(seed).nextDouble(course.track().length());
        while (line.speed(s - 80) > line.speed(s - 40)
                || line.speed(s - 40) > line.speed(s)
                || line.speed(s) > line.speed(s + 60)) {
            s += 10;
        }
        return course.startingAt(s);
    }

    private static ClosedLoop.Entry entry(StrategyChoice planner) {
        var usual = ClosedLoop.Entry.of("ekf", "truth", planner.name());
        return new ClosedLoop.Entry(usual.lineup().with(Slot.PLANNER, planner), usual.speedLimit(), NOISY);
    }
}
