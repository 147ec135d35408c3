package org.hotlap.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.link.handshake.Handshake;
import org.hotlap.link.handshake.StackState;
import org.hotlap.link.handshake.UnitState;
import org.hotlap.link.internal.monitor.BrakeForceCheck;
import org.hotlap.link.internal.monitor.BrakePressureCheck;
import org.hotlap.link.internal.monitor.LinkDiagnostics;
import org.hotlap.link.internal.monitor.SilenceTimer;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.Vehicle;
import org.hotlap.vehicle.VehicleFlag;
import org.hotlap.vehicle.link.LinkCommand;

/**
 * A real car, as a driver sees it. It adds a {@link LinkHealth} to each tick's readings, which holds the driver to a
 * stop until the car is armed and through its handshake. A fault of the link disarms it.
 */
public final class LinkedCar implements Vehicle {
    /** The source of the readings that the host adds. */
    public static final Sensor LINK = new Sensor("link", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD);

    /** The reason for the one stop that is no fault. */
    public static final String BRAKE_TEST = "the brakes are being tested";

    /** In seconds: the actuators report at every tick, and the unit's state may come ten times less often. */
    private static final double CHASSIS_SILENCE = 0.2;

    private static final double STATE_SILENCE = 1;

    /** Below this speed in m/s the car is at rest. */
    private static final double AT_REST = 1;

    private final StackLinks links;
    private final boolean listensOnly;
    private final LinkDiagnostics diagnostics;
    private final LinkDiagnostics notices;
    private final Handshake handshake = new Handshake();
    private final BrakePressureCheck pressureCheck = new BrakePressureCheck();
    private final SilenceTimer chassisSilence = new SilenceTimer();
    private final SilenceTimer stateSilence = new SilenceTimer();
    private final Map<Sensor, Double> heardAt = new HashMap<>();
    private Optional<BrakeForceCheck> forceCheck = Optional.empty();
    private Set<Sensor> wanted = Set.of();
    private UnitState unit = UnitState.DEFAULT;
    private RaceControl flags = new RaceControl(LINK, 0, 0, 0, 0);
    private Vector acceleration = new Vector(0, 0, 0);
    private double wheelSpeed;
    private double time;
    private long sequence;
    private boolean sending;
    private boolean armed;

    private boolean leaving;
    private boolean engineOff;

    /** One that only listens computes as if it were armed, and sends nothing. */
    public LinkedCar(StackLinks links, boolean listensOnly) {
        this.links = links;
        this.listensOnly = listensOnly;
        diagnostics = links.readingQueue().diagnostics();
        notices = new LinkDiagnostics(links.readingQueue()::now);
    }

    @Override
    public List<Sensor> sensors() {
        return Stream.concat(links.sensors().stream(), Stream.of(LINK)).toList();
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        wanted = links.sensors().stream()
                .filter(s -> sensors.contains(s) || s.kind() == Sensor.Kind.CHASSIS || s.kind() == Sensor.Kind.WHEELS)
                .collect(Collectors.toSet());
        links.listenTo(wanted);
    }

    @Override
    public Readings read() {
        var readings = links.read();
        time = readings.time();
        readings.fresh().forEach(this::accept);
        watchBus(readings);
        forceCheck.flatMap(BrakeForceCheck::problem).ifPresent(this::fault);
        if (forceCheck.filter(BrakeForceCheck::missed).isPresent()) {
            warn("the brakes' force has not been measured");
        }
        var stops = new ArrayList<>(diagnostics.stops());
        armed &= stops.isEmpty();
        if (sending) {
            stepHandshake();
        }

        if (!listensOnly && !released()) {
            stops.add(armed ? "the start-up handshake is not complete" : "the car is not armed");
        }
        if (forceCheck.filter(BrakeForceCheck::stopping).isPresent()) {
            stops.add(BRAKE_TEST);
        }
        var warnings = Stream.concat(diagnostics.warnings().stream(), notices.warnings().stream())
                .toList();
        var fresh = new ArrayList<>(readings.fresh());
        fresh.add(new LinkHealth(LINK, time, unit.code(), handshake.state().code(), !listensOnly, stops, warnings));
        return new Readings(time, fresh);
    }

    @Override
    public void send(Command command) {
        engineOff |= command.engineOff();
        if (sending) {
            links.send(demand(command));
            pressureCheck.sent(command.brake(), time);
            sequence++;
        }
    }

    /** What {@link #send} would put on the links now. */
    public LinkCommand demand(Command command) {
        return new LinkCommand(
                sequence, command, handshake.state().code(), flags.trackFlag(), flags.vehicleFlag(), acceleration);
    }

    /** Tells the car's traction control how the car moves, with the next command. */
    public void setMotion(CarState car) {
        acceleration = new Vector(car.ax(), car.ay(), 0);
    }

