package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Publisher;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Tf2;
import org.hotlap.messages.ros.Visualization;
import org.hotlap.ros2.internal.chassis.ChassisRoutes;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.ros2.internal.topics.TopicConfigReader.Traffic;

/** Shows RViz where the stack thinks it is, what it plans and whom it sees. A topic that nobody hears costs nothing. */
final class RvizPublisher {
    private static final String WORLD_FRAME = "map";
    /** The box of an opponent, in metres: the tracker does not measure its size. */
    private static final Geometry.Vector3 CAR_SIZE = new Geometry.Vector3(4.9, 1.9, 1.1);

    private static final Std.ColorRGBA ORANGE = new Std.ColorRGBA(1, 0.5f, 0, 0.8f);
    /** The box of an opponent that is no longer tracked goes after this. */
    private static final Builtin.Duration LIFETIME = new Builtin.Duration(0, 200_000_000);

    record Topics(
            Optional<TopicConfig<Nav.Odometry>> odometry,
            Optional<TopicConfig<Tf2.TFMessage>> frames,
            Optional<TopicConfig<Nav.Path>> plan,
            Optional<TopicConfig<Visualization.MarkerArray>> opponents) {
        static Topics read(TopicConfigReader routes) {
            return new Topics(
                    routes.optional("odometry", "/hotlap/odometry", Nav.Odometry.class, Traffic.REPORTS),
                    routes.optional("tf", "/tf", Tf2.TFMessage.class, Traffic.REPORTS),
                    routes.optional("plan", "/hotlap/plan", Nav.Path.class, Traffic.REPORTS),
                    routes.optional(
                            "opponents", "/hotlap/opponents", Visualization.MarkerArray.class, Traffic.REPORTS));
        }
    }

    private final Optional<Publisher<Nav.Odometry>> odometry;
    private final Optional<Publisher<Tf2.TFMessage>> frames;
    private final Optional<Publisher<Nav.Path>> plans;
    private final Optional<Publisher<Visualization.MarkerArray>> boxes;

    RvizPublisher(Topics topics, Participant participant) {
        odometry = topics.odometry().map(route -> participant.publish(route.topic()));
        frames = topics.frames().map(route -> participant.publish(route.topic()));
        plans = topics.plan().map(route -> participant.publish(route.topic()));
        boxes = topics.opponents().map(route -> participant.publish(route.topic()));
    }

    /** Plans and opponents have no height, so they are drawn at the car's. */
    void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        var header = RosStamps.now(WORLD_FRAME);
        double height = car.pose().z();
        send(odometry, () -> Nav.Odometry.of(header, ChassisRoutes.CAR_FRAME, car));
        send(
                frames,
                () -> new Tf2.TFMessage(List.of(new Geometry.TransformStamped(
                        header, ChassisRoutes.CAR_FRAME, Geometry.Transform.of(car.pose())))));
        send(
                plans,
                () -> new Nav.Path(
                        header,
                        plan.map(Plan::path).orElse(List.of()).stream()
                                .map(point -> new Geometry.PoseStamped(
                                        header, pose(point.x(), point.y(), height, point.heading())))
                                .toList()));
        send(
                boxes,
                () -> new Visualization.MarkerArray(opponents.stream()
                        .map(other -> Visualization.Marker.box(
                                header,
                                "opponents",
                                other.id(),
                                pose(other.x(), other.y(), height + CAR_SIZE.z() / 2, other.yaw()),
                                CAR_SIZE,
                                ORANGE,
                                LIFETIME))
                        .toList()));
    }

    private static Geometry.Pose pose(double x, double y, double z, double yaw) {
        return Geometry.Pose.of(new Pose(x, y, z, 0, 0, yaw));
    }

    private static <T> void send(Optional<Publisher<T>> publisher, Supplier<T> message) {
        publisher.filter(heard -> heard.listeners() > 0).ifPresent(heard -> heard.send(message.get()));
    }
}
