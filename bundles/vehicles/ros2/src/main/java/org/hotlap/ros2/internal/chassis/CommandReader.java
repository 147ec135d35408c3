package org.hotlap.ros2.internal.chassis;

import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hotlap.api.driving.Command;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.DriveByWire;

/** Turns the stack's messages into commands and heartbeats, at a simulated car's end. */
public final class CommandReader {
    private CommandReader() {}

    /** Those of the commands and of the heartbeat. */
    public static List<TopicHandler<?>> handlers(ChassisTopics topics, CarEnd.Listener listener) {
        String name = topics.inputs().topic().name();
        // The request comes with the heartbeat, and holds for the commands that follow it.
        var pushToPass = new AtomicBoolean();
        return List.of(
                topics.inputs().handledBy(message -> {
                    var command = command(message, topics.units());
                    listener.counter(name + " throttle_cmd_count", Byte.toUnsignedInt(message.throttleCmdCount()));
                    listener.counter(name + " brake_cmd_count", Byte.toUnsignedInt(message.brakeCmdCount()));
                    listener.counter(name + " steering_cmd_count", Byte.toUnsignedInt(message.steeringCmdCount()));
                    listener.command(command.withPushToPass(pushToPass.get()));
                }),
                topics.heartbeat().handledBy(message -> {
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