    /** Shows viewers the state, the plan and the opponents. */
    public void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        if (sending) {
            links.show(car, plan, opponents);
        }
    }

    /** Shows viewers the track. */
    public void show(Track track) {
        if (!listensOnly) {
            links.show(track);
        }
    }

    /** Has the car stop once from walking pace to measure its brakes against this car file, if it has an inertial unit. */
    public void testBrakes(Car believed) {
        if (links.sensors().stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.IMU)) {
            forceCheck = Optional.of(new BrakeForceCheck(believed));
        }
    }

    /** How the brakes' pressure at rest contradicts the link's settings, if it does. */
    public Optional<String> brakeProblem() {
        return pressureCheck.problem();
    }

    /** Begins to send, and to go through the handshake. Until then it sends nothing. Later calls change nothing. */
    public void startSending(long firstSequence) {
        if (!sending && !listensOnly) {
            sending = true;
            sequence = firstSequence;
        }
    }

    public boolean sending() {
        return sending;
    }

    public void arm() {
        armed = !leaving;
    }

    public void disarm() {
        armed = false;
    }

    /** Disarms for good, and asks for the engine to be shut down once the car is at rest. */
    public void leave() {
        armed = false;
        leaving = true;
    }

    /** A fault that the host has found, for as long as it is repeated. It stops and disarms the car like any other. */
    public void fault(String reason) {
        diagnostics.stop(reason, reason);
    }

    /** A warning of the host's, for as long as it is repeated. */
    public void warn(String reason) {
        notices.warn(reason, reason);
    }

    public boolean armed() {
        return armed;
    }

    /** Whether it is armed and through its handshake. */
    public boolean released() {
        return armed && handshake.state().underWay();
    }

    public boolean atRest() {
        return wheelSpeed < AT_REST;
    }

    /** The track flag last shown. */
    public Optional<TrackFlag> trackFlag() {
        return TrackFlag.of(flags.trackFlag());
    }

    /** The two sides of the handshake, in words. */
    public String states() {
        return ("the stack is " + handshake.state() + ", the unit is "
                        + (stateSilence.everHeard() ? unit : "not heard"))
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    /** Whether the unit's state and its actuators have both been heard. */
    public boolean heard() {
        return stateSilence.everHeard() && chassisSilence.everHeard();
    }

    /** What is now wrong with the link, whether it stops the car or not. */
    public List<String> troubles() {
        return diagnostics.all();
    }

    /** The sensors that are read, and have not reported for three of their periods and so many seconds. */
    public List<Sensor> stale(double seconds) {
        return links.sensors().stream()
                .filter(wanted::contains)
                .filter(sensor ->
                        time - heardAt.getOrDefault(sensor, Double.NEGATIVE_INFINITY) > 3 * sensor.period() + seconds)
                .toList();
    }

    private void stepHandshake() {
        handshake.step(
                new Handshake.Facts(
                        unit,
                        TrackFlag.of(flags.trackFlag()).orElse(TrackFlag.NONE),
                        VehicleFlag.of(flags.vehicleFlag()).orElse(VehicleFlag.NONE),
                        armed,
                        leaving,
                        atRest(),
                        engineOff),
                time);
    }

    private void accept(Reading reading) {
        heardAt.put(reading.sensor(), time);
        forceCheck.ifPresent(check -> check.accept(reading, released()));
        if (reading instanceof RaceControl shown) {
            flags = shown;
        } else if (reading instanceof Chassis chassis && atRest()) {
            pressureCheck.reported(chassis.brake(), time);
        } else if (reading instanceof Wheels wheels) {
            // Wheels may lock or spin, but all four only stand still when the car does.
            wheelSpeed = Math.max(
                    Math.max(wheels.frontLeft(), wheels.frontRight()), Math.max(wheels.rearLeft(), wheels.rearRight()));
        }
    }

    private void watchBus(Readings readings) {
        var reported = links.readingQueue().takeSystemState();
        reported.ifPresent(this::hearUnit);
        chassisSilence.tick(readings.latest(Chassis.class).isPresent(), time);
        stateSilence.tick(reported.isPresent(), time);
        if (handshake.state() == StackState.EMERGENCY_SHUTDOWN) {
            fault("an emergency shutdown holds until the drive is started again");
        }
        if (chassisSilence.exceeds(CHASSIS_SILENCE, time)) {
            fault("the bus is silent: the actuators do not report");
        } else if (stateSilence.exceeds(STATE_SILENCE, time)) {
            fault("the drive-by-wire unit does not report its state");
        }
    }

    private void hearUnit(int code) {
        var before = unit;
        unit = UnitState.of(code);
        if (unit.booting() && before.engineRuns()) {
            fault("the drive-by-wire unit has restarted");
            handshake.reset();
        } else if (unit != UnitState.DRIVING && released()) {
            fault("the drive-by-wire unit has left its driving state for state " + code);
        }
    }
}
