package org.hotlap.link.internal.monitor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;

/** Finds sensors whose values have frozen while their stamps run on. It belongs to the thread that ticks. */
public final class FrozenSensorCheck {
    /** Above this speed in m/s, a sensor that has noise or sees the world cannot give the same values twice. */
    private static final double MOVING = 2;

    private static final int MOST_REPEATS = 3;
    private static final double LONGEST_REPEAT = 0.1;

    /** Wheel and engine speeds can truly stay the same, but not while the speed over the ground changes by this, in m/s. */
    private static final double SPEED_CHANGE = 3;

    private static final double LONGEST_STEADY = 0.5;

    private final LinkDiagnostics diagnostics;
    private final Map<Sensor, Streak> streaks = new HashMap<>();
    private double wheelSpeed;
    private double groundSpeed;

    private record Streak(Reading first, int repeats, double groundSpeed) {}

    public FrozenSensorCheck(LinkDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Whether a reading is to be used. */
    public boolean admit(Reading reading) {
        var streak = streaks.get(reading.sensor());
        boolean steady = reading instanceof Wheels || reading instanceof Chassis;
        if (streak == null
                || !sameValues(streak.first(), reading)
                || (steady ? Math.min(groundSpeed, streak.groundSpeed()) : wheelSpeed) < MOVING) {
            streaks.put(reading.sensor(), new Streak(reading, 0, groundSpeed));
            noteSpeed(reading);
            return true;
        }
        streaks.put(reading.sensor(), new Streak(streak.first(), streak.repeats() + 1, streak.groundSpeed()));
        double lasted = reading.time() - streak.first().time();
        boolean frozen = steady
                ? lasted > LONGEST_STEADY && Math.abs(groundSpeed - streak.groundSpeed()) > SPEED_CHANGE
                : lasted > LONGEST_REPEAT && streak.repeats() >= MOST_REPEATS;
        if (frozen) {
            String name = reading.sensor().name();
            diagnostics.stop("frozen " + name, name + " repeats frozen values with fresh stamps");
        }
        return steady && !frozen;
    }

    private void noteSpeed(Reading reading) {
        if (reading instanceof Wheels wheels) {
            wheelSpeed = (wheels.frontLeft() + wheels.frontRight()) / 2;
        } else if (reading instanceof Gnss fix && fix.solution() != Gnss.Solution.NONE) {
            groundSpeed = Math.hypot(fix.velocity().x(), fix.velocity().y());
        }
    }

    private static boolean sameValues(Reading one, Reading other) {
        if (one instanceof Gnss a && other instanceof Gnss b) {
            return b.solution() != Gnss.Solution.NONE && a.position().equals(b.position());
        } else if (one instanceof Imu a && other instanceof Imu b) {
            return a.acceleration().equals(b.acceleration())
                    && a.angularVelocity().equals(b.angularVelocity());
        } else if (one instanceof Wheels a && other instanceof Wheels b) {
            return new Wheels(a.sensor(), b.time(), a.frontLeft(), a.frontRight(), a.rearLeft(), a.rearRight())
                    .equals(b);
        } else if (one instanceof Chassis a && other instanceof Chassis b) {
            return new Chassis(a.sensor(), b.time(), a.steer(), a.throttle(), a.brake(), a.gear(), a.engineSpeed())
                    .withPushToPass(b.pushToPass(), b.pushToPassLeft(), b.throttleLimit())
                    .equals(b);
        } else if (one instanceof Cloud a && other instanceof Cloud b) {
            return b.size() > 0 && Arrays.equals(a.points(), b.points());
        }
        return one instanceof Image a && other instanceof Image b && Arrays.equals(a.rgb(), b.rgb());
    }
}
