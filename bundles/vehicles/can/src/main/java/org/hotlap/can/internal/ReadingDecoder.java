package org.hotlap.can.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.vehicle.Alarm;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.PushToPassReport;
import org.hotlap.vehicle.link.ReadingSink;

/** Makes the stack's readings of the frames that the car sends. */
final class ReadingDecoder implements CanBus.Listener {
    /** For how long a value stays valid, in seconds: one of the actuators, and one that changes slowly. */
    private static final double ACTUATOR_TIMEOUT = 0.25;

    private static final double GAUGE_TIMEOUT = 3;

    private static final List<SignalRole> BESIDE_STEERING = List.of(
            SignalRole.THROTTLE_REPORT,
            SignalRole.BRAKE_FRONT_REPORT,
            SignalRole.BRAKE_REAR_REPORT,
            SignalRole.GEAR_REPORT,
            SignalRole.ENGINE_SPEED);

    private final SignalMapping mapping;
    private final DriveByWire unit;
    private final ReadingSink sink;
    private final ReceivedSignals incoming;
    private final Optional<Sensor> chassis;
    private final Optional<Sensor> condition;
    private final Optional<Sensor> wheels;
    private final Optional<Sensor> raceControl;
    private double conditionDue = Double.NEGATIVE_INFINITY;
    private volatile double sectorFlag;
    private volatile int gear;

    ReadingDecoder(BusLayout layout, LinkContext context, ReadingSink sink) {
        this.sink = sink;
        mapping = layout.mapping();
        unit = layout.unit();
        var reports =
                mapping.bindings().stream().filter(binding -> !binding.role().isCommand());
        incoming = new ReceivedSignals(mapping.dbc(), reports.toList(), sink);
        chassis = context.sensor("chassis");
        condition = context.sensor("condition");
        wheels = context.sensor("wheels");
        raceControl = context.sensor("race-control");
    }

    @Override
    public void received(CanFrame frame, double time) {
        var roles = incoming.take(frame, time);
        if (roles.contains(SignalRole.STEER_REPORT)) {
            chassis.ifPresent(sensor -> reportChassis(sensor, time));
        }
        if (roles.contains(SignalRole.WHEEL_SPEEDS.get(0))) {
            wheels.ifPresent(sensor -> reportWheels(sensor, time));
        }
        if (roles.contains(SignalRole.GEAR_REPORT)) {
            gear = (int) incoming.since(SignalRole.GEAR_REPORT, time);
        }
        if (roles.contains(SignalRole.SECTOR_FLAG)) {
            sectorFlag = incoming.since(SignalRole.SECTOR_FLAG, time);
        }
        if (roles.contains(SignalRole.TRACK_FLAG)) {
            raceControl.ifPresent(sensor -> reportFlags(sensor, time));
        }
        if (roles.contains(SignalRole.SYSTEM_STATE)) {
            sink.systemState((int) incoming.since(SignalRole.SYSTEM_STATE, time));
        }
        if (!roles.isEmpty() && time >= conditionDue) {
            condition.ifPresent(sensor -> reportCondition(sensor, time));
        }
    }

    /** The stack only acknowledges it: its codes are not published. */
    double sectorFlag() {
        return sectorFlag;
    }

    /** The engaged gear, once the car has reported one. Any thread may ask. */
    OptionalInt gear() {
        return gear > 0 ? OptionalInt.of(gear) : OptionalInt.empty();
    }

