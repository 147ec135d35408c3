package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hotlap.api.Controller;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Planner;
import org.hotlap.api.Predictor;
import org.hotlap.api.Setup;
import org.hotlap.api.Tracker;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.estimator.online.internal.ThermalStrategy;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.vehicle.Vehicle;

/** One driver in one simulated car, with plain strategies and a journal that keeps everything. */
final class DriverFixture implements Journal, AutoCloseable {
    static final Car CAR = CarFile.load("av21");
    static final StrategyChoice PLANNER = StrategyChoice.of("line").withFallback(StrategyChoice.of("line"));
    static final StrategyChoice CONTROLLER = StrategyChoice.of("plain").withFallback(StrategyChoice.of("plain"));
    private static final Map<String, Setup> SETUPS = new HashMap<>();

    final FakeCatalogue catalogue = new FakeCatalogue();
    final Simulation simulation;
    final Setup setup;
    final List<DriverEvent> events = new ArrayList<>();
    final List<Readings> readings = new ArrayList<>();
    final Map<Long, List<Request>> requests = new HashMap<>();
    final List<Answer> answers = new ArrayList<>();
    final List<Command> commands = new ArrayList<>();
    final List<int[]> cues = new ArrayList<>();
    Schedule schedule = Schedule.lockStep(Duration.ofSeconds(2));
    Lineup lineup = Lineup.standard()
            .with(Slot.LOCALIZER, StrategyChoice.of("exact"))
            .with(Slot.ESTIMATOR, StrategyChoice.of("thermal"))
            .with(Slot.DETECTOR, List.of())
            .with(Slot.TRACKER, StrategyChoice.of("empty"))
            .with(Slot.PREDICTOR, StrategyChoice.of("steady"))
            .with(Slot.PLANNER, PLANNER)
            .with(Slot.CONTROLLER, CONTROLLER);
    Latency latency = Latency.USUAL;
    double speedLimit = Double.POSITIVE_INFINITY;
    UnaryOperator<Readings> wiring = UnaryOperator.identity();
    int box;
    double mostSideslip;
    private Driver driver;

    DriverFixture(String trackName) {
        this(trackName, Start.FLYING);
    }

    DriverFixture(String trackName, Start start) {
        var known = SETUPS.computeIfAbsent(trackName, name -> {
            var track = Tracks.load(name);
            return new Setup(
                    track,
                    RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN),
                    CAR,
                    List.of(),
                    1,
                    Display.NONE);
        });
        simulation = new Simulation(
                new RaceSetup(known.track(), known.line(), List.of(new Entrant("red", CAR)), List.of(), start, 99, 1));
        setup = new Setup(
                known.track(), known.line(), CAR, simulation.vehicle(0).sensors(), 1, Display.NONE);
        catalogue.add("exact", Localizer.class, s -> localizer(UnaryOperator.identity()));
        catalogue.add(new ThermalStrategy());
        catalogue.add("empty", Tracker.class, s -> sightings -> List.of());
        catalogue.add("steady", Predictor.class, s -> traffic -> List.of());
        catalogue.add("line", Planner.class, s -> new LineFollower(s, 0.85));
        catalogue.add("plain", Controller.class, PlainController::new);
    }

    /** One that passes the simulator's state through a function, and claims to read these kinds of sensor too. */
    static Localizer localizer(UnaryOperator<CarState> spoil, Sensor.Kind... kinds) {
        return new Localizer() {
            @Override
            public boolean reads(Sensor sensor) {
                return sensor.kind() == Sensor.Kind.TRUE_STATE || List.of(kinds).contains(sensor.kind());
            }

            @Override
            public Optional<CarState> locate(Readings readings) {
                return readings.latest(TrueState.class).map(TrueState::state).map(spoil);
            }
        };
    }

    void use(Slot slot, StrategyChoice choice) {
        lineup = lineup.after(new Request.Swap(slot, choice));
    }

    DriverConfig driverConfig() {
        return new DriverConfig("red", box, setup, lineup, speedLimit, latency);
    }

    Driver driver() {
        if (driver == null) {
            driver = new Driver(
                    driverConfig(),
                    catalogue,
                    vehicle(() -> wiring.apply(simulation.vehicle(0).read()), simulation.vehicle(0)::send),
                    schedule,
                    events::add,
                    this);
        }
        return driver;
    }

    /** The simulated car, with other ends to its wires. */
    Vehicle vehicle(Supplier<Readings> source, Consumer<Command> sink) {
        return new Vehicle() {
            @Override
            public List<Sensor> sensors() {
                return setup.sensors();
            }

            @Override
            public void listenTo(Set<Sensor> sensors) {
                simulation.vehicle(0).listenTo(sensors);
            }

            @Override
            public Readings read() {
                return source.get();
            }

            @Override
            public void send(Command command) {
                sink.accept(command);
            }
        };
    }

    void drive(double seconds) {
        driveUntil(() -> false, seconds);
    }

    void driveUntil(BooleanSupplier done, double mostSeconds) {
        double end = simulation.time() + mostSeconds - Tick.PERIOD / 2;
        schedule.run(List.of(driver()), () -> {
            simulation.step();
            var state = simulation.truth(0).state();
            mostSideslip = Math.max(mostSideslip, Math.abs(state.vy()) / Math.max(state.vx(), 10));
            return simulation.time() < end && !done.getAsBoolean();
        });
    }

    /** Drives on to the middle of the next real corner. */
    void driveIntoCorner() {
        drive(1);
        driveUntil(() -> Math.abs(simulation.truth(0).state().ay()) > 12, 60);
        drive(1);
    }

    double speed() {
        return simulation.truth(0).state().speed();
    }

    /** What the planner was last told. */
    Situation situation() {
        for (int i = answers.size() - 1; ; i--) {
            if (answers.get(i).input() instanceof Situation situation) {
                return situation;
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the outcome is among the events too
    void ask(Request request) {
        driver().request(request);
    }

    long tick() {
        return commands.size();
    }

    List<String> details(Kind kind) {
        return events.stream()
                .filter(e -> e.kind() == kind)
                .map(DriverEvent::detail)
                .toList();
    }

    /** The tick of the first event of a kind. */
    long tickOf(Kind kind) {
        return Math.round(events.stream()
                        .filter(e -> e.kind() == kind)
                        .findFirst()
                        .orElseThrow()
                        .time()
                / Tick.PERIOD);
    }

    void assertUnharmed() {
        assertThat(simulation.incidents()).as("incidents, after %s", events).isEmpty();
        assertThat(mostSideslip).as("sideslip").isLessThan(0.15);
    }

    @Override
    public void read(long tick, Readings read) {
        readings.add(read);
    }

    @Override
    public void requested(long tick, Request request) {
        requests.computeIfAbsent(tick, t -> new ArrayList<>()).add(request);
    }

    @Override
    public void answered(long tick, Answer answer) {
        answers.add(answer);
    }

    @Override
    public void sent(long tick, Command command, int[] cued) {
        commands.add(command);
        cues.add(cued);
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.close();
        }
    }
}
