package org.hotlap.ros2.internal.chassis;

import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hotlap.api.driving.Command;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.GearRequests;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.LinkListener;

/** Publishes the stack's commands and its heartbeat. */
public final class Commands {
    private final DriveByWire units;
    private final LinkListener inlet;
    private final GearRequests gears = new GearRequests();
    private final TopicBus.Writer<Autonoma.VehicleInputs> inputs;
    private final TopicBus.Writer<Autonoma.ToRaptor> heartbeat;

    public Commands(ChassisRoutes routes, TopicBus bus, LinkListener inlet) {
        units = routes.units();
        this.inlet = inlet;
        inputs = bus.publish(routes.inputs().topic());
        heartbeat = bus.publish(routes.heartbeat().topic());
    }

    public void send(LinkCommand demand, OptionalInt engaged) {
        var command = demand.command();
        int gear = gears.next(command.gear(), engaged);
        var header = RosStamps.now(ChassisRoutes.CAR_FRAME);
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
                        (byte) gear), inlet);
        heartbeat.sendOrReport(
                new Autonoma.ToRaptor(
                        header,
                        (byte) demand.trackFlag(),
                        (byte) demand.vehicleFlag(),
                        (byte) demand.state(),
                        counter,
                        (byte) units.carNumber(),
                        command.pushToPass()), inlet);
    }

    /** What a simulated car makes of these messages. */
    public static List<TopicHandler<?>> feeds(ChassisRoutes routes, CarEnd.Listener listener) {
        String name = routes.inputs().topic().name();
        // The request comes with the heartbeat, and holds for the commands that follow it.
        var pushToPass = new AtomicBoolean();
        return List.of(
                routes.inputs().feed(message -> {
                    var command = command(message, routes.units());
                    listener.counter(name + " throttle_cmd_count", Byte.toUnsignedInt(message.throttleCmdCount()));
                    listener.counter(name + " brake_cmd_count", Byte.toUnsignedInt(message.brakeCmdCount()));
                    listener.counter(name + " steering_cmd_count", Byte.toUnsignedInt(message.steeringCmdCount()));
                    listener.command(command.withPushToPass(pushToPass.get()));
                }),
                routes.heartbeat().feed(message -> {
                    pushToPass.set(message.push2passRequest());
                    listener.heartbeat(Byte.toUnsignedInt(message.ctState()));
                }));
    }

    private static Command command(Autonoma.VehicleInputs message, DriveByWire units) {
        // The brake fields that the layout lacks are zero.
        double brake =
                Math.max(units.brake(message.brakeCmd()), units.brake(message.brakeCmdFront(), message.brakeCmdRear()));
        RangeChecks.finite(
                "a command",
                message.steeringCmd(),
                message.throttleCmd(),
                message.brakeCmd(),
                message.brakeCmdFront(),
                message.brakeCmdRear());
        return new Command(
                units.commandedSteer(message.steeringCmd()),
                Math.max(0, Math.min(1, message.throttleCmd() / PER_CENT)),
                brake,
                Byte.toUnsignedInt(message.gearCmd()));
    }

    
}
