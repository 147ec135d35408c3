package org.hotlap.ros2.internal.chassis;

import static org.hotlap.ros2.internal.chassis.ChassisTopics.MBAR_PER_KPA;
import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import java.util.Optional;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.PushToPassReport;
import org.jspecify.annotations.Nullable;

/** Publishes a simulated car's reports. What the simulator does not model is zero. */
public final class ReportWriter {
    private static final double AIR_MBAR = 1013;
    /** Race control's heartbeat has four bits, and rises ten times a second. */
    private static final int HEARTBEAT_MODULUS = 16;

    private static final int STEPS_PER_HEARTBEAT = 10;
    private static final byte READY_TO_SHIFT = 1;

    private final DriveByWire units;
    private final EmulatedPeer peer;
    private final TopicBus.Writer<Autonoma.VehicleData> vehicle;
    private final TopicBus.Writer<Autonoma.PowertrainData> powertrain;
    private final TopicBus.Writer<Autonoma.RaceControl> flags;
    private final Optional<TopicBus.Writer<Autonoma.Push2Pass>> pushToPass;
    private Autonoma.WheelSpeeds wheels = new Autonoma.WheelSpeeds(0, 0, 0, 0);
    private @Nullable Condition condition;
    private boolean garbling;

    public ReportWriter(ChassisTopics topics, EmulatedPeer peer, TopicBus bus) {
        this.peer = peer;
        units = topics.units();
        vehicle = bus.publish(topics.vehicle().topic());
        powertrain = bus.publish(topics.powertrain().topic());
        flags = bus.publish(topics.flags().topic());
        pushToPass = topics.pushToPass().map(config -> bus.publish(config.topic()));
    }

    public void publish(CarReport report) {
        var readings = report.readings();
        readings.latest(Condition.class).ifPresent(newest -> condition = newest);
        readings.latest(Wheels.class)
                .ifPresent(newest -> wheels = new Autonoma.WheelSpeeds(
                        kmh(newest.frontLeft()),
                        kmh(newest.frontRight()),
                        kmh(newest.rearLeft()),
                        kmh(newest.rearRight())));
        readings.latest(Chassis.class).ifPresent(chassis -> {
            var header = RosStamps.header(report.stampNanos(chassis.time()), ChassisTopics.CAR_FRAME);
            powertrain.send(powertrain(header, chassis));
            var push = PushToPassReport.of(chassis);
            pushToPass.ifPresent(topic -> topic.send(new Autonoma.Push2Pass(
                    header, (byte) push.status(), (short) push.budget(), (byte) push.pedalLimit())));
            var data = vehicle(header, chassis, report.systemState());
            if (garbling) {
                garbling = false;
                vehicle.sendCutShort(data);
            }
            vehicle.send(data);
        });
        readings.latest(RaceControl.class).ifPresent(shown -> flags.send(flags(shown, report)));
    }

    /** A copy that is cut short goes before the next report. */
    public void garble() {
        garbling = true;
    }

    private Autonoma.VehicleData vehicle(Std.Header header, Chassis chassis, int systemState) {
        var corners = Gauge.TYRE_PRESSURES.stream().map(this::corner).toList();
        float pedal = (float) (chassis.throttle() * PER_CENT);
        float axlePressure = (float) units.axlePressure(chassis.brake());
        float angle = (float) units.motorAngle(chassis.steer());
        return new Autonoma.VehicleData(
                header,
                corners.get(0),
                corners.get(1),
                corners.get(2),
                corners.get(3),
                0,
                0,
                0,
                0,
                level(Gauge.BATTERY_VOLTAGE),
                (byte) 0,
                false,
                (byte) systemState,
                pedal,
                pedal,
                axlePressure,
                axlePressure,
                angle,
                angle,
                0,
                wheels);
    }

    private Autonoma.Corner corner(Gauge pressure) {
        double aboveAir = level(pressure) * MBAR_PER_KPA;
        return new Autonoma.Corner(
                level(Gauge.TYRE_TEMPERATURE), 0, (float) (aboveAir + AIR_MBAR), (float) aboveAir, 0);
    }

    private Autonoma.PowertrainData powertrain(Std.Header header, Chassis chassis) {
        boolean running = chassis.engineSpeed() > 0;
        return new Autonoma.PowertrainData(
                header,
                0,
                0,
                level(Gauge.FUEL),
                level(Gauge.FUEL_PRESSURE),
                level(Gauge.OIL_PRESSURE),
                0,
                level(Gauge.COOLANT_TEMPERATURE),
                0,
                (float) (chassis.engineSpeed() / DriveByWire.RPM),
                running,
                true,
                (float) (chassis.throttle() * PER_CENT),
                (byte) chassis.gear(),
                READY_TO_SHIFT,
                0,
                0,
                0,
                (wheels.frontLeft() + wheels.frontRight()) / 2,
                0);
    }

    private Autonoma.RaceControl flags(RaceControl shown, CarReport report) {
        byte none = 0;
        return new Autonoma.RaceControl(
                RosStamps.header(report.stampNanos(shown.time()), ChassisTopics.CAR_FRAME),
                peer.isAwsim() ? none : (byte) (report.sequence() / STEPS_PER_HEARTBEAT % HEARTBEAT_MODULUS),
                (byte) shown.trackFlag(),
                (byte) shown.vehicleFlag(),
                none,
                (byte) report.systemState(),
                none,
                0,
                (byte) Math.round(shown.roundSpeed() / DriveByWire.MPH),
                none,
                0,
                0,
                true);
    }

    private float level(Gauge gauge) {
        double level = condition == null ? 0 : condition.level(gauge);
        return Double.isNaN(level) ? 0 : (float) level;
    }

    private static float kmh(double speed) {
        return (float) (speed / DriveByWire.KMH);
    }
}
