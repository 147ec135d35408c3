package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.ros2.internal.chassis.ChassisRoutes;
import org.hotlap.ros2.internal.sensors.OwnMotion;
import org.hotlap.ros2.internal.sensors.SensorChannel;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

/**
 * The link as its settings have it.
 *
 * @param chassis empty if another link carries the commands
 * @param byGps whether a receiver's messages are timed by the GPS time in them
 */
record Ros2Connection(
        DdsNetwork network,
        Optional<ChassisRoutes> chassis,
        List<SensorChannel> channels,
        RvizPublisher.Topics viewer,
        OwnMotion motion,
        boolean byGps)
        implements Connection {
    @Override
    public List<Sensor> sensors() {
        return Stream.concat(
                        chassis.stream().flatMap(routes -> routes.sensors().stream()),
                        channels.stream().map(SensorChannel::sensor))
                .toList();
    }

    @Override
    public StackEnd openStack(ReadingSink sink) {
        return new StackSide(this, sink);
    }

    @Override
    public CarEnd openCar(CarEnd.Listener listener) {
        return new CarSide(this, listener);
    }
}
