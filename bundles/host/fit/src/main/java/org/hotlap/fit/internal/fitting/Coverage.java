package org.hotlap.fit.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogChannel;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.Parameter;

/**
 * How much of what a car can do a log shows. It rules out the parameters that a fit could only use to hide its
 * model's other faults.
 *
 * @param lateralAcceleration the most, in m/s²
 * @param gripUsed the most, as a part of the base car's lateral grip
 */
public record Coverage(
        double seconds,
        double topSpeed,
        double lateralAcceleration,
        double gripUsed,
        double mostThrottle,
        double mostBrake) {
    /** Below this part of their peak force tyres are nearly linear. */
    private static final double LEAST_GRIP = 0.6;

    /** Downforce can be identified once it is this part of the weight. */
    private static final double LEAST_DOWNFORCE = 0.25;

    private static final double LEAST_THROTTLE = 0.75;
    private static final double LEAST_BRAKE = 0.02;

    public static Coverage of(List<LogWindow> windows, Car base) {
        var model = new CarModel(base);
        return new Coverage(
                windows.size() * LogWindow.STEPS * LogWindow.STEP_S,
                most(windows, window -> window.first().vx()),
                most(
                        windows,
                        window -> Math.abs(window.first().vx() * window.first().yawRate())),
                most(windows, window -> gripUsed(model, window)),
                most(windows, window -> Arrays.stream(window.throttle()).max().orElse(0)),
                most(windows, window -> Arrays.stream(window.brake()).max().orElse(0)));
    }

    /** Why the log cannot identify a parameter, if that is plain before any fit. */
    Optional<String> whyUnidentifiable(Parameter parameter, Log log, Car base) {
        double downforce = (base.aero().frontDownforceArea() + base.aero().rearDownforceArea())
                * base.aero().airDensity()
                * topSpeed
                * topSpeed
                / 2
                / (base.body().mass() * Maths.GRAVITY);
        var noPedals = unless(log.hasPedals(), "the log lacks throttle or brake");
        return switch (parameter) {
            case FRONT_GRIP, REAR_GRIP ->
                unless(
                        gripUsed >= LEAST_GRIP,
                        "cornering reaches %.1f m/s², %.0f%% of the grip, where tyres are still linear",
                        lateralAcceleration,
                        100 * gripUsed);
            case DOWNFORCE ->
                unless(
                        downforce >= LEAST_DOWNFORCE,
                        "at the top speed of %.0f m/s it is only %.0f%% of the weight",
                        topSpeed,
                        100 * downforce);
            case FULL_THROTTLE ->
                noPedals.or(() ->
                        unless(mostThrottle >= LEAST_THROTTLE, "the throttle reaches only %.0f%%", 100 * mostThrottle));
            case BRAKE_FORCE ->
                noPedals.or(() -> unless(mostBrake >= LEAST_BRAKE, "the car hardly brakes"))
                        .or(() -> unless(
                                !log.brakeIsPressure(),
                                "the log has pressures, and does not say what full pressure is"));
            case BRAKE_SCALE ->
                noPedals.or(() -> unless(log.brakeIsPressure(), "the brake is not logged as a pressure"));
            case DRAG, ROLLING_RESISTANCE, CLOSED_THROTTLE, HALF_THROTTLE, THROTTLE_LATENESS -> noPedals;
            case VELOCITY_LEVER, VELOCITY_SKEW, VELOCITY_OFFSET ->
                unless(log.has(LogChannel.LATERAL_VELOCITY), "the log lacks the lateral velocity");
            default -> Optional.empty();
        };
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this bundle's only need of Error Prone.
    private static Optional<String> unless(boolean fine, String format, Object... values) {
        return fine ? Optional.empty() : Optional.of(String.format(Locale.ROOT, format, values));
    }

    private static double gripUsed(CarModel model, LogWindow window) {
        var motion = window.first();
        var demand = Demand.of(motion.vx(), motion.vx() * motion.yawRate(), window.banking()[0]);
        return Math.abs(model.frontForce(demand) + model.rearForce(demand))
                / (model.front(demand, 0).lateralPeak() + model.rear(demand, 0).lateralPeak());
    }

    private static double most(List<LogWindow> windows, ToDoubleFunction<LogWindow> quantity) {
        return windows.stream().mapToDouble(quantity).max().orElseThrow();
    }
}
