package org.hotlap.itests.sensing;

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
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.Briefing;
import org.hotlap.driver.Driver;
import org.hotlap.driver.Latency;
import org.hotlap.driver.Lineup;
import org.hotlap.driver.Schedule;
import org.hotlap.driver.journal.Answer;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Journal;
import org.hotlap.driver.journal.Request;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.Event;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.sim.world.Noise;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.vehicle.Vehicle;

/**
 * The product's simulator, driver and strategies in this process. A trial needs that to hold what a strategy believes
 * against the truth, or to strike at a place rather than at a time.
 */
final class Outing implements AutoCloseable {
    static final Car CAR = CarFile.load("av21");

    /** A car is spinning if it slides sideways at this part of its speed, from this speed up in m/s. */
    private static final double SPINNING = 0.3;

    private static final double WALKING = 5;
    private static final Map<String, Course> COURSES = new HashMap<>();

    /** A track and its race line. */
    record Course(Track track, Line line) {
        static Course named(String name) {
            return COURSES.computeIfAbsent(name, key -> {
                var track = Tracks.load(key);
                return new Course(track, RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN));
            });
        }

        Course startingAt(double s) {
            var moved = new MovedStart(track, s);
            return new Course(moved, moved.carry(line));
        }
    }

    /** One car. */
    record Entry(Lineup lineup, double speedLimit, Noise noise) {
        static Entry of(String localizer, String detectors, String planner) {
            var chosen = Stream.of(detectors.split(",")).map(Outing::detector).toList();
            var lineup =
                    new Lineup(Choice.of(localizer), chosen, Choice.of("kf"), Choice.of(planner), Choice.of("lqr"));
            return new Entry(lineup, Double.POSITIVE_INFINITY, Noise.USUAL);
        }

        Entry limitedTo(double speed) {
            return new Entry(lineup, speed, noise);
        }

        Entry with(Noise other) {
            return new Entry(lineup, speedLimit, other);
        }
    }

    /** Hears what the strategy in charge of a slot has answered. */
    interface Watcher {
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

    final Simulation simulation;
    final List<Driver> drivers = new ArrayList<>();
    final List<DriverEvent> events = new ArrayList<>();

    private final Schedule schedule = Schedule.lockStep(Duration.ofMinutes(1));
    private final Map<Integer, String> spins = new TreeMap<>();
    private final Map<Slot, Watcher> watchers = new EnumMap<>(Slot.class);

    private UnaryOperator<Command> tampering = UnaryOperator.identity();

    Outing(Course course, long seed, List<Entry> entries) {
        this(course, seed, entries, Start.FLYING, List.of());
    }

    Outing(Course course, long seed, List<Entry> entries, Start start, List<RoadPoint> parked) {
        var entrants = IntStream.range(0, entries.size())
                .mapToObj(i -> new Entrant(
                        "car" + i,
                        CAR,
                        entries.get(i).speedLimit(),
                        entries.get(i).noise()))
                .toList();
        simulation = new Simulation(new Event(course.track(), course.line(), entrants, parked, start, 50, seed));
        for (int i = 0; i < entries.size(); i++) {
            var vehicle = new Wired(simulation.vehicle(i), i == 0);
            var setup = new Setup(course.track(), course.line(), CAR, vehicle.sensors(), seed + i, Display.NONE);
            var briefing = new Briefing(
                    "car" + i, i, setup, entries.get(i).lineup(), entries.get(i).speedLimit(), Latency.USUAL);
            drivers.add(new Driver(briefing, ClassPathCatalogue.ALL, vehicle, schedule, events::add, journal(i)));
        }
    }

    /** On one class path the two shipped models hide each other, so each is named. YOLO reads the front cameras. */
    static Choice detector(String name) {
        var model = Hotlap.CHECKOUT.resolve("perception-" + name + "/src/main/resources/model.onnx");
        return Choice.of(name)
                .withSettings(new Settings(
                        switch (name) {
                            case "pointpillars" -> Map.of("model", model);
                            case "yolo" -> Map.of("model", model, "cameras", "front");
                            default -> Map.of();
                        }));
    }

    void watch(Slot slot, Watcher watcher) {
        watchers.put(slot, watcher);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    void ask(int car, Request request) {
        drivers.get(car).request(request);
    }

    /** Changes the first car's commands from now on. */
    void tamper(UnaryOperator<Command> change) {
        tampering = change;
    }

    void driveFor(double seconds) {
        driveUntil(() -> false, seconds);
    }

    /** Drives until something holds, or for so many seconds if it does not. */
    void driveUntil(BooleanSupplier done, double seconds) {
        double end = simulation.time() + seconds;
        schedule.run(drivers, () -> {
            simulation.step();
            noteSpins();
            return !done.getAsBoolean() && simulation.time() < end;
        });
    }

    /** Contacts, excursions and spins, in words. */
    List<String> mishaps() {
        var judged = simulation.incidents().stream()
                .filter(incident -> incident.kind() != Incident.Kind.OVERTAKE)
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
