package org.hotlap.itests.links;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.internal.CanLink;
import org.hotlap.driver.Driver;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.link.CarEmulator;
import org.hotlap.link.LinkSet;
import org.hotlap.link.LinkedCar;
import org.hotlap.link.Links;
import org.hotlap.link.StackLinks;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.ros2.internal.Ros2Link;
import org.hotlap.ros2.internal.Ros2Transport;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.LinkContext;

/** A profile's driver and simulated car at the two ends of its real links, in lock-step and in memory. */
final class PeerRehearsal implements AutoCloseable {
    static final Path FOLDER = Hotlap.CHECKOUT.resolve("profiles/link");
    private static final long EPOCH_NANOS = 1_700_000_000_000_000_000L;

    final MemoryTopics topics;
    final List<String> stops = new ArrayList<>();
    final Simulation simulation;
    final LinkedCar car;
    final Driver driver;
    private final CarEmulator emulator;

    /** The two ends may have different profiles, as when the stack's is wrong. */
    PeerRehearsal(String atTheStack, String atTheCar) {
        var profile = read(atTheStack);
        var real = read(atTheCar);
        var model = real.cars().get(0).car();
        var course = real.course();
        simulation = new Simulation(new RaceSetup(
                course.track(),
                course.line(model),
                List.of(new Entrant("red", model)),
                List.of(),
                Start.STANDING,
                10,
                1));
        topics = new MemoryTopics(simulation::time);
        car = new LinkedCar(new StackLinks(links(profile), simulation::time), false);
        if (profile.firstMetres().isPresent()) {
            car.testBrakes(profile.cars().get(0).believed());
        }
        car.startSending(0);
        emulator = new CarEmulator(links(real), simulation.vehicle(0), false, simulation::time);
        driver = new Driver(
                profile.driverConfig(0, car.sensors(), Display.NONE),
                ClassPathCatalogue.ALL,
                car,
                Schedule.lockStep(),
                this::accept,
                Journal.NONE);
    }

    /** A shipped profile, with any SocketCAN bus carried over ROS 2. */
    static String shipped(String name) {
        return TextFile.read(FOLDER.resolve(name + ".yaml"), 1)
                .replace("bus: {use: socketcan, interface: dsvcan0}", "bus: ros2");
    }

    void run(double seconds) {
        for (int tick = 0; tick < Math.round(seconds / Tick.PERIOD); tick++) {
            emulator.exchange(speed(), EPOCH_NANOS);
            driver.tick();
            simulation.step();
        }
    }

    /** Stands, and is armed whatever pre-flight would say. Returns what that would have been. */
    List<String> start() {
        run(4);
        var objections = Stream.of(
                        car.troubles().stream(),
                        car.stale(0.2).stream().map(Sensor::name),
                        car.brakeProblem().stream(),
                        driver.calibrationProblem().stream())
                .flatMap(each -> each)
                .toList();
        car.arm();
        stops.clear();
        return objections;
    }

    double speed() {
        return simulation.truth(0).state().speed();
    }

    @Override
    public void close() {
        driver.close();
    }

    private void accept(DriverEvent event) {
        if (event.kind() == DriverEvent.Kind.SAFE_STOP) {
            stops.add(event.detail());
        }
    }

    private static Profile read(String text) {
        return Profile.read(
                Node.parse(text, "profile.yaml"), FOLDER, Overrides.NONE, ClassPathCatalogue.installation());
    }

    private LinkSet links(Profile profile) {
        var calibration = profile.cars().get(0).calibrated().calibration();
        var connections = new ArrayList<Connection>();
        for (var settings : profile.link().orElseThrow().links()) {
            var context = new LinkContext(
                    settings,
                    FOLDER,
                    connections.isEmpty(),
                    calibration.sensors(),
                    Links.NOWHERE,
                    bus -> new Ros2Transport(network -> topics));
            connections.add((settings.get("use").word().equals("can") ? new CanLink() : new Ros2Link(network -> topics))
                    .configure(context));
        }
        return new LinkSet(connections, calibration);
    }
}
