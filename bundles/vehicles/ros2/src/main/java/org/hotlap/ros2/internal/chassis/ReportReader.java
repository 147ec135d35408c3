package org.hotlap.ros2.internal.chassis;

import static org.hotlap.ros2.internal.chassis.ChassisTopics.MBAR_PER_KPA;
import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.PushToPassReport;
import org.hotlap.vehicle.link.ReadingSink;
import org.jspecify.annotations.Nullable;

/** Turns the car's reports into readings of the chassis, the wheels, its condition and race control. */
public final class ReportReader {
    /** The chassis falls silent when the engine's last report is this old, in seconds. */
    private static final double ENGINE_REPORT_TIMEOUT = 0.2;

    private final ChassisTopics topics;
    private final DriveByWire units;
    private final ReadingSink sink;
    private final boolean reportsSync;
    private final Set<Gauge> live = EnumSet.noneOf(Gauge.class);
    private volatile Autonoma.@Nullable PowertrainData engine;
    private double engineTime;
    private PushToPassReport pushToPass = PushToPassReport.ABSENT;
    private double pushToPassTime;
    private double conditionTime = Double.NEGATIVE_INFINITY;
    private boolean heartbeatSeen;

    public ReportReader(ChassisTopics topics, ReadingSink sink) {
        this.topics = topics;
        units = topics.units();
        this.sink = sink;
        reportsSync = topics.flags().topic().type().has("rc_base_sync_check");
    }

    public List<TopicHandler<?>> handlers() {
        return List.of(
                topics.powertrain().handledBy(this::accept),
                topics.vehicle().handledBy(this::accept),
                topics.flags().handledBy(this::accept));
    }

    /** That of push-to-pass, which the car can be driven without. */
    public Optional<TopicHandler<?>> optionalHandler() {
        return topics.pushToPass().map(topic -> topic.handledBy(this::accept));
    }

    /** The engaged gear, once the car has reported it. Any thread may ask. */
    public OptionalInt gear() {
        var newest = engine;
        return newest == null ? OptionalInt.empty() : OptionalInt.of(newest.currentGear());
    }

    private void accept(Autonoma.PowertrainData message) {
        RangeChecks.finite("its engine speed", message.engineRpm());
        engineTime = time(message.header());
        engine = message;
    }

    private void accept(Autonoma.Push2Pass message) {
        pushToPassTime = time(message.header());
        pushToPass = new PushToPassReport(
                Byte.toUnsignedInt(message.push2passStatus()),
                Short.toUnsignedInt(message.push2passBudgetS()),
                Byte.toUnsignedInt(message.push2passActiveAppLimit()));
    }

    private void accept(Autonoma.VehicleData message) {
        var wheels = message.ws();
        double pressure = message.frontBrakePressure() + message.rearBrakePressure();
        RangeChecks.finite(
                "a wheel's speed", wheels.frontLeft(), wheels.frontRight(), wheels.rearLeft(), wheels.rearRight());
        RangeChecks.finite(
                "an actuator's position", message.steeringWheelAngle(), message.accelPedalOutput(), pressure);
        double time = time(message.header());
        sink.systemState(Byte.toUnsignedInt(message.sysState()));
        topics.sensor("wheels")
                .ifPresent(sensor -> sink.accept(new Wheels(
                        sensor,
                        time,
                        wheels.frontLeft() * DriveByWire.KMH,
                        wheels.frontRight() * DriveByWire.KMH,
                        wheels.rearLeft() * DriveByWire.KMH,
                        wheels.rearRight() * DriveByWire.KMH)));
        var power = engine;
        if (power == null || time - engineTime > ENGINE_REPORT_TIMEOUT) {
            return;
        }
        var push = time - pushToPassTime > ENGINE_REPORT_TIMEOUT ? PushToPassReport.ABSENT : pushToPass;
        topics.sensor("chassis")
                .ifPresent(sensor -> sink.accept(push.addTo(new Chassis(
                        sensor,
                        time,
                        units.steer(message.steeringWheelAngle()),
                        message.accelPedalOutput() / PER_CENT,
                        units.brake(message.frontBrakePressure(), message.rearBrakePressure()),
                        Math.max(1, power.currentGear()),
                        power.engineRpm() * DriveByWire.RPM))));
        topics.sensor("condition")
                .filter(sensor -> Math.abs(time - conditionTime) > sensor.period() - Tick.PERIOD / 2)
                .ifPresent(sensor -> {
                    conditionTime = time;
                    sink.accept(Condition.of(sensor, time, levels(message, power), List.of()));
                });
    }

    private void accept(Autonoma.RaceControl message) {
        double time = time(message.header());
        if (reportsSync && !message.rcBaseSyncCheck()) {
            // The receiver goes on showing its last flags when it has lost race control.
            return;
        }
        // AWSIM leaves the heartbeat at zero, which is no frozen counter.
        heartbeatSeen |= message.baseToCarHeartbeat() != 0;
        if (heartbeatSeen) {
            sink.counter(
                    topics.flags().topic().name() + " base_to_car_heartbeat",
                    Byte.toUnsignedInt(message.baseToCarHeartbeat()));
        }
        topics.sensor("race-control")
                .ifPresent(sensor -> sink.accept(new RaceControl(
                        sensor,
                        time,
                        Byte.toUnsignedInt(message.trackFlag()),
                        Byte.toUnsignedInt(message.vehFlag()),
                        Byte.toUnsignedInt(message.roundTargetSpeed()) * DriveByWire.MPH)));
    }

    /** A simulator leaves at zero what it does not model, so a gauge counts from its first other value. */
    private Map<Gauge, Double> levels(Autonoma.VehicleData car, Autonoma.PowertrainData power) {
        var corners = List.of(car.fl(), car.fr(), car.rl(), car.rr());
        var levels = new EnumMap<Gauge, Double>(Gauge.class);
        levels.put(
                Gauge.TYRE_TEMPERATURE,
                corners.stream()
                        .mapToDouble(Autonoma.Corner::tireTemperature)
                        .min()
                        .orElseThrow());
        levels.put(Gauge.FUEL, (double) power.fuelLevel());
        levels.put(Gauge.OIL_PRESSURE, (double) power.engineOilPressure());
        levels.put(Gauge.FUEL_PRESSURE, (double) power.fuelPressure());
        levels.put(Gauge.COOLANT_TEMPERATURE, (double) power.engineCoolantTemperature());
        levels.put(Gauge.BATTERY_VOLTAGE, (double) car.batteryVoltage());
        for (int i = 0; i < corners.size(); i++) {
            levels.put(Gauge.TYRE_PRESSURES.get(i), corners.get(i).tirePressureGauge() / MBAR_PER_KPA);
        }
        levels.keySet().stream()
                .filter(gauge -> !Objects.equals(levels.get(gauge), 0.0))
                .forEach(live::add);
        levels.keySet().retainAll(live);
        levels.keySet().removeAll(units.ignoredGauges());
        return levels;
    }

    private double time(Std.Header header) {
        return RosStamps.time(sink, RosStamps.ROS_CLOCK, header);
    }
}
