package org.hotlap.pitwall.telemetry;

import static org.hotlap.pitwall.telemetry.TelemetryMessage.rounded;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.car.CarModel;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.GripUse;
import org.hotlap.recorder.answers.Outputs;
import org.jspecify.annotations.Nullable;

/**
 * Where a car is and what it does, in the units of a display.
 *
 * @param opponents x, y and yaw of each, as its tracker has them
 * @param ghosts the same of the ghost cars and surveyed obstacles, which no sensor has seen
 * @param signals all that can be plotted, by a name that ends in its unit
 */
record MotionTelemetry(
        double x,
        double y,
        double yaw,
        double s,
        List<double[]> opponents,
        List<double[]> ghosts,
        Map<String, Double> signals) {

    private static final int MAX_OPPONENTS = 32;

    /** What a car's place is measured against. */
    record Frame(Track track, Line line, CarModel model) {}

    /** The latest values of a car's loop. */
    record Sample(
            CarState state,
            Command command,
            @Nullable Chassis chassis,
            @Nullable Plan plan,
            List<?> opponents,
            List<Opponent> ghosts,
            @Nullable Estimate estimate,
            Map<String, Double> shown) {}

    static MotionTelemetry of(Sample sample, Frame frame) {
        var state = sample.state();
        var place = frame.track().toRoad(state.pose());
        var signals = new LinkedHashMap<String, Double>();
        signals.put("speed_mps", state.speed());
        Optional.ofNullable(sample.plan())
                .ifPresent(plan -> signals.put("planned_speed_mps", Outputs.plannedSpeed(plan, state.time())));
        signals.put("steer_deg", Math.toDegrees(sample.command().steer()));
        signals.put("throttle_pct", 100 * sample.command().throttle());
        signals.put("brake_pct", 100 * sample.command().brake());
        signals.put("gear", (double) sample.command().gear());
        Optional.ofNullable(sample.chassis())
                .ifPresent(chassis -> signals.put("engine_rpm", Math.rint(chassis.engineSpeed() / Engine.RPM)));
        Optional.ofNullable(sample.chassis())
                .filter(chassis -> frame.model().car().powertrain().pushToPass().budget() > 0)
                .ifPresent(chassis -> signals.put("push_to_pass_left_s", chassis.pushToPassLeft()));
        signals.put("line_offset_m", place.d() - frame.line().offset(place.s()));
        signals.put("longitudinal_g", state.ax() / Maths.GRAVITY);
        signals.put("lateral_g", state.ay() / Maths.GRAVITY);
        signals.put("grip_used_pct", Math.rint(100 * GripUse.of(frame.model(), state, frame.track(), place.s())));
        Optional.ofNullable(sample.estimate()).map(Estimate::grip).ifPresent(grip -> {
            signals.put("estimated_grip_pct", Math.rint(100 * grip.expectedAt(place.s())));
            signals.put("cautious_grip_pct", Math.rint(100 * grip.cautiousAt(place.s())));
        });
        signals.put("yaw_rate_degps", Math.toDegrees(state.yawRate()));
        signals.put("sideslip_deg", Math.toDegrees(Angles.between(state.pose().yaw(), state.course())));
        signals.replaceAll((name, value) -> rounded(value, 2));
        new TreeMap<>(sample.shown()).forEach((name, value) -> signals.putIfAbsent(name, rounded(value, 4)));
        var pose = state.pose();
        return new MotionTelemetry(
                rounded(pose.x(), 2),
                rounded(pose.y(), 2),
                rounded(pose.yaw(), 3),
                rounded(place.s(), 1),
                poses(Outputs.listOf(Opponent.class, sample.opponents())),
                poses(sample.ghosts()),
                signals);
    }

    private static List<double[]> poses(List<Opponent> cars) {
        return cars.stream()
                .limit(MAX_OPPONENTS)
                .map(other -> new double[] {rounded(other.x(), 1), rounded(other.y(), 1), rounded(other.yaw(), 2)})
                .toList();
    }
}
