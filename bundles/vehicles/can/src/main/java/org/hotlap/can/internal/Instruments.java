package org.hotlap.can.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.can.Mapping;
import org.hotlap.can.Role;
import org.hotlap.vehicle.Alarm;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.Intake;
import org.hotlap.vehicle.link.Wiring;

/** Makes the stack's readings of the frames that the car sends. */
final class Instruments implements CanBus.Listener {
    /** For how long a value stands in for the next, in seconds: one of the actuators, and one that changes slowly. */
    private static final double ACTUATOR_LIFE = 0.25;

    private static final double GAUGE_LIFE = 3;

    private static final List<Role> BESIDE_STEERING = List.of(
            Role.THROTTLE_REPORT, Role.BRAKE_FRONT_REPORT, Role.BRAKE_REAR_REPORT, Role.GEAR_REPORT, Role.ENGINE_SPEED);

    private final Mapping mapping;
    private final DriveByWire unit;
    private final Intake intake;
    private final Inbox inbox;
    private final Optional<Sensor> chassis;
    private final Optional<Sensor> condition;
    private final Optional<Sensor> wheels;
    private final Optional<Sensor> raceControl;
    private double conditionDue = Double.NEGATIVE_INFINITY;
    private volatile double sectorFlag;

    Instruments(Layout layout, Wiring wiring, Intake intake) {
        this.intake = intake;
        mapping = layout.mapping();
        unit = layout.unit();
        var reports =
                mapping.bindings().stream().filter(binding -> !binding.role().isCommand());
        inbox = new Inbox(mapping.dbc(), reports.toList(), intake);
        chassis = wiring.sensor("chassis");
        condition = wiring.sensor("condition");
        wheels = wiring.sensor("wheels");
        raceControl = wiring.sensor("race-control");
    }

    @Override
    public void received(CanFrame frame, double time) {
        var roles = inbox.take(frame, time);
        if (roles.contains(Role.STEER_REPORT)) {
            chassis.ifPresent(sensor -> reportChassis(sensor, time));
        }
        if (roles.contains(Role.WHEEL_SPEEDS.get(0))) {
            wheels.ifPresent(sensor -> reportWheels(sensor, time));
        }
        if (roles.contains(Role.SECTOR_FLAG)) {
            sectorFlag = inbox.since(Role.SECTOR_FLAG, time);
        }
        if (roles.contains(Role.TRACK_FLAG)) {
            raceControl.ifPresent(sensor -> reportFlags(sensor, time));
        }
        if (roles.contains(Role.SYSTEM_STATE)) {
            intake.systemState((int) inbox.since(Role.SYSTEM_STATE, time));
        }
        if (!roles.isEmpty() && time >= conditionDue) {
            condition.ifPresent(sensor -> reportCondition(sensor, time));
        }
    }

    /** The stack only acknowledges it: its codes are not published. */
    double sectorFlag() {
        return sectorFlag;
    }

    private void reportChassis(Sensor sensor, double time) {
        ToDoubleFunction<Role> value = role -> inbox.since(role, time - ACTUATOR_LIFE);
        for (var role : BESIDE_STEERING) {
            if (Double.isNaN(value.applyAsDouble(role))) {
                if (inbox.everHeard(role)) {
                    intake.broken(mapping.find(role).orElseThrow().message().name(), "it has fallen silent");
                }
                return;
            }
        }
        intake.accept(new Chassis(
                sensor,
                time,
                unit.steer(value.applyAsDouble(Role.STEER_REPORT)),
                Math.max(0, Math.min(1, value.applyAsDouble(Role.THROTTLE_REPORT) / Layout.PERCENT)),
                unit.brake(value.applyAsDouble(Role.BRAKE_FRONT_REPORT) + value.applyAsDouble(Role.BRAKE_REAR_REPORT)),
                Math.max(1, (int) value.applyAsDouble(Role.GEAR_REPORT)),
                DriveByWire.RPM * value.applyAsDouble(Role.ENGINE_SPEED)));
    }

    private void reportWheels(Sensor sensor, double time) {
        double[] speeds = Role.WHEEL_SPEEDS.stream()
                .mapToDouble(role -> DriveByWire.KMH * inbox.since(role, time - ACTUATOR_LIFE))
                .toArray();
        if (!Double.isNaN(speeds[0] + speeds[1] + speeds[2] + speeds[3])) {
            intake.accept(new Wheels(sensor, time, speeds[0], speeds[1], speeds[2], speeds[3]));
        }
    }

    /** The receiver goes on showing its last flags when it has lost race control. Those are no report. */
    private void reportFlags(Sensor sensor, double time) {
        ToDoubleFunction<Role> value = role -> inbox.since(role, time - GAUGE_LIFE);
        double vehicleFlag = value.applyAsDouble(Role.VEHICLE_FLAG);
        double roundSpeed = DriveByWire.MPH * value.applyAsDouble(Role.ROUND_SPEED);
        if (value.applyAsDouble(Role.RACE_CONTROL_HEARD) != 0 && !Double.isNaN(vehicleFlag)) {
            intake.accept(new RaceControl(
                    sensor,
                    time,
                    (int) value.applyAsDouble(Role.TRACK_FLAG),
                    (int) vehicleFlag,
                    Double.isNaN(roundSpeed) ? 0 : roundSpeed));
        }
    }

    private void reportCondition(Sensor sensor, double time) {
        conditionDue = time + sensor.period();
        ToDoubleFunction<Role> value = role -> inbox.since(role, time - GAUGE_LIFE);
        var levels = new EnumMap<Gauge, Double>(Gauge.class);
        Role.GAUGES.forEach((gauge, role) -> levels.put(gauge, value.applyAsDouble(role)));
        for (int i = 0; i < Role.TYRE_PRESSURES.size(); i++) {
            levels.put(
                    Gauge.TYRE_PRESSURES.get(i), Layout.KPA_PER_MBAR * value.applyAsDouble(Role.TYRE_PRESSURES.get(i)));
        }
        Role.TYRE_TEMPERATURES.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .min()
                .ifPresent(coldest -> levels.put(Gauge.TYRE_TEMPERATURE, coldest));
        var alarms = new ArrayList<Alarm>();
        Role.ALARMS.forEach((alarm, roles) -> {
            if (roles.stream().anyMatch(role -> value.applyAsDouble(role) > 0)) {
                alarms.add(alarm);
            }
        });
        intake.accept(Condition.of(sensor, time, levels, alarms));
    }
}
