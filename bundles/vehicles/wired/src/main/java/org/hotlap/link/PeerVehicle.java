package org.hotlap.link;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.Vehicle;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.jspecify.annotations.Nullable;

/**
 * A simulated car with the behaviour of the peers that its links emulate, as their source code has them. A GNSS antenna or
 * inertial unit that only the calibration has gets the first one's readings, moved to its own mount.
 */
final class PeerVehicle implements Vehicle {
    private static final Map<Gauge, Double> AWSIM_PLACEHOLDERS = Map.of(
            Gauge.FUEL,
            1.0,
            Gauge.FUEL_PRESSURE,
            60.0,
            Gauge.OIL_PRESSURE,
            40.0,
            Gauge.COOLANT_TEMPERATURE,
            80.0,
            Gauge.BATTERY_VOLTAGE,
            13.0);
    /** In m/s: 1.5 rad/s of a wheel. */
    private static final double AWSIM_SLOWEST_WHEEL = 0.49;

    private static final double AWSIM_FIX_ERROR_M = 0.01;
    private static final double AWSIM_HEADING_ERROR = Math.toRadians(2.13);
    private static final double NOVATEL_FIX_PERIOD_S = 0.1;

    private final LinkSet links;
    private final Vehicle car;
    private final Map<Sensor, Sensor> sources = new LinkedHashMap<>();
    private final Map<Sensor, Double> lastFixes = new HashMap<>();
    private final Map<Sensor, Reading> lastSent = new LinkedHashMap<>();
    private final Map<Sensor, Integer> ticksExtrapolated = new HashMap<>();
    private @Nullable CarState truth;
    private int gear = 1;
    private int lastShift;

    /** For the simulator's own car, whose sensors are where they really are. */
    PeerVehicle(LinkSet links, Vehicle car) {
        this.links = links;
        this.car = car;
        for (var sensor : links.calibration().sensors()) {
            var alike = car.sensors().stream()
                    .filter(real -> real.kind() == sensor.kind())
                    .toList();
            alike.stream()
                    .filter(real -> real.name().equals(sensor.name()))
                    .findFirst()
                    .or(() -> alike.stream().findFirst().filter(first -> isMovable(sensor)))
                    .ifPresent(real -> sources.put(sensor, real));
        }
    }

