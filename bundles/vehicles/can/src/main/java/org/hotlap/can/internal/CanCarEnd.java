package org.hotlap.can.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.can.SignalRole;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.PushToPassReport;

/** A simulated car's end of the CAN link. */
final class CanCarEnd implements CarEnd {
    private final DriveByWire unit;
    private final EmulatedPeer peer;
    private final List<SignalRole> tyreTemperatures;
    private final Set<Sensor> sensors;
    private final Listener listener;
    private final OutgoingFrames outgoing;
    private final ReceivedSignals incoming;
    private final Map<SignalRole, Integer> counters = new HashMap<>();
    private final CanFrame cutShort;
    private final CanBus bus;

    CanCarEnd(BusLayout layout, EmulatedPeer peer, CanTransport.Port port, List<Sensor> sensors, Listener listener) {
        this.sensors = Set.copyOf(sensors);
        this.listener = listener;
        this.peer = peer;
        unit = peer.units(layout.unit());
        var mapping = layout.mapping();
        boolean outer = peer.isAwsim()
                && mapping.find(SignalRole.OUTER_TYRE_TEMPERATURES.get(0)).isPresent();
        tyreTemperatures = outer ? SignalRole.OUTER_TYRE_TEMPERATURES : SignalRole.TYRE_TEMPERATURES;
        var steering = mapping.find(SignalRole.STEER_REPORT).orElseThrow().message();
        // The steering's frame completes a report of the chassis, so it goes last.
        outgoing = new OutgoingFrames(mapping.bindings().stream()
                .filter(binding -> !binding.role().isCommand())
                .sorted(Comparator.comparing(binding -> binding.message().equals(steering)))
                .toList());
        var commands =
                mapping.bindings().stream().filter(binding -> binding.role().isCommand());
        incoming = new ReceivedSignals(mapping.dbc(), commands.toList(), listener);
        SignalRole.REPORT_COUNTERS.forEach(role -> counters.put(role, layout.modulus(role)));
        cutShort = new CanFrame(steering.id(), steering.extended(), steering.length() - 1, 0);
        bus = port.open(CanTransport.Side.CAR, listener, this::received);
    }

    @Override
    public Set<Sensor> wanted() {
        return sensors;
    }

    @Override
    public void poll() {
        bus.poll();
    }

    @Override
    public void publish(CarReport report) {
        for (var reading : report.readings().fresh()) {
            if (reading instanceof Chassis chassis) {
                report(chassis);
                outgoing.send(SignalRole.SYSTEM_STATE, report.systemState());
                counters.forEach((role, modulus) -> outgoing.send(role, Math.floorMod(report.sequence(), modulus)));
            } else if (reading instanceof Wheels wheels) {
                double[] speeds = {wheels.frontLeft(), wheels.frontRight(), wheels.rearLeft(), wheels.rearRight()};
                for (int i = 0; i < speeds.length; i++) {
                    outgoing.send(SignalRole.WHEEL_SPEEDS.get(i), speeds[i] / DriveByWire.KMH);
                }
            } else if (reading instanceof RaceControl flags) {
                outgoing.send(SignalRole.TRACK_FLAG, flags.trackFlag());
                outgoing.send(SignalRole.VEHICLE_FLAG, flags.vehicleFlag());
                outgoing.send(SignalRole.RACE_CONTROL_HEARD, peer.isAwsim() ? 0 : 1);
                outgoing.send(SignalRole.ROUND_SPEED, flags.roundSpeed() / DriveByWire.MPH);
            } else if (reading instanceof Condition condition) {
                report(condition);
            }
        }
        outgoing.flush(bus::send);
    }

    @Override
    public void garble() {
        bus.send(cutShort);
    }

    @Override
    public void close() {
        bus.close();
    }

    private void report(Chassis chassis) {
        outgoing.send(SignalRole.STEER_REPORT, Math.toDegrees(chassis.steer()) * unit.steeringRatio());
        outgoing.send(SignalRole.THROTTLE_REPORT, DriveByWire.PER_CENT * chassis.throttle());
        outgoing.send(SignalRole.BRAKE_FRONT_REPORT, unit.axlePressure(chassis.brake()));
        outgoing.send(SignalRole.BRAKE_REAR_REPORT, unit.axlePressure(chassis.brake()));
        outgoing.send(SignalRole.GEAR_REPORT, chassis.gear());
        outgoing.send(SignalRole.ENGINE_SPEED, chassis.engineSpeed() / DriveByWire.RPM);
        outgoing.send(SignalRole.ENGINE_RUNNING, chassis.engineSpeed() > 0 ? 1 : 0);
        var pushToPass = PushToPassReport.of(chassis);
        outgoing.send(SignalRole.PUSH_TO_PASS_STATUS, pushToPass.status());
        outgoing.send(SignalRole.PUSH_TO_PASS_BUDGET, pushToPass.budget());
        outgoing.send(SignalRole.THROTTLE_LIMIT, pushToPass.pedalLimit());
    }

    private void report(Condition condition) {
        SignalRole.GAUGES.forEach((gauge, role) -> outgoing.send(role, condition.level(gauge)));
        tyreTemperatures.forEach(role -> outgoing.send(role, condition.tyreTemperature()));
        for (int i = 0; i < SignalRole.TYRE_PRESSURES.size(); i++) {
            outgoing.send(
                    SignalRole.TYRE_PRESSURES.get(i),
                    condition.level(Gauge.TYRE_PRESSURES.get(i)) / BusLayout.KPA_PER_MBAR);
        }
        SignalRole.ALARMS.forEach(
                (alarm, roles) -> outgoing.send(roles.get(0), condition.alarms().contains(alarm) ? 1 : 0));
    }

    /** Each actuator follows its own frame, as soon as all have had one. */
    private void received(CanFrame frame, double time) {
        var roles = incoming.take(frame, time);
        if (roles.contains(SignalRole.STACK_STATE)) {
            listener.heartbeat((int) last(SignalRole.STACK_STATE));
        }
        double brake = incoming.everHeard(SignalRole.BRAKE_FRONT)
                ? unit.brake(last(SignalRole.BRAKE_FRONT), last(SignalRole.BRAKE_REAR))
                : unit.brake(last(SignalRole.BRAKE));
        double throttle = last(SignalRole.THROTTLE) / DriveByWire.PER_CENT;
        boolean actuates = Stream.of(
                        SignalRole.STEER,
                        SignalRole.THROTTLE,
                        SignalRole.BRAKE,
                        SignalRole.BRAKE_FRONT,
                        SignalRole.BRAKE_REAR,
                        SignalRole.GEAR,
                        SignalRole.PUSH_TO_PASS)
                .anyMatch(roles::contains);
        if (actuates && !Double.isNaN(last(SignalRole.STEER) + throttle + brake + last(SignalRole.GEAR))) {
            // dSPACE's bridge rounds the motor's angle to whole degrees.
            double motor = peer == EmulatedPeer.DSPACE ? Math.rint(last(SignalRole.STEER)) : last(SignalRole.STEER);
            listener.command(new Command(
                    unit.commandedSteer(motor),
                    throttle,
                    brake,
                    (int) last(SignalRole.GEAR),
                    false,
                    last(SignalRole.PUSH_TO_PASS) > 0));
        }
    }

    private double last(SignalRole role) {
        return incoming.since(role, Double.NEGATIVE_INFINITY);
    }
}
