package org.hotlap.link.internal.monitor;

import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.car.Car;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Wheels;

/**
 * Stops the car once from walking pace, and compares the deceleration that the inertial units feel with what the car file
 * makes of the reported pressure. An accelerometer does not feel a slope's pull, so the road need not be level.
 */
public final class BrakeForceCheck {
    /** In m/s: the stop begins at the first speed, is measured down to the second, and is left out above the third. */
    private static final double BEGIN = 1.6;

    private static final double ROLLING = 0.6;
    private static final double UNDER_WAY = 6;
    /** As parts of their travel: a brake that is on, and a throttle that is closed. */
    private static final double LEAST_BRAKE = 0.02;

    private static final double MOST_THROTTLE = 0.02;
    /** The speed in m/s that the brakes should have taken off, for the measurement to count. */
    private static final double LEAST_SLOWING = 0.2;
    /** The measured force may differ from the car file's by this factor either way. */
    private static final double TOLERANCE = 1.5;

    private static final double GRAVITY = 9.81;

    private final Car car;
    private Stage stage = Stage.WAITING;
    private boolean rolling;
    private double brake;
    /** In m/s. */
    private double expectedSlowing;

    private double measuredSlowing;

    private enum Stage {
        WAITING,
        STOPPING,
        DONE
    }

    public BrakeForceCheck(Car car) {
        this.car = car;
    }

    /** Takes each reading, with whether the car is armed and through its handshake. */
    public void accept(Reading reading, boolean released) {
        if (reading instanceof Wheels wheels) {
            // The front wheels are not driven, and so do not spin.
            follow((wheels.frontLeft() + wheels.frontRight()) / 2, released);
        } else if (reading instanceof Chassis chassis) {
            brake = chassis.throttle() < MOST_THROTTLE ? chassis.brake() : 0;
        } else if (reading instanceof Imu imu && stopping() && rolling && brake > LEAST_BRAKE) {
            double period = imu.sensor().period();
            double forward = imu.sensor()
                    .mount()
                    .transform()
                    .directionToOuter(imu.acceleration())
                    .x();
            measuredSlowing += (-forward - car.frontTyre().rollingResistance() * GRAVITY) * period;
            expectedSlowing += brake * car.brakes().maxForce() / car.body().mass() * period;
        }
    }

    /** Whether the car has to stop now. */
    public boolean stopping() {
        return stage == Stage.STOPPING;
    }

    /** Whether the car is under way without a measurement. */
    public boolean missed() {
        return stage == Stage.DONE && expectedSlowing < LEAST_SLOWING;
    }

    /** How the stop contradicts the car file or the link's settings, if it does. */
    public Optional<String> problem() {
        double ratio = measuredSlowing / expectedSlowing;
        if (stage != Stage.DONE || missed() || (ratio > 1 / TOLERANCE && ratio < TOLERANCE)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the brakes give %.0f%% of the car file's force, or about %.0f N at full pressure: check the car's"
                        + " brakes.max_force_n and the link's full_brake_kpa",
                100 * ratio,
                100 * Math.rint(ratio * car.brakes().maxForce() / 100)));
    }

    private void follow(double speed, boolean released) {
        rolling = speed > ROLLING;
        if (stage == Stage.WAITING && released && speed > BEGIN) {
            stage = speed > UNDER_WAY ? Stage.DONE : Stage.STOPPING;
        } else if (stopping() && !rolling) {
            stage = Stage.DONE;
        }
    }
}
