package org.hotlap.can.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.Role;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.Demand;
import org.hotlap.vehicle.link.Inlet;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's end of the CAN link. */
final class CanStack implements StackEnd {
    private static final double G = 9.80665;

    private final Layout layout;
    private final Instruments instruments;
    private final Outbox outbox;
    private final CanBus bus;
    private final int heartbeatModulus;

    CanStack(Layout layout, CanTransport.Port port, Instruments instruments, Inlet inlet) {
        this.layout = layout;
        this.instruments = instruments;
        var commands = layout.mapping().bindings().stream()
                .filter(binding -> binding.role().isCommand());
        outbox = new Outbox(
                Stream.concat(commands, layout.constants().keySet().stream()).toList());
        layout.constants().forEach((binding, value) -> outbox.set(binding.role(), value));
        heartbeatModulus = layout.modulus(Role.HEARTBEAT);
        bus = port.open(CanTransport.Side.STACK, inlet, instruments);
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        // All that is on the bus is heard anyway.
    }

    @Override
    public void poll() {
        bus.poll();
    }

    @Override
    public void send(Demand demand) {
        command(demand.command(), layout.unit().counter(demand.sequence()));
        acknowledge(Role.TRACK_FLAG_ACKS, demand.trackFlag());
        acknowledge(Role.VEHICLE_FLAG_ACKS, demand.vehicleFlag());
        outbox.set(Role.SECTOR_FLAG_ACK, instruments.sectorFlag());
        outbox.send(Role.ACCELERATION.get(0), demand.acceleration().x() / G);
        outbox.send(Role.ACCELERATION.get(1), demand.acceleration().y() / G);
        outbox.send(Role.ACCELERATION.get(2), demand.acceleration().z() / G);
        outbox.set(Role.STACK_STATE, demand.state());
        outbox.set(Role.CAR_NUMBER, layout.unit().carNumber());
        if (demand.sequence() % layout.heartbeatTicks() == 0) {
            outbox.send(Role.HEARTBEAT, Math.floorMod(demand.sequence() / layout.heartbeatTicks(), heartbeatModulus));
            outbox.send(Role.STACK_STATE, demand.state());
            layout.constants().forEach((binding, value) -> outbox.send(binding.role(), value));
        }
        outbox.flush(bus::send);
    }

    @Override
    public void close() {
        bus.close();
    }

    private void command(Command command, int counter) {
        double pressure = layout.unit().pressure(command.brake());
        outbox.send(Role.STEER, layout.unit().motorAngle(command.steer()));
        outbox.send(Role.THROTTLE, Layout.PERCENT * command.throttle());
        outbox.send(Role.BRAKE, pressure);
        outbox.send(Role.BRAKE_FRONT, pressure / 2);
        outbox.send(Role.BRAKE_REAR, pressure / 2);
        outbox.send(Role.GEAR, command.gear());
        Role.COMMAND_COUNTERS.forEach(role -> outbox.send(role, counter));
    }

    /** The first is expected at every tick. The second goes with the heartbeat. */
    private void acknowledge(List<Role> acknowledgements, int flag) {
        outbox.send(acknowledgements.get(0), flag);
        outbox.set(acknowledgements.get(1), flag);
    }
}
