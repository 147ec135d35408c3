package org.hotlap.itests.kit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverConfig;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.vehicle.Vehicle;

/**
 * The test kit: the product's simulator, driver and strategies in this process. It drives a strategy in closed loop in
 * a second or two, and lets a test compare what the strategy believes with the truth.
 */
public final class ClosedLoop implements AutoCloseable {
    public static final Car CAR = CarFile.load("av21");

    /** A car is spinning if it slides sideways at this part of its speed, from this speed up in m/s. */
    private static final double SPINNING = 0.3;

    private static final double WALKING = 5;
    private static final Map<String, Course> COURSES = new HashMap<>();

    /** A track and its race line. */
    public record Course(Track track, Line line) {
        public static Course named(String name) {
            return COURSES.computeIfAbsent(name, key -> {
                var track = Tracks.load(key);
                return new Course(track, RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN));
            });
        }

        public Course startingAt(double s) {
            var moved = new MovedStart(track, s);
            return new Course(moved, moved.carry(line));
        }
    }

    /** One car. */
    public record Entry(Lineup lineup, double speedLimit, SensorNoise noise) {
        public static Entry of(String localizer, String detectors, String planner) {
            var chosen =
                    Stream.of(detectors.split(",")).map(ClosedLoop::detector).toList();
            var lineup = Lineup.standard()
                    .with(Slot.LOCALIZER, StrategyChoice.of(localizer))
                    .with(Slot.DETECTOR, chosen)
                    .with(Slot.TRACKER, StrategyChoice.of("kf"))
                    .with(Slot.PLANNER, StrategyChoice.of(planner))
                    .with(Slot.CONTROLLER, StrategyChoice.of("lqr"));
            return new Entry(lineup, Double.POSITIVE_INFINITY, SensorNoise.USUAL);
        }

        public Entry limitedTo(double speed) {
            return new Entry(lineup, speed, noise);
        }

        public Entry with(Slot slot, StrategyChoice choice) {
            return new Entry(lineup.with(slot, choice), speedLimit, noise);
        }

        public Entry with(SensorNoise other) {
            return new Entry(lineup, speedLimit, other);
        }
    }

    /** Hears what the strategy in charge of a slot has answered. */
    public interface Watcher {
        void answered(int car, Object input, Object output);
    }

    /** A simulated car, with a place between it and its driver to tamper with the commands. */
    private final class Wired implements Vehicle {
        private final Vehicle car;
        private final boolean first;

        Wired(Vehicle car, boolean first) {
            this.car = car;
            this.first = first;
        }

        @Override
        public List<Sensor> sensors() {
            return car.sensors();
        }

        @Override
        public void listenTo(Set<Sensor> sensors) {
            car.listenTo(sensors);
        }

        @Override
        public Readings read() {
            return car.read();
        }

        @Override
        public void send(Command command) {
            car.send(first ? tampering.apply(command) : command);
        }
    }

    public final Simulation simulation;
    public final List<Driver> drivers = new ArrayList<>();
    public final List<DriverEvent> events = new ArrayList<>();

    private final Schedule schedule = Schedule.lockStep(Duration.ofMinutes(1));
    private final Map<Integer, String> spins = new TreeMap<>();
    private final Map<Slot, Watcher> watchers = new EnumMap<>(Slot.class);

    private UnaryOperator<Command> tampering = UnaryOperator.identity();

    public ClosedLoop(Course course, long seed, List<Entry> entries) {
        this(course, seed, entries, Start.FLYING, List.of());
    }

    public ClosedLoop(Course course, long seed, List<Entry> entries, Start start, List<RoadPoint> parked) {
        var entrants = IntStream.range(0, entries.size())
                .mapToObj(i -> new Entrant(
                        "car" + i,
                        CAR,
                        entries.get(i).speedLimit(),
                        entries.get(i).noise()))
                .toList();
        simulation = new Simulation(new RaceSetup(course.track(), course.line(), entrants, parked, start, 50, seed));
        for (int i = 0; i < entries.size(); i++) {
            var vehicle = new Wired(simulation.vehicle(i), i == 0);
            var setup = new Setup(course.track(), course.line(), CAR, vehicle.sensors(), seed + i, Display.NONE);
            var config = new DriverConfig(
                    "car" + i, i, setup, entries.get(i).lineup(), entries.get(i).speedLimit(), Latency.USUAL);
            drivers.add(new Driver(config, ClassPathCatalogue.ALL, vehicle, schedule, events::add, journal(i)));
        }
    }

    /** On one class path the two shipped models hide each other, so each is named. YOLO reads the front cameras. */
    public static StrategyChoice detector(String name) {
        var model = Hotlap.CHECKOUT.resolve("perception-" + name + "/src/main/resources/model.onnx");
        return StrategyChoice.of(name)
                .withSettings(new Settings(
                        switch (name) {
                            case "pointpillars" -> Map.of("model", model);
                            case "yolo" -> Map.of("model", model, "cameras", "front");
                            default -> Map.of();
                        }));
    }

    public void watch(Slot slot, Watcher watcher) {
        watchers.put(slot, watcher);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    public void ask(int car, Request request) {
        drivers.get(car).request(request);
    }

    /** Changes the first car's commands from now on. */
    public void tamper(UnaryOperator<Command> change) {
        tampering = change;
    }

    public void driveFor(double seconds) {
        driveUntil(() -> false, seconds);
    }

    /** Drives until something holds, or for so many seconds if it does not. */
    public void driveUntil(BooleanSupplier done, double seconds) {
        double end = simulation.time() + seconds;
        schedule.run(drivers, () -> {
            simulation.step();
            noteSpins();
            return !done.getAsBoolean() && simulation.time() < end;
        });
    }

    /** Contacts, excursions and spins, in words. */
    public List<String> mishaps() {
        var judged = simulation.incidents().stream()
                .filter(incident ->
                        incident.kind() != Incident.Kind.OVERTAKE && incident.kind() != Incident.Kind.PENALTY)
                .map(incident -> describe(incident.time(), incident.car(), incident.detail()));
        return Stream.concat(judged, spins.values().stream()).toList();
    }

    @Override
    public void close() {
        drivers.forEach(Driver::close);
    }

    private void noteSpins() {
        for (int car = 0; car < drivers.size(); car++) {
            var state = simulation.truth(car).state();
            if (state.speed() > WALKING && Math.abs(state.vy()) > SPINNING * state.vx()) {
                spins.putIfAbsent(car, describe(simulation.time(), "car" + car, "spun"));
            }
        }
    }

    private static String describe(double time, String car, String what) {
        return String.format(Locale.ROOT, "%.1f s, %s %s", time, car, what);
    }

    private Journal journal(int car) {
        return new Journal() {
            @Override
            public void answered(long tick, Answer answer) {
                var watcher = watchers.get(answer.slot());
                if (watcher != null && answer.role() == Answer.Role.IN_CHARGE) {
                    answer.output().ifPresent(output -> watcher.answered(car, answer.input(), output));
                }
            }
        };
    }
}
