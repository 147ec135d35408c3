package org.hotlap.ros2.internal.sensors;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.jspecify.annotations.Nullable;

/** How the car itself moves, as far as the readings on this link show it. The car is taken to go where it points. */
public final class OwnMotion {
    /** For how long a fix's speed is believed, in seconds. */
    private static final double SPEED_TIMEOUT = 0.5;

    private volatile @Nullable Gnss fix;
    private volatile double yawRate;

    public void accept(Reading reading) {
        if (reading instanceof Gnss solved && solved.solution() != Gnss.Solution.NONE) {
            fix = solved;
        } else if (reading instanceof Imu imu) {
            yawRate = imu.sensor()
                    .mount()
                    .transform()
                    .directionToOuter(imu.angularVelocity())
                    .z();
        }
    }

    /** The velocity of a mount over the ground, along the mount's own axes. */
    Optional<Vector> at(Pose mount, double time) {
        var newest = fix;
        if (newest == null || time - newest.time() > SPEED_TIMEOUT) {
            return Optional.empty();
        }
        double speed = Math.hypot(newest.velocity().x(), newest.velocity().y());
        return Optional.of(
                mount.transform().directionToInner(new Vector(speed - yawRate * mount.y(), yawRate * mount.x(), 0)));
    }
}
