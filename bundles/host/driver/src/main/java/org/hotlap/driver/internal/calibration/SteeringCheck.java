package org.hotlap.driver.internal.calibration;

import static org.hotlap.driver.internal.calibration.CalibrationError.degrees;

import java.util.Optional;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.dynamics.ActuatorModel;

/**
 * The first metres, with a weave of less than a centimetre laid over the steering.
 *
 * <p>At walking pace the tyres do not slip, so the road-wheel angle is δ = atan(L r / v). A line fitted through that
 * against the commands has the steering's sign and ratio for a slope, and crosses zero where the car runs straight. The
 * rear axle goes where the car points, which tests the heading.
 */
public final class SteeringCheck {
    /** In m/s: the pace, and the least at which anything is learned. */
    public static final double PACE = 2;

    private static final double ROLLING = 0.8;
    /** In metres: of the walk, of one weave, and before the sign is told from gentle and from sharp steering. */
    private static final double LENGTH = 8;

    private static final double WAVELENGTH = 4;
    private static final double GENTLE_VERDICT = 2;
    private static final double SHARP_VERDICT = 0.5;
    private static final double WEAVE = Math.toRadians(3);
    private static final double LEAST_SPREAD = Math.toRadians(0.75);
    /** Past this part of the lock the steering may be at its stop, and shows only its sign. */
    private static final double SHARP = 0.6;
    /** The slope below which the steering is reversed, and those between which it is right. */
    private static final double REVERSED = -0.3;

    private static final double LEAST_SLOPE = 0.85;
    private static final double MOST_SLOPE = 1.18;
    private static final double ZERO_TOLERANCE = Math.toRadians(0.75);
    private static final double HEADING_TOLERANCE = Math.toRadians(4);

    private final Body body;
    private final double lock;
    private final ActuatorModel actuator;
    private final NavigationReadings navigation;
    private final LineFit gentle = new LineFit();
    private final LineFit sharp = new LineFit();

    private double forward;
    private double sideways;

    public SteeringCheck(Car car, NavigationReadings navigation) {
        this.navigation = navigation;
        body = car.body();
        lock = car.steering().maxAngle();
        actuator = ActuatorModel.steering(car);
    }

    /** Takes the steering that was sent at the last tick. */
    public void observe(double steer) {
        actuator.step(steer);
        double expected = actuator.value();
        double speed = navigation.speed();
        if (speed > ROLLING) {
            double seen = Math.atan(body.wheelbase() * navigation.yawRate() / speed);
            (Math.abs(expected) > SHARP * lock ? sharp : gentle).add(expected, seen, speed * Tick.PERIOD);
            navigation.yaw().ifPresent(this::learnHeading);
        }
    }

    /** The angle to add to the steering now, in radians. */
    public double weave() {
        return WEAVE * Math.sin(2 * Math.PI * distance() / WAVELENGTH);
    }

    public boolean over() {
        return gentleFor(LENGTH);
    }

    public Optional<CalibrationError> verdict() {
        if ((gentleFor(GENTLE_VERDICT) && gentle.slope() < REVERSED)
                || (sharp.weight() > SHARP_VERDICT && sharp.ratio() < REVERSED)) {
            return CalibrationError.of(
                    "reversed",
                    "reversed steering: the car turns the other way than it is steered. Check the"
                            + " steering's reversed, and the IMU's mount");
        }
        double crab = Math.atan2(sideways, forward);
        if (distance() > WAVELENGTH && Math.abs(crab) > HEADING_TOLERANCE) {
            return CalibrationError.of(
                    "crab",
                    "the car travels " + degrees(crab)
                            + " to the left of its heading: take that from the heading's yaw_deg");
        }
        // A car that does not answer its steering is soon given full lock.
        if (sharp.weight() > GENTLE_VERDICT && sharp.ratio() < LEAST_SLOPE / 2) {
            return wrongRatio(sharp.ratio());
        }
        return over() ? fineVerdict() : Optional.empty();
    }

    private Optional<CalibrationError> fineVerdict() {
        if (gentle.slope() < LEAST_SLOPE || gentle.slope() > MOST_SLOPE) {
            return wrongRatio(gentle.slope());
        }
        return Math.abs(gentle.root()) > ZERO_TOLERANCE
                ? CalibrationError.of(
                        "zero",
                        "the car runs straight when it is steered " + degrees(gentle.root())
                                + " to the left: correct the steering's zero_deg")
                : Optional.empty();
    }

    private static Optional<CalibrationError> wrongRatio(double slope) {
        return CalibrationError.of(
                "ratio",
                "the car turns " + Math.round(100 * slope)
                        + "% as much as it is steered: check the link's steering_ratio");
    }

    private double distance() {
        return gentle.weight() + sharp.weight();
    }

    private boolean gentleFor(double metres) {
        return gentle.weight() >= metres && gentle.spread() > LEAST_SPREAD;
    }

    /** An antenna ahead of the rear axle swings sideways at r times that distance. */
    private void learnHeading(double yaw) {
        for (var fix : navigation.fixes()) {
            var velocity = fix.velocity();
            double swing = navigation.yawRate() * (fix.sensor().mount().x() + body.toRearAxle());
            forward += velocity.x() * Math.cos(yaw) + velocity.y() * Math.sin(yaw);
            sideways += velocity.y() * Math.cos(yaw) - velocity.x() * Math.sin(yaw) - swing;
        }
    }
}
