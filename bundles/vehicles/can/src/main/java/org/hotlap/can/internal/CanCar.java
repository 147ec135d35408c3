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
import org.hotlap.can.Role;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.DriveByWire;

/** A simulated car's end of the CAN link. */
final class CanCar implements CarEnd {
    private final DriveByWire unit;
    private final Set<Sensor> sensors;
    private final Listener listener;
    private final Outbox outbox;
    private final Inbox inbox;
    private final Map<Role, Integer> counters = new HashMap<>();
    private final CanFrame cutShort;
    private final CanBus bus;

    CanCar(Layout layout, CanTransport.Port port, List<Sensor> sensors, Listener listener) {
        this.sensors = Set.copyOf(sensors);
        this.listener = listener;
        unit = layout.unit();
        var mapping = layout.mapping();
        var steering = mapping.find(Role.STEER_REPORT).orElseThrow().message();
        // The steering's frame completes a report of the chassis, so it goes last.
        outbox = new Outbox(mapping.bindings().stream()
                .filter(binding -> !binding.role().isCommand())
                .sorted(Comparator.comparing(binding -> binding.message().equals(steering)))
                .toList());
        var commands =
                mapping.bindings().stream().filter(binding -> binding.role().isCommand());
        inbox = new Inbox(mapping.dbc(), commands.toList(), listener);
        Role.REPORT_COUNTERS.forEach(role -> counters.put(role, layout.modulus(role)));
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
                outbox.send(Role.SYSTEM_STATE, report.systemState());
                counters.forEach((role, modulus) -> outbox.send(role, Math.floorMod(report.sequence(), modulus)));
            } else if (reading instanceof Wheels wheels) {
                double[] speeds = {wheels.frontLeft(), wheels.frontRight(), wheels.rearLeft(), wheels.rearRight()};
                for (int i = 0; i < speeds.length; i++) {
                    outbox.send(Role.WHEEL_SPEEDS.get(i), speeds[i] / DriveByWire.KMH);
                }
            } else if (reading instanceof RaceControl flags) {
                outbox.send(Role.TRACK_FLAG, flags.trackFlag());
                outbox.send(Role.VEHICLE_FLAG, flags.vehicleFlag());
                outbox.send(Role.RACE_CONTROL_HEARD, 1);
                outbox.send(Role.ROUND_SPEED, flags.roundSpeed() / DriveByWire.MPH);
            } else if (reading instanceof Condition condition) {
                report(condition);
            }
        }
        outbox.flush(bus::send);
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
        outbox.send(Role.STEER_REPORT, Math.toDegrees(chassis.steer()) * unit.steeringRatio());
        outbox.send(Role.THROTTLE_REPORT, Layout.PERCENT * chassis.throttle());
        outbox.send(Role.BRAKE_FRONT_REPORT, unit.pressure(chassis.brake()) / 2);
        outbox.send(Role.BRAKE_REAR_REPORT, unit.pressure(chassis.brake()) / 2);
        outbox.send(Role.GEAR_REPORT, chassis.gear());
        outbox.send(Role.ENGINE_SPEED, chassis.engineSpeed() / DriveByWire.RPM);
        outbox.send(Role.ENGINE_RUNNING, chassis.engineSpeed() > 0 ? 1 : 0);
    }

    private void report(Condition condition) {
        Role.GAUGES.forEach((gauge, role) -> outbox.send(role, condition.level(gauge)));
        Role.TYRE_TEMPERATURES.forEach(role -> outbox.send(role, condition.tyreTemperature()));
        for (int i = 0; i < Role.TYRE_PRESSURES.size(); i++) {
            outbox.send(Role.TYRE_PRESSURES.get(i), condition.level(Gauge.TYRE_PRESSURES.get(i)) / Layout.KPA_PER_MBAR);
        }
        Role.ALARMS.forEach(
                (alarm, roles) -> outbox.send(roles.get(0), condition.alarms().contains(alarm) ? 1 : 0));
    }

    /** Each actuator follows its own frame, as soon as all have had one. */
    private void received(CanFrame frame, double time) {
        var roles = inbox.take(frame, time);
        if (roles.contains(Role.STACK_STATE)) {
            listener.heartbeat((int) last(Role.STACK_STATE));
        }
        double pressure =
                inbox.everHeard(Role.BRAKE_FRONT) ? last(Role.BRAKE_FRONT) + last(Role.BRAKE_REAR) : last(Role.BRAKE);
        double throttle = last(Role.THROTTLE) / Layout.PERCENT;
        boolean actuates = Stream.of(
                        Role.STEER, Role.THROTTLE, Role.BRAKE, Role.BRAKE_FRONT, Role.BRAKE_REAR, Role.GEAR)
                .anyMatch(roles::contains);
        if (actuates && !Double.isNaN(last(Role.STEER) + throttle + pressure + last(Role.GEAR))) {
            listener.command(
                    new Command(unit.steer(last(Role.STEER)), throttle, unit.brake(pressure), (int) last(Role.GEAR)));
        }
    }

    private double last(Role role) {
        return inbox.since(role, Double.NEGATIVE_INFINITY);
    }
}