    private void reportChassis(Sensor sensor, double time) {
        ToDoubleFunction<SignalRole> value = role -> incoming.since(role, time - ACTUATOR_TIMEOUT);
        for (var role : BESIDE_STEERING) {
            if (Double.isNaN(value.applyAsDouble(role))) {
                if (incoming.everHeard(role)) {
                    sink.broken(mapping.find(role).orElseThrow().message().name(), "it has fallen silent");
                }
                return;
            }
        }
        // A signal that is absent or stale is NaN, which as a whole number is zero.
        var pushToPass = new PushToPassReport(
                (int) value.applyAsDouble(SignalRole.PUSH_TO_PASS_STATUS),
                (int) value.applyAsDouble(SignalRole.PUSH_TO_PASS_BUDGET),
                (int) value.applyAsDouble(SignalRole.THROTTLE_LIMIT));
        sink.accept(pushToPass.addTo(new Chassis(
                sensor,
                time,
                unit.steer(value.applyAsDouble(SignalRole.STEER_REPORT)),
                Math.max(0, Math.min(1, value.applyAsDouble(SignalRole.THROTTLE_REPORT) / DriveByWire.PER_CENT)),
                unit.brake(
                        value.applyAsDouble(SignalRole.BRAKE_FRONT_REPORT),
                        value.applyAsDouble(SignalRole.BRAKE_REAR_REPORT)),
                Math.max(1, (int) value.applyAsDouble(SignalRole.GEAR_REPORT)),
                DriveByWire.RPM * value.applyAsDouble(SignalRole.ENGINE_SPEED))));
    }

    private void reportWheels(Sensor sensor, double time) {
        double[] speeds = SignalRole.WHEEL_SPEEDS.stream()
                .mapToDouble(role -> DriveByWire.KMH * incoming.since(role, time - ACTUATOR_TIMEOUT))
                .toArray();
        if (!Double.isNaN(speeds[0] + speeds[1] + speeds[2] + speeds[3])) {
            sink.accept(new Wheels(sensor, time, speeds[0], speeds[1], speeds[2], speeds[3]));
        }
    }

    /** The receiver goes on showing its last flags when it has lost race control. Those are no report. */
    private void reportFlags(Sensor sensor, double time) {
        ToDoubleFunction<SignalRole> value = role -> incoming.since(role, time - GAUGE_TIMEOUT);
        double vehicleFlag = value.applyAsDouble(SignalRole.VEHICLE_FLAG);
        double roundSpeed = DriveByWire.MPH * value.applyAsDouble(SignalRole.ROUND_SPEED);
        if (value.applyAsDouble(SignalRole.RACE_CONTROL_HEARD) != 0 && !Double.isNaN(vehicleFlag)) {
            sink.accept(new RaceControl(
                    sensor,
                    time,
                    (int) value.applyAsDouble(SignalRole.TRACK_FLAG),
                    (int) vehicleFlag,
                    Double.isNaN(roundSpeed) ? 0 : roundSpeed));
        }
    }

    private void reportCondition(Sensor sensor, double time) {
        conditionDue = time + sensor.period();
        ToDoubleFunction<SignalRole> value = role -> incoming.since(role, time - GAUGE_TIMEOUT);
        var levels = new EnumMap<Gauge, Double>(Gauge.class);
        SignalRole.GAUGES.forEach((gauge, role) -> levels.put(gauge, value.applyAsDouble(role)));
        for (int i = 0; i < SignalRole.TYRE_PRESSURES.size(); i++) {
            levels.put(
                    Gauge.TYRE_PRESSURES.get(i),
                    BusLayout.KPA_PER_MBAR * value.applyAsDouble(SignalRole.TYRE_PRESSURES.get(i)));
        }
        (incoming.everHeard(SignalRole.TYRE_TEMPERATURES.get(0))
                        ? SignalRole.TYRE_TEMPERATURES
                        : SignalRole.OUTER_TYRE_TEMPERATURES)
                .stream()
                        .mapToDouble(value)
                        .filter(Double::isFinite)
                        .min()
                        .ifPresent(coldest -> levels.put(Gauge.TYRE_TEMPERATURE, coldest));
        levels.keySet().removeAll(unit.ignoredGauges());
        var alarms = new ArrayList<Alarm>();
        SignalRole.ALARMS.forEach((alarm, roles) -> {
            if (roles.stream().anyMatch(role -> value.applyAsDouble(role) > 0)) {
                alarms.add(alarm);
            }
        });
        sink.accept(Condition.of(sensor, time, levels, alarms));
    }
}
