package org.hotlap.itests.links;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.internal.CanLink;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverConfig;
import org.hotlap.files.Node;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.link.CarEmulator;
import org.hotlap.link.LinkSet;
import org.hotlap.link.LinkedCar;
import org.hotlap.link.Links;
import org.hotlap.link.StackLinks;
import org.hotlap.onnx.Port;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;
import org.hotlap.vehicle.link.WireFault;

/**
 * A driver and a simulated car at the two ends of the real CAN link, in lock-step: the frames go through memory, and
 * the navigation sensors beside them with stamps on a clock of their own.
 */
final class InMemoryLink implements AutoCloseable {
    final Simulation simulation;
    final CarEmulator emulator;
    final LinkedCar car;
    final Driver driver;
    final List<DriverEvent> events = new ArrayList<>();
    final List<CanFrame> sent = new ArrayList<>();
    private final Map<CanTransport.Side, CanBus.Listener> listeners = new EnumMap<>(CanTransport.Side.class);
    private ReadingSink sink;
    private double navigationSilentUntil;

    InMemoryLink(Path dbc, boolean hot, boolean listensOnly) {
        var track = Tracks.load("lvms", TrackOptions.read(Map.of()), Path.of(""));
        var model = CarFile.load("av21");
        var line = RaceLines.minimumCurvature(track, model, RaceLines.DEFAULT_MARGIN);
        simulation = new Simulation(
                new RaceSetup(track, line, List.of(new Entrant("red", model)), List.of(), Start.STANDING, 10, 1));
        var sensors = simulation.vehicle(0).sensors();
        var context = new LinkContext(
                Node.parse("{use: can, dbc: \"" + dbc + "\"}", "link"),
                Path.of(""),
                true,
                sensors,
                Links.NOWHERE,
                bus -> new Memory());
        var linkSet = new LinkSet(
                List.of(new CanLink().configure(context), new Navigation(sensors)), Calibration.of(sensors));
        car = new LinkedCar(new StackLinks(linkSet, simulation::time), listensOnly);
        car.startSending(0);
        emulator = new CarEmulator(linkSet, simulation.vehicle(0), hot, simulation::time);
        var lineup = Lineup.standard()
                .with(Slot.LOCALIZER, StrategyChoice.of("ekf"))
                .with(Slot.DETECTOR, List.of())
                .with(Slot.TRACKER, StrategyChoice.of("kf"))
                .with(Slot.PLANNER, StrategyChoice.of("candidates"))
                .with(Slot.CONTROLLER, StrategyChoice.of("lqr"));
        var config = new DriverConfig(
                "red", 0, new Setup(track, line, model, car.sensors(), 1, Display.NONE), lineup, 65, Latency.USUAL);
        driver = new Driver(config, ClassPathCatalogue.ALL, car, Schedule.lockStep(), events::add, Journal.NONE);
    }

    void run(double seconds) {
        for (int tick = 0; tick < Math.round(seconds / Tick.PERIOD); tick++) {
            emulator.exchange(speed(), 0);
            driver.tick();
            simulation.step();
        }
    }

    /** The car is heard on neither link, and still gets its commands. */
    void silenceEverything(double seconds) {
        emulator.inject(WireFault.SILENT_BUS, seconds);
        navigationSilentUntil = simulation.time() + seconds;
    }

    double speed() {
        return simulation.truth(0).state().speed();
    }

    /** The details of the driver's events of one kind. */
    List<String> details(DriverEvent.Kind kind) {
        return events.stream()
                .filter(event -> event.kind() == kind)
                .map(DriverEvent::detail)
                .toList();
    }

    @Override
    public void close() {
        driver.close();
    }

    private final class Memory implements CanTransport {
        @Override
        public String name() {
            return "memory";
        }

        @Override
        public Port configure(LinkContext context) {
            return (side, inlet, listener) -> {
                listeners.put(side, listener);
                return new CanBus() {
                    @Override
                    public void send(CanFrame frame) {
                        if (side == Side.STACK) {
                            sent.add(frame);
                        }
                        listeners
                                .get(side == Side.STACK ? Side.CAR : Side.STACK)
                                .received(frame, simulation.time());
                    }

                    @Override
                    public void close() {}
                };
            };
        }
    }

    private final class Navigation implements Connection, StackEnd, CarEnd {
        private final List<Sensor> sensors;

        Navigation(List<Sensor> all) {
            var kinds = Set.of(Sensor.Kind.GNSS, Sensor.Kind.HEADING, Sensor.Kind.IMU);
            sensors =
                    all.stream().filter(sensor -> kinds.contains(sensor.kind())).toList();
        }

        @Override
        public List<Sensor> sensors() {
            return sensors;
        }

        @Override
        public StackEnd openStack(ReadingSink stack) {
            sink = stack;
            return this;
        }

        @Override
        public CarEnd openCar(CarEnd.Listener listener) {
            return this;
        }

        @Override
        public Set<Sensor> wanted() {
            return Set.copyOf(sensors);
        }

        @Override
        public void publish(CarReport report) {
            if (simulation.time() < navigationSilentUntil) {
                return;
            }
            for (var reading : report.readings().fresh()) {
                double time = sink.time("GPS", report.stampNanos(reading.time()));
                if (reading instanceof Gnss fix) {
                    sink.accept(new Gnss(
                            fix.sensor(), time, fix.position(), fix.velocity(), fix.solution(), fix.positionError()));
                } else if (reading instanceof Imu imu) {
                    sink.accept(new Imu(imu.sensor(), time, imu.acceleration(), imu.angularVelocity()));
                } else if (reading instanceof Heading heading) {
                    sink.accept(new Heading(heading.sensor(), time, heading.yaw(), heading.error()));
                }
            }
        }

        @Override
        public void garble() {}

        @Override
        public void poll() {}

        @Override
        public void listenTo(Set<Sensor> wanted) {}

        @Override
        public void send(LinkCommand demand) {}

        @Override
        public void close() {}
    }
}
