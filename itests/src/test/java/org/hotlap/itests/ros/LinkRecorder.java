package org.hotlap.itests.ros;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Node;
import org.hotlap.ros2.internal.Ros2Link;
import org.hotlap.ros2.internal.Ros2Transport;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

/** Stands behind either end of a link, and keeps all that it hands over. A stamp's time is its seconds of Unix time. */
final class LinkRecorder implements ReadingSink, CarEnd.Listener, CanBus.Listener {
    static final Origin LAS_VEGAS = new Origin(Math.toRadians(36.27), Math.toRadians(-115.01), 580);

    static final List<Sensor> SENSORS = List.of(
            new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.01),
            new Sensor("condition", Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.1),
            new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, 0.01),
            new Sensor("race-control", Sensor.Kind.RACE_CONTROL, Pose.ORIGIN, 0.1),
            new Sensor("gnss-top", Sensor.Kind.GNSS, Pose.ORIGIN, 0.05),
            new Sensor("heading", Sensor.Kind.HEADING, Pose.ORIGIN, 1),
            new Sensor("radar-front", Sensor.Kind.RADAR, Pose.ORIGIN, 0.05));

    final List<Reading> readings = new CopyOnWriteArrayList<>();
    final List<Command> commands = new CopyOnWriteArrayList<>();
    final List<CanFrame> frames = new CopyOnWriteArrayList<>();
    final List<Integer> states = new CopyOnWriteArrayList<>();
    final List<String> counters = new CopyOnWriteArrayList<>();
    final List<String> faults = new CopyOnWriteArrayList<>();

    /** What the first link of a profile with these settings is told. */
    static LinkContext wiring(String settings, List<Sensor> sensors) {
        InLoopback.require();
        return new LinkContext(
                Node.parse(settings, "link"), Path.of(""), true, sensors, LAS_VEGAS, name -> new Ros2Transport());
    }

    /** The stack's end with the usual settings, which reads all of {@link #SENSORS}. */
    StackEnd openLink() {
        var link = new Ros2Link().configure(wiring("{use: ros2}", SENSORS));
        var end = link.openStack(this);
        end.listenTo(Set.copyOf(link.sensors()));
        return end;
    }

    <T extends Reading> T receive(Class<T> type, Runnable send) {
        Polling.repeat(send, () -> latest(type).isPresent());
        return latest(type).orElseThrow();
    }

    void expectFault(String start, Runnable cause) {
        faults.clear();
        Polling.repeat(cause, () -> faults.stream().anyMatch(fault -> fault.startsWith(start)));
    }

    <T extends Reading> Optional<T> latest(Class<T> type) {
        return new Readings(0, readings).latest(type);
    }

    @Override
    public double now() {
        return 0;
    }

    @Override
    public double time(String clock, long stampNanos) {
        return stampNanos / 1e9;
    }

    @Override
    public void accept(Reading reading) {
        readings.add(reading);
    }

    @Override
    public void command(Command command) {
        commands.add(command);
    }

    @Override
    public void received(CanFrame frame, double time) {
        frames.add(frame);
    }

    @Override
    public void systemState(int code) {
        states.add(code);
    }

    @Override
    public void heartbeat(int state) {
        states.add(state);
    }

    @Override
    public void counter(String name, int value) {
        counters.add(name + " " + value);
    }

    @Override
    public void malformed(String source, String cause) {
        faults.add("malformed " + source + ": " + cause);
    }

    @Override
    public void restarted(String source) {
        faults.add("restarted " + source);
    }

    @Override
    public void broken(String source, String cause) {
        faults.add("broken " + source + ": " + cause);
    }
}
