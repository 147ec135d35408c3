package org.hotlap.optimal.racing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Engine;
import org.hotlap.car.Envelope;
import org.hotlap.car.SpeedProfile;
import org.hotlap.optimal.Formulation;
import org.hotlap.optimal.Formulation.Symbol;
import org.hotlap.optimal.IpoptSolver;
import org.hotlap.optimal.Solver;
import org.hotlap.optimal.Trajectory;

/** The lap of least time on the dynamic bicycle, found by IPOPT in even steps along a reference line. */
final class MinimumTimeLap {
    /** The length of a stage in metres, unless the lap would then have more stages than this. */
    private static final double STEP = 3;

    private static final int MOST_STAGES = 2000;
    private static final int POINTS_PER_STAGE = 5;

    /** The edges are checked this often in a stage, because the inside of a hairpin can be a point. */
    private static final int CHECKS_PER_STAGE = 3;

    /** Seconds of lap time for each second of steering at 1 rad/s, and of a push that changes by 1 m/s³. */
    private static final double STEER_RATE_COST = 0.2;

    private static final double PUSH_RATE_COST = 2e-6;

    /** The first guess drives the reference line with this part of the grip, so that it starts inside the limits. */
    private static final double GUESS_GRIP = 0.85;

    /** IPOPT's tolerances suit a cost of a few units a stage, so it is counted in hundredths of a second. */
    private static final double COST_PER_SECOND = 100;

    private static final Map<String, Object> OPTIONS = Map.of("max_iter", 600, "tol", 1e-5, "mu_init", 1e-1);
    private static final double SLOWEST = 1;

    private final Formulation stage = new Formulation();

    /** Of the stage that ends here, in seconds. */
    private final Formulation.State duration = stage.state(1);

    private final Symbol curvature = stage.parameter();
    private final List<BoundCheck> checks = IntStream.rangeClosed(1, CHECKS_PER_STAGE)
            .mapToObj(i -> new BoundCheck((double) i / CHECKS_PER_STAGE, stage.parameter(), stage.parameter()))
            .toList();
    private final Track track;
    private final Car car;
    private final LineFrame frame;
    private final Bicycle bicycle;
    private final int stages;
    private final double step;

    /**
     * A lap in the track's frame.
     *
     * @param s rising, at uneven steps, through less than one lap
     * @param time in seconds, on the dynamic model
     */
    record Lap(double length, double[] s, double[] offsets, double time) {
        /** The offset at any s, on the cubic through the four nearest points. */
        double offsetAt(double at) {
            double wrapped = at - length * Math.floor((at - s[0]) / length);
            int found = Arrays.binarySearch(s, wrapped);
            int first = (found >= 0 ? found : -found - 2) - 1;
            double offset = 0;
            for (int i = first; i < first + 4; i++) {
                double weight = 1;
                for (int j = first; j < first + 4; j++) {
                    weight *= j == i ? 1 : (wrapped - place(j)) / (place(i) - place(j));
                }
                offset += weight * offsets[Math.floorMod(i, s.length)];
            }
            return offset;
        }

        private double place(int i) {
            return s[Math.floorMod(i, s.length)] + length * Math.floorDiv(i, s.length);
        }
    }

    /** The least and the greatest offset, a part of the way through a stage. */
    private record BoundCheck(double part, Symbol low, Symbol high) {}

    private MinimumTimeLap(Track track, Line reference, Car car) {
        this.track = track;
        this.car = car;
        frame = new LineFrame(track, reference);
        stages = (int) Math.min(MOST_STAGES, Math.ceil(frame.length() / STEP));
        step = frame.length() / stages;
        bicycle = new Bicycle(stage, car, car.effects().differential().paired());
        formulate();
    }

    /** The fastest lap whose d stays between two functions of the track's s. */
    static Lap between(Track track, Line reference, Car car, DoubleUnaryOperator least, DoubleUnaryOperator most) {
        return new MinimumTimeLap(track, reference, car).optimise(least, most);
    }

