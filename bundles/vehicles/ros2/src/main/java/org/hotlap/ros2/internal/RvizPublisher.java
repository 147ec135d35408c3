package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Tf2;
import org.hotlap.messages.ros.ViewerMessages;
import org.hotlap.messages.ros.Visualization;
import org.hotlap.ros2.internal.chassis.ChassisTopics;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.ros2.internal.topics.TopicConfigReader.Traffic;

/** Publishes the estimated pose, the plan and the opponents for RViz. A topic without a subscriber costs nothing. */
final class RvizPublisher {
    private static final String WORLD_FRAME = "map";

    record Topics(
            Optional<TopicConfig<Nav.Odometry>> odometry,
            Optional<TopicConfig<Tf2.TFMessage>> frames,
            Optional<TopicConfig<Nav.Path>> plan,
            Optional<TopicConfig<Visualization.MarkerArray>> opponents,
            Optional<TopicConfig<Visualization.MarkerArray>> track) {
        static Topics read(TopicConfigReader topics) {
            return new Topics(
                    topics.optional("odometry", "/hotlap/odometry", Nav.Odometry.class, Traffic.REPORTS),
                    topics.optional("tf", "/tf", Tf2.TFMessage.class, Traffic.REPORTS),
                    topics.optional("plan", "/hotlap/plan", Nav.Path.class, Traffic.REPORTS),
                    topics.optional("opponents", "/hotlap/opponents", Visualization.MarkerArray.class, Traffic.REPORTS),
                    topics.optional("track", "/hotlap/track", Visualization.MarkerArray.class, Traffic.LATCHED));
        }
    }

    private final Optional<TopicBus.Writer<Nav.Odometry>> odometry;
    private final Optional<TopicBus.Writer<Tf2.TFMessage>> frames;
    private final Optional<TopicBus.Writer<Nav.Path>> plans;
    private final Optional<TopicBus.Writer<Visualization.MarkerArray>> boxes;

    private final Optional<TopicBus.Writer<Visualization.MarkerArray>> edges;

    RvizPublisher(Topics topics, TopicBus bus) {
        edges = topics.track().map(config -> bus.publish(config.topic()));
        odometry = topics.odometry().map(config -> bus.publish(config.topic()));
        frames = topics.frames().map(config -> bus.publish(config.topic()));
        plans = topics.plan().map(config -> bus.publish(config.topic()));
        boxes = topics.opponents().map(config -> bus.publish(config.topic()));
    }

    /** Plans and opponents have no height, so they are drawn at the car's. */
    void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        var header = RosStamps.now(WORLD_FRAME);
        double height = car.pose().z();
        send(odometry, () -> Nav.Odometry.of(header, ChassisTopics.CAR_FRAME, car));
        send(
                frames,
                () -> new Tf2.TFMessage(List.of(new Geometry.TransformStamped(
                        header, ChassisTopics.CAR_FRAME, Geometry.Transform.of(car.pose())))));
        send(plans, () -> ViewerMessages.plan(header, plan.map(Plan::path).orElse(List.of()), height));
        send(boxes, () -> ViewerMessages.opponents(header, opponents, height));
    }

    /** DDS keeps it for a viewer that starts later. */
    void show(Track track) {
        edges.ifPresent(publisher -> publisher.send(ViewerMessages.track(RosStamps.now(WORLD_FRAME), track)));
    }

    private static <T> void send(Optional<TopicBus.Writer<T>> publisher, Supplier<T> message) {
        publisher.filter(heard -> heard.subscriberCount() > 0).ifPresent(heard -> heard.send(message.get()));
    }
}