    @Override
    public List<Sensor> sensors() {
        return List.copyOf(sources.keySet());
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        var real = sensors.stream()
                .map(sources::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        car.sensors().stream()
                .filter(sensor -> sensor.kind() == Sensor.Kind.TRUE_STATE)
                .forEach(real::add);
        car.listenTo(real);
    }

    @Override
    public Readings read() {
        var readings = car.read();
        readings.latest(TrueState.class).ifPresent(state -> truth = state.state());
        var fresh = new ArrayList<Reading>();
        for (var reading : readings.fresh()) {
            sources.forEach((sensor, real) -> {
                if (real.equals(reading.sensor()) && isDue(sensor, reading)) {
                    var placed = Calibration.labelled(moved(reading, mount(sensor, real)), sensor);
                    fresh.add(links.peer(sensor).isAwsim() ? asAwsim(placed) : placed);
                }
            });
        }
        fresh.addAll(fillGaps(fresh));
        return new Readings(readings.time(), fresh);
    }

    @Override
    public void send(Command command) {
        if (!links.peer().isAwsim()) {
            car.send(command);
            return;
        }
        // AWSIM shifts on the edge of "the request is above my gear", or of "below".
        int shift = Integer.signum(command.gear() - gear);
        gear += shift == lastShift ? 0 : shift;
        lastShift = shift;
        car.send(new Command(command.steer(), command.throttle(), command.brake(), gear, command.engineOff()));
    }

    /** dSPACE's bridge sends every fix and heading at each tick. Those that the simulated sensors lack are extrapolated. */
    private List<Reading> fillGaps(List<Reading> fresh) {
        var state = truth;
        var added = new ArrayList<Reading>();
        for (var reading : fresh) {
            if (links.peer(reading.sensor()) == EmulatedPeer.DSPACE
                    && (reading instanceof Gnss || reading instanceof Heading)) {
                lastSent.put(reading.sensor(), reading);
                ticksExtrapolated.put(reading.sensor(), -1);
            }
        }
        for (var sent : lastSent.entrySet()) {
            int ticks = ticksExtrapolated.merge(sent.getKey(), 1, Integer::sum);
            double seconds = ticks * Tick.PERIOD;
            // A sensor that the simulator has silenced stays silent.
            if (state != null
                    && ticks > 0
                    && seconds
                            < sources.getOrDefault(sent.getKey(), sent.getKey()).period() - Tick.PERIOD / 2) {
                added.add(extrapolated(sent.getValue(), seconds, state));
            }
        }
        return added;
    }

    private static Reading extrapolated(Reading reading, double seconds, CarState state) {
        double time = reading.time() + seconds;
        if (reading instanceof Heading heading) {
            return new Heading(
                    heading.sensor(), time, Angles.wrap(heading.yaw() + seconds * state.yawRate()), heading.error());
        }
        var fix = (Gnss) reading;
        var gained =
                state.pose().transform().directionToOuter(new Vector(state.ax() * seconds, state.ay() * seconds, 0));
        var way = scaled(sum(fix.velocity(), scaled(gained, 0.5)), seconds);
        return new Gnss(
                fix.sensor(),
                time,
                sum(fix.position(), way),
                sum(fix.velocity(), gained),
                fix.solution(),
                fix.positionError());
    }

    private static boolean isMovable(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.GNSS || sensor.kind() == Sensor.Kind.IMU;
    }

    /** AWSIM's stock sensor set has its antenna and inertial unit at the car's origin. */
    private Pose mount(Sensor sensor, Sensor real) {
        if (links.peer(sensor).isAwsim() && isMovable(sensor)) {
            return Pose.ORIGIN;
        }
        return sensor.name().equals(real.name()) ? real.mount() : sensor.mount();
    }

    private boolean isDue(Sensor sensor, Reading reading) {
        if (!(reading instanceof Gnss) || links.peer(sensor) != EmulatedPeer.NOVATEL) {
            return true;
        }
        boolean due = reading.time() - lastFixes.getOrDefault(sensor, Double.NEGATIVE_INFINITY)
                > NOVATEL_FIX_PERIOD_S - Tick.PERIOD / 2;
        if (due) {
            lastFixes.put(sensor, reading.time());
        }
        return due;
    }

    /** As a rigid body has it, but for angular acceleration. */
    private Reading moved(Reading reading, Pose mount) {
        var from = reading.sensor().mount();
        var state = truth;
        if (mount.equals(from) || state == null) {
            return reading;
        }
        var arm = new Vector(mount.x() - from.x(), mount.y() - from.y(), mount.z() - from.z());
        if (reading instanceof Gnss fix) {
            var way = state.pose().transform().directionToOuter(arm);
            var swing = cross(new Vector(0, 0, state.yawRate()), way);
            return new Gnss(
                    fix.sensor(),
                    fix.time(),
                    sum(fix.position(), way),
                    sum(fix.velocity(), swing),
                    fix.solution(),
                    fix.positionError());
        }
        // a' = a + ω × (ω × r)
        var imu = (Imu) reading;
        var rate = imu.angularVelocity();
        var axes = mount.transform();
        return new Imu(
                imu.sensor(),
                imu.time(),
                axes.directionToInner(sum(imu.acceleration(), cross(rate, cross(rate, arm)))),
                axes.directionToInner(rate));
    }

    private static Reading asAwsim(Reading reading) {
        var sensor = reading.sensor();
        double time = reading.time();
        if (reading instanceof Condition condition) {
            var levels = new EnumMap<>(AWSIM_PLACEHOLDERS);
            Gauge.TYRE_PRESSURES.forEach(tyre -> levels.put(tyre, 0.0));
            levels.put(Gauge.TYRE_TEMPERATURE, condition.tyreTemperature());
            return Condition.of(sensor, time, levels, List.of());
        } else if (reading instanceof Wheels wheels) {
            DoubleUnaryOperator shown = speed -> speed > AWSIM_SLOWEST_WHEEL ? speed : 0;
            return new Wheels(
                    sensor,
                    time,
                    shown.applyAsDouble(wheels.frontLeft()),
                    shown.applyAsDouble(wheels.frontRight()),
                    shown.applyAsDouble(wheels.rearLeft()),
                    shown.applyAsDouble(wheels.rearRight()));
        } else if (reading instanceof RaceControl flags) {
            return new RaceControl(sensor, time, flags.trackFlag(), flags.vehicleFlag(), 0);
        } else if (reading instanceof Heading heading) {
            return new Heading(sensor, time, Angles.wrap(heading.yaw() + Math.PI), AWSIM_HEADING_ERROR);
        } else if (reading instanceof Gnss fix) {
            return new Gnss(sensor, time, fix.position(), fix.velocity(), fix.solution(), AWSIM_FIX_ERROR_M);
        }
        return reading;
    }

    private static Vector sum(Vector a, Vector b) {
        return new Vector(a.x() + b.x(), a.y() + b.y(), a.z() + b.z());
    }

    private static Vector scaled(Vector a, double factor) {
        return new Vector(factor * a.x(), factor * a.y(), factor * a.z());
    }

    private static Vector cross(Vector a, Vector b) {
        return new Vector(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }
}
