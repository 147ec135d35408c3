package org.hotlap.can.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalRole;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.GearRequests;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's end of the CAN link. */
final class CanStackEnd implements StackEnd {
    private static final double G = 9.80665;

    private final BusLayout layout;
    private final ReadingDecoder decoder;
    private final OutgoingFrames outgoing;
    private final CanBus bus;
    private final GearRequests gears = new GearRequests();
    private final int heartbeatModulus;
    private final boolean switchIsConstant;
    private boolean switchUsed;

    CanStackEnd(BusLayout layout, Function<CanBus.Listener, CanBus> opener, ReadingDecoder decoder) {
        this.layout = layout;
        this.decoder = decoder;
        var commands = layout.mapping().bindings().stream()
                .filter(binding -> binding.role().isCommand());
        outgoing = new OutgoingFrames(
                Stream.concat(commands, layout.constants().keySet().stream()).toList());
        layout.constants().forEach((binding, value) -> outgoing.set(binding.role(), value));
        heartbeatModulus = layout.modulus(SignalRole.HEARTBEAT);
        switchIsConstant = layout.mapping()
                .find(SignalRole.PUSH_TO_PASS)
                .map(Binding::name)
                .filter(name ->
                        layout.constants().keySet().stream().map(Binding::name).anyMatch(name::equals))
                .isPresent();
        bus = opener.apply(decoder);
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
    public void send(LinkCommand demand) {
        command(demand.command(), layout.unit().counter(demand.sequence()));
        acknowledge(SignalRole.TRACK_FLAG_ACKS, demand.trackFlag());
        acknowledge(SignalRole.VEHICLE_FLAG_ACKS, demand.vehicleFlag());
        outgoing.set(SignalRole.SECTOR_FLAG_ACK, decoder.sectorFlag());
        outgoing.send(SignalRole.ACCELERATION.get(0), demand.acceleration().x() / G);
        outgoing.send(SignalRole.ACCELERATION.get(1), demand.acceleration().y() / G);
        outgoing.send(SignalRole.ACCELERATION.get(2), demand.acceleration().z() / G);
        outgoing.set(SignalRole.STACK_STATE, demand.state());
        outgoing.set(SignalRole.CAR_NUMBER, layout.unit().carNumber());
        if (demand.sequence() % layout.heartbeatTicks() == 0) {
            outgoing.send(
                    SignalRole.HEARTBEAT, Math.floorMod(demand.sequence() / layout.heartbeatTicks(), heartbeatModulus));
            outgoing.send(SignalRole.STACK_STATE, demand.state());
            layout.constants().forEach((binding, value) -> outgoing.send(binding.role(), value));
        }
        outgoing.flush(bus::send);
    }

    @Override
    public void close() {
        bus.close();
    }

    private void command(Command command, int counter) {
        double pressure = layout.unit().pressure(command.brake());
        outgoing.send(SignalRole.STEER, layout.unit().motorAngle(command.steer()));
        outgoing.send(SignalRole.THROTTLE, DriveByWire.PER_CENT * command.throttle());
        outgoing.send(SignalRole.BRAKE, pressure);
        outgoing.send(SignalRole.BRAKE_FRONT, layout.unit().axlePressure(command.brake()));
        outgoing.send(SignalRole.BRAKE_REAR, layout.unit().axlePressure(command.brake()));
        outgoing.send(SignalRole.GEAR, gears.next(command.gear(), decoder.gear()));
        SignalRole.COMMAND_COUNTERS.forEach(role -> outgoing.send(role, counter));
        // Its frame holds other switches too, so it is left alone until push-to-pass is first wanted.
        switchUsed |= command.pushToPass() && !switchIsConstant;
        if (switchUsed) {
            outgoing.send(SignalRole.PUSH_TO_PASS, command.pushToPass() ? 1 : 0);
        }
    }

    /** The first is expected at every tick. The second goes with the heartbeat. */
    private void acknowledge(List<SignalRole> acknowledgements, int flag) {
        outgoing.send(acknowledgements.get(0), flag);
        outgoing.set(acknowledgements.get(1), flag);
    }
}
