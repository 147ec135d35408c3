package org.hotlap.driver.internal.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;

/** The newest reading of each navigation sensor, along the car's axes. Only fixed RTK solutions count. */
public final class NavigationReadings {
    /** In seconds: how long a fix counts, and over how long the inertial unit is averaged at rest. */
    private static final double FIX_LIFE = 0.5;

    private static final double AVERAGING = 2;
    /** In m/s. */
    private static final double AT_REST = 0.2;

    private final Map<String, Gnss> fixes = new TreeMap<>();
    private final Optional<Sensor> unit;
    private final boolean hasHeading;
    private double yaw = Double.NaN;
    private double yawRate;
    private double restingYawRate;
    private long samplesAtRest;
    private Vector up = new Vector(0, 0, 0);

    public NavigationReadings(List<Sensor> sensors) {
        unit = sensors.stream()
                .filter(sensor -> sensor.kind() == Sensor.Kind.IMU)
                .findFirst();
        hasHeading = sensors.stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.HEADING);
    }

    public void accept(Readings readings) {
        for (var reading : readings.fresh()) {
            if (reading instanceof Gnss fix && fix.solution() == Gnss.Solution.RTK_FIXED) {
                fixes.put(fix.sensor().name(), fix);
            } else if (reading instanceof Heading heading) {
                yaw = heading.yaw() - heading.sensor().mount().yaw();
            } else if (reading instanceof Imu imu && unit.equals(Optional.of(imu.sensor()))) {
                accept(imu);
            }
        }
        fixes.values().removeIf(fix -> readings.time() - fix.time() > FIX_LIFE);
    }

    /** Whether there is a fix, and a heading if the car has antennas for one. */
    public boolean known() {
        return !fixes.isEmpty() && (!hasHeading || !Double.isNaN(yaw));
    }

    public boolean atRest() {
        return !fixes.isEmpty() && speed() < AT_REST;
    }

    /** Over the ground, in m/s; zero without a fix. */
    double speed() {
        return fixes.values().stream()
                .mapToDouble(
                        fix -> Math.hypot(fix.velocity().x(), fix.velocity().y()))
                .average()
                .orElse(0);
    }

    List<Gnss> fixes() {
        return List.copyOf(fixes.values());
    }

    /** The antennas' last word, carried on by the gyro. */
    OptionalDouble yaw() {
        return Double.isNaN(yaw) ? OptionalDouble.empty() : OptionalDouble.of(yaw);
    }

    /** In rad/s, less what the gyro showed at rest. */
    double yawRate() {
        return yawRate - restingYawRate;
    }

    /** The mean specific force at rest; zero until it has been measured. */
    Vector up() {
        return up;
    }

    private void accept(Imu imu) {
        var mount = imu.sensor().mount().transform();
        double period = imu.sensor().period();
        yawRate = mount.directionToOuter(imu.angularVelocity()).z();
        yaw += yawRate() * period;
        if (atRest()) {
            double weight = Math.max(1.0 / ++samplesAtRest, period / AVERAGING);
            var force = mount.directionToOuter(imu.acceleration());
            restingYawRate += weight * (yawRate - restingYawRate);
            up = new Vector(
                    up.x() + weight * (force.x() - up.x()),
                    up.y() + weight * (force.y() - up.y()),
                    up.z() + weight * (force.z() - up.z()));
        }
    }
}
