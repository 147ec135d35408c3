package org.hotlap.ros2.internal.chassis;

import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import java.util.OptionalInt;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.GearRequests;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.LinkListener;

/** Publishes the stack's commands and its heartbeat. */
public final class CommandWriter {
    private final DriveByWire units;
    private final LinkListener linkListener;
    private final GearRequests gears = new GearRequests();
    private final TopicBus.Writer<Autonoma.VehicleInputs> inputs;
    private final TopicBus.Writer<Autonoma.ToRaptor> heartbeat;

    public CommandWriter(ChassisTopics topics, TopicBus bus, LinkListener linkListener) {
        units = topics.units();
        this.linkListener = linkListener;
        inputs = bus.publish(topics.inputs().topic());
        heartbeat = bus.publish(topics.heartbeat().topic());
    }

    public void send(LinkCommand demand, OptionalInt engaged) {
        var command = demand.command();
        int gear = gears.next(command.gear(), engaged);
        var header = RosStamps.now(ChassisTopics.CAR_FRAME);
        byte counter = (byte) units.counter(demand.sequence());
        float pressure = (float) units.pressure(command.brake());
        float axle = (float) units.axlePressure(command.brake());
        inputs.sendOrReport(
                new Autonoma.VehicleInputs(
                        header,
                        (float) (command.throttle() * PER_CENT),
                        counter,
                        pressure,
                        axle,
                        axle,
                        (byte) 0,
                        counter,
                        (float) units.motorAngle(command.steer()),
                        counter,
                        (byte) gear),
                linkListener);
        heartbeat.sendOrReport(
                new Autonoma.ToRaptor(
                        header,
                        (byte) demand.trackFlag(),
                        (byte) demand.vehicleFlag(),
                        (byte) demand.state(),
                        counter,
                        (byte) units.carNumber(),
                        command.pushToPass()),
                linkListener);
    }
}
