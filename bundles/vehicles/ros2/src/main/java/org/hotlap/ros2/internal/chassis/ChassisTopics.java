package org.hotlap.ros2.internal.chassis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MessageDialect;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.ros2.internal.topics.TopicConfigReader.Traffic;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.LinkContext;

/** The topics, the units on them, and the sensors that they stand for. */
public record ChassisTopics(
        TopicConfig<Autonoma.VehicleInputs> inputs,
        TopicConfig<Autonoma.ToRaptor> heartbeat,
        TopicConfig<Autonoma.VehicleData> vehicle,
        TopicConfig<Autonoma.PowertrainData> powertrain,
        TopicConfig<Autonoma.RaceControl> flags,
        Optional<TopicConfig<Autonoma.Push2Pass>> pushToPass,
        DriveByWire units,
        List<Sensor> sensors) {
    /** The car's own frame, as ROS 2 calls it. */
    public static final String CAR_FRAME = "base_link";

    static final double MBAR_PER_KPA = 10;

    private static final Set<Sensor.Kind> KINDS =
            Set.of(Sensor.Kind.CHASSIS, Sensor.Kind.WHEELS, Sensor.Kind.RACE_CONTROL);

    public static ChassisTopics read(LinkContext context, TopicConfigReader topics) {
        return new ChassisTopics(
                config(topics, "vehicle_inputs", Autonoma.VehicleInputs.class),
                config(topics, "to_raptor", Autonoma.ToRaptor.class),
                config(topics, "vehicle_data", Autonoma.VehicleData.class),
                config(topics, "powertrain_data", Autonoma.PowertrainData.class),
                config(topics, "race_control", Autonoma.RaceControl.class),
                topics.onlyIn(
                        MessageDialect.DSPACE,
                        "push_2_pass",
                        "/push_2_pass",
                        Autonoma.Push2Pass.class,
                        Traffic.REPORTS),
                DriveByWire.read(context),
                context.sensors().stream()
                        .filter(sensor -> KINDS.contains(sensor.kind()))
                        .toList());
    }

    /** With the units at a peer's end. */
    public ChassisTopics as(EmulatedPeer peer) {
        return new ChassisTopics(inputs, heartbeat, vehicle, powertrain, flags, pushToPass, peer.units(units), sensors);
    }

    Optional<Sensor> sensor(String name) {
        return sensors.stream().filter(sensor -> sensor.name().equals(name)).findFirst();
    }

    private static <T> TopicConfig<T> config(TopicConfigReader topics, String key, Class<T> type) {
        return topics.required(key, "/" + key, type, Traffic.REPORTS);
    }
}
