package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.ros2.internal.chassis.ChassisRoutes;
import org.hotlap.ros2.internal.sensors.Channels;
import org.hotlap.ros2.internal.sensors.OwnMotion;
import org.hotlap.ros2.internal.topics.Routes;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.Link;
import org.hotlap.vehicle.link.Wire;
import org.hotlap.vehicle.link.Wiring;
import org.osgi.service.component.annotations.Component;

/** The racing simulators' topics, and the sensors of the real car. */
@Component(service = Link.class)
@Wire(Ros2Link.NAME)
public final class Ros2Link implements Link {
    static final String NAME = "ros2";

    private static final List<String> KEYS = List.of("gnss_clock", "radar_velocities");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Connection configure(Wiring wiring) {
        wiring.allowOnly(Stream.of(Routes.KEYS, KEYS, wiring.commands() ? DriveByWire.KEYS : List.<String>of())
                .flatMap(List::stream)
                .toList());
        var routes = new Routes(wiring);
        var motion = new OwnMotion();
        boolean relative = isFirst(wiring, "radar_velocities", "relative", "ground");
        var channels = new Channels(routes, wiring.origin(), relative ? Optional.of(motion) : Optional.empty());
        var connection = new Ros2Connection(
                routes.network(),
                wiring.commands() ? Optional.of(ChassisRoutes.read(wiring, routes)) : Optional.empty(),
                wiring.sensors().stream()
                        .flatMap(sensor -> channels.of(sensor).stream())
                        .toList(),
                Viewer.Topics.read(routes),
                motion,
                isFirst(wiring, "gnss_clock", "gps", "header"));
        routes.refuseTheRest();
        return connection;
    }

    private static boolean isFirst(Wiring wiring, String key, String first, String second) {
        return wiring.find(key)
                .map(node -> node.oneOf(List.of(first, second), word -> word))
                .orElse(first)
                .equals(first);
    }
}