    private void formulate() {
        var steerRate = stage.input().term();
        var pushRate = stage.input().term();
        var one = steerRate.constant(1);
        var dt = bicycle.progressRate(curvature.term()).reciprocal().times(step);
        stage.require(duration.to().minus(dt));
        bicycle.move(Bicycle.Conditions.asFiled(dt, curvature.term())).useAtMost(one, one, Formulation.HARD);
        bicycle.actuate(dt, steerRate, pushRate, one, one, Formulation.HARD);
        for (var check : checks) {
            stage.limit(bicycle.offset.at(check.part()).minus(check.high().term()), Formulation.HARD);
            stage.limit(check.low().term().minus(bicycle.offset.at(check.part())), Formulation.HARD);
        }
        stage.limit(bicycle.vx.to().minus(new Engine(car).redlineSpeed()), Formulation.HARD);
        stage.limit(bicycle.vx.to().negated().plus(SLOWEST), Formulation.HARD);
        var effort = steerRate
                .squared()
                .times(STEER_RATE_COST)
                .plus(pushRate.squared().times(PUSH_RATE_COST));
        stage.minimise(dt.times(effort.plus(1)).times(COST_PER_SECOND));
    }

    private Lap optimise(DoubleUnaryOperator least, DoubleUnaryOperator most) {
        var problem = stage.problem();
        var solver = IpoptSolver.closed(problem, stages, OPTIONS);
        var lap = problem.trajectory(stages);
        guess(lap);
        for (int k = 0; k < stages; k++) {
            var parameters = lap.parameters()[k];
            parameters[curvature.index()] = frame.curvature(k * step, (k + 1) * step);
            for (var check : checks) {
                parameters[check.low().index()] = frame.crossing((k + check.part()) * step, least);
                parameters[check.high().index()] = frame.crossing((k + check.part()) * step, most);
            }
            bicycle.place(parameters, frame, (k + 0.5) * step);
        }
        if (solver.solve(lap) != Solver.Status.CONVERGED) {
            throw new BadInputException(
                    track.name() + ": IPOPT found no minimum-time lap for the car " + car.name()
                            + ". A turn may be tighter than its steering lock allows. Try a smaller margin, or the method curvature.");
        }
        return toTrack(lap);
    }

    private void guess(Trajectory lap) {
        double[] curvatures = alongLap(s -> frame.curvature(s - step / 2, s + step / 2));
        double[] speeds = SpeedProfile.ofLap(
                        new Envelope(car).withGrip(GUESS_GRIP),
                        alongLap(s -> step),
                        curvatures,
                        alongLap(frame::banking),
                        alongLap(frame::climb))
                .speeds();
        for (int k = 0; k <= stages; k++) {
            double speed = speeds[k % stages];
            double before = speeds[Math.floorMod(k - 1, stages)];
            lap.states()[k][duration.index()] = step / speed;
            bicycle.cruise(lap.states()[k], speed, curvatures[k % stages]);
            lap.states()[k][bicycle.push.index()] += (speed * speed - before * before) / (2 * step);
        }
    }

    /** The track's own frame may be far from smooth, so the lap is filled in densely before it is taken there. */
    private Lap toTrack(Trajectory lap) {
        int points = stages * POINTS_PER_STAGE;
        double[] s = new double[points];
        double[] offsets = new double[points];
        for (int i = 0; i < points; i++) {
            var place = frame.toTrack(i * step / POINTS_PER_STAGE, offset(lap, i));
            double before = i == 0 ? 0 : s[i - 1];
            s[i] = before + track.ahead(before, place.s());
            offsets[i] = place.d();
        }
        double time = IntStream.range(0, stages)
                .mapToDouble(k -> lap.states()[k][duration.index()])
                .sum();
        return new Lap(track.length(), s, offsets, time);
    }

    /** The offset on the cubic B-spline through its nodes, whose control points are found to second order. */
    private double offset(Trajectory lap, int point) {
        double t = (double) (point % POINTS_PER_STAGE) / POINTS_PER_STAGE;
        double u = 1 - t;
        double[] weights = {u * u * u, 4 - 3 * t * t * (1 + u), 4 - 3 * u * u * (1 + t), t * t * t};
        IntToDoubleFunction node = k -> lap.states()[Math.floorMod(k, stages)][bicycle.offset.index()];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            int k = point / POINTS_PER_STAGE - 1 + i;
            sum += weights[i] * (8 * node.applyAsDouble(k) - node.applyAsDouble(k - 1) - node.applyAsDouble(k + 1));
        }
        return sum / 36;
    }

    private double[] alongLap(DoubleUnaryOperator function) {
        return IntStream.range(0, stages)
                .mapToDouble(k -> function.applyAsDouble(k * step))
                .toArray();
    }
}
