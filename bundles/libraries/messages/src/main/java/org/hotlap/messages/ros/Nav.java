package org.hotlap.messages.ros;

import java.util.List;
import org.hotlap.api.sensing.CarState;
import org.hotlap.messages.Ros;

/** The types of {@code nav_msgs}. */
@Ros.InPackage("nav_msgs")
public final class Nav {
    private static final int AXES = 6;

    private Nav() {}

    public record Odometry(
            Std.Header header,
            String childFrameId,
            Geometry.PoseWithCovariance pose,
            Geometry.TwistWithCovariance twist) {

        public static Odometry of(Std.Header header, String carFrame, CarState state) {
            double[] covariance = new double[AXES * AXES];
            covariance[0] = state.positionError() * state.positionError();
            covariance[AXES + 1] = covariance[0];
            covariance[AXES * AXES - 1] = state.yawError() * state.yawError();
            var twist = new Geometry.Twist(
                    new Geometry.Vector3(state.vx(), state.vy(), 0), new Geometry.Vector3(0, 0, state.yawRate()));
            return new Odometry(
                    header,
                    carFrame,
                    new Geometry.PoseWithCovariance(Geometry.Pose.of(state.pose()), covariance),
                    new Geometry.TwistWithCovariance(twist, new double[AXES * AXES]));
        }
    }

    public record Path(Std.Header header, List<Geometry.PoseStamped> poses) {}
}
