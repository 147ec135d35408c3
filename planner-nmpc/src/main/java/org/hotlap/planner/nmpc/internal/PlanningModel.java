package org.hotlap.planner.nmpc.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.car.Envelope;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.LineFrame;

/** The car, the road and the horizon, as all parts of the planner see them. */
final class PlanningModel {
    /** Between the samples of the speed ceiling, in metres. */
    private static final double SPACING = 4;

    /**
     * Far from the line in a hairpin, the frame is too distorted for the car's outline, and the lock may not make the turn. So a plan
     * keeps within these parts of the line's radius, on the inside and on the outside.
     */
    private static final double MOST_INSIDE = 0.25;

    private static final double MOST_OUTSIDE = 0.45;

    /** A sharp apex has to count at the nodes on either side of it, so the road is as narrow as it is within this many metres. */
    private static final double APEX_REACH = 1;

    private final NmpcSettings settings;
    private final RacingProblem racing;
    private final StageTimes horizon;
    private final LineFrame frame;
    private final EstimatedCar estimated;
    private final double[] trackS;
    private final double filedBrakeForce;
    private final SpeedCeiling ceiling;
    private GripMap gripMap = GripMap.uniform(1);
    private Envelope envelope;

    private PlanningModel(Setup setup, NmpcSettings settings) {
        this.settings = settings;
        var car = setup.car();
        racing = RacingProblem.of(car);
        filedBrakeForce = car.brakes().maxForce();
        horizon = new StageTimes(
                settings.horizon(), settings.stages(), car.steering().delay());
        frame = new LineFrame(setup.track(), setup.line());
        estimated = new EstimatedCar(car);
        envelope = estimated.envelope().withGrip(settings.gripUse());
        trackS = new double[(int) Math.ceil(frame.length() / SPACING)];
        double step = frame.length() / trackS.length;
        Arrays.setAll(trackS, i -> frame.toTrack(i * step, 0).s());
        ceiling = new SpeedCeiling(frame.length(), trackS.length, new SpeedCeiling.Model() {
                    @Override
                    public double cornerSpeed(int i, double grip) {
                        return envelope.withGrip(grip).maxSpeed(frame.curvature(i * step), frame.banking(i * step));
                    }

                    @Override
                    public double speedBefore(int i, double after, double grip) {
                        double s = i * step;
                        double braking = envelope.withGrip(grip)
                                .braking(after, frame.curvature(s), frame.banking(s), frame.climb(s));
                        return Math.sqrt(after * after + 2 * Math.max(braking, 0) * step);
                    }
                })
                .update(i -> 1, true);
    }

    static PlanningModel of(Setup setup, NmpcSettings settings) {
        return new PlanningModel(setup, settings);
    }

    /** Starts a planning cycle. */
    @SuppressWarnings("ReferenceEquality") // a map is the same object until it changes
    void follow(Situation now) {
        double brakes = estimated.estimate().brakeForce().value();
        if (estimated.follow(now.estimate())) {
            envelope = estimated.envelope().withGrip(settings.gripUse());
            horizon.setDeadTime(car().steering().delay());
        }
        boolean otherBrakes = brakes != now.estimate().brakeForce().value();
        if (otherBrakes || now.gripMap() != gripMap) {
            gripMap = now.gripMap();
            ceiling.update(i -> gripMap.cautiousAt(trackS[i]), otherBrakes);
        }
    }

    /** As it is estimated. */
    Car car() {
        return estimated.car();
    }

    /** In newtons. The problem's brakes are a factor on it. */
    double filedBrakeForce() {
        return filedBrakeForce;
    }

    NmpcSettings settings() {
        return settings;
    }

    RacingProblem racing() {
        return racing;
    }

    StageTimes horizon() {
        return horizon;
    }

    LineFrame frame() {
        return frame;
    }

    Envelope envelope() {
        return envelope;
    }

    SpeedCeiling ceiling() {
        return ceiling;
    }

    /** The metres from the line to the left edge for side 1, and to the right edge for side −1. */
    double road(int side, double s) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = -1; i <= 1; i++) {
            least = Math.min(least, side > 0 ? frame.left(s + i * APEX_REACH) : -frame.right(s + i * APEX_REACH));
        }
        return least;
    }

    /** The metres to a side of the line that its turn leaves usable, however wide the road is. */
    double corridor(int side, double s) {
        double curvature = frame.curvature(s);
        return (side * curvature > 0 ? MOST_INSIDE : MOST_OUTSIDE) / Math.abs(curvature);
    }

    /** About the track's s at a distance along the line. */
    double trackS(double s) {
        return trackS[Math.floorMod(Math.round(s / frame.length() * trackS.length), trackS.length)];
    }

    /** The mean deceleration in m/s² of a stop from a speed at a place, taken where a third of the speed has gone. */
    double braking(double s, double speed) {
        return Math.max(
                1, envelope.braking(speed * 2 / 3, frame.curvature(s, s + 2 * speed), frame.banking(s + speed), 0));
    }

    Trajectory trajectory() {
        return racing.problem.trajectory(horizon.stages());
    }

    /** The distance along the line at the start of a stage. */
    double s(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.distance.index()];
    }

    /** The offset from the line at the start of a stage. */
    double n(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.car.offset.index()];
    }

    /** The metres of s for each one driven in the middle of a stage, cos χ / (1 − κ n) at a course χ to the line. */
    double progressPerMetre(Trajectory trajectory, int stage) {
        var from = trajectory.states()[stage];
        var to = trajectory.states()[stage + 1];
        IntToDoubleFunction middle = index -> (from[index] + to[index]) / 2;
        double yaw = middle.applyAsDouble(racing.car.heading.index());
        double sideslip =
                middle.applyAsDouble(racing.car.vy.index()) / Math.max(1, middle.applyAsDouble(racing.car.vx.index()));
        double curvature = frame.curvature(s(trajectory, stage), s(trajectory, stage + 1));
        return (Math.cos(yaw) - sideslip * Math.sin(yaw))
                / (1 - curvature * middle.applyAsDouble(racing.car.offset.index()));
    }

    double speed(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.car.vx.index()];
    }
}
