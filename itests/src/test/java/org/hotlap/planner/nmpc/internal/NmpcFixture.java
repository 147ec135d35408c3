package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.Controller;
import org.hotlap.api.Display;
import org.hotlap.api.Planner;
import org.hotlap.api.Predictor;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.car.CarFile;
import org.hotlap.car.TyreWarmth;
import org.hotlap.predictor.learned.internal.LearnedStrategy;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** Planners and controllers wired straight to the simulator, so that a test can give orders and watch the solver. */
final class NmpcFixture {
    private static final int TICKS_PER_PLAN = 4;
    private static final double SIGHT = 200;

    final Setup setup;
    final Simulation simulation;
    private final List<Seat> seats = new ArrayList<>();
    private long ticks;

    /** One car's strategies and orders. */
    static final class Seat {
        final Planner planner;
        final Controller controller;
        final Predictor predictor;
        Orders orders = Orders.RACE;
        Optional<Plan> plan = Optional.empty();
        Command applied = new Command(0, 0, 0, 1);

        private Seat(Planner planner, Controller controller, Predictor predictor) {
            this.predictor = predictor;
            this.planner = planner;
            this.controller = controller;
        }
    }

    NmpcFixture(Setup setup, int cars, Start start, int laps, RoadPoint... obstacles) {
        this.setup = setup;
        var entrants = IntStream.range(0, cars)
                .mapToObj(i -> new Entrant("car" + i, setup.car()))
                .toList();
        simulation = new Simulation(
                new RaceSetup(setup.track(), setup.line(), entrants, List.of(obstacles), start, laps, setup.seed()));
    }

    static Setup setup(String track, long seed) {
        var road = Tracks.load(track);
        var car = CarFile.load("av21");
        return new Setup(
                road,
                RaceLines.minimumCurvature(road, car, RaceLines.DEFAULT_MARGIN),
                car,
                List.of(),
                seed,
                Display.NONE);
    }

    /** Fills the next place on the grid. */
    Seat seat(Planner planner, Strategy<Controller> controller) {
        seats.add(new Seat(
                planner,
                controller.create(setup, Settings.DEFAULTS),
                new LearnedStrategy().create(setup, Settings.DEFAULTS)));
        return seats.get(seats.size() - 1);
    }

    /** Fills the next place on the grid with the planner {@code nmpc} as it comes. */
    Seat seat(Strategy<Controller> controller) {
        return seat(new NmpcPlannerStrategy().create(setup, Settings.DEFAULTS), controller);
    }

    void drive(double seconds) {
        for (long end = ticks + Math.round(seconds / Tick.PERIOD); ticks < end; ticks++) {
            IntStream.range(0, seats.size()).forEach(this::tick);
            simulation.step();
        }
    }

    CarState state(int car) {
        return simulation.truth(car).state();
    }

    /** How far the first car is ahead of the second, in metres. */
    double lead() {
        return simulation.distance(0) - simulation.distance(1);
    }

    void assertClean() {
        assertThat(simulation.incidents())
                .filteredOn(incident -> incident.kind() != Incident.Kind.OVERTAKE)
                .isEmpty();
    }

    private void tick(int car) {
        var seat = seats.get(car);
        var vehicle = simulation.vehicle(car);
        var chassis = vehicle.read().latest(Chassis.class).orElseThrow();
        double grip = TyreWarmth.grip(simulation.truth(car).machine().tyreTemperature());
        if (ticks % TICKS_PER_PLAN == 0) {
            var opponents = opponents(car);
            var predictions = seat.predictor.predict(new Traffic(state(car), opponents, seat.plan, seat.orders));
            seat.plan = Optional.of(seat.planner.plan(new Situation(
                    state(car),
                    grip,
                    opponents,
                    seat.plan,
                    seat.orders,
                    CarEstimate.AS_FILED,
                    GripMap.uniform(grip),
                    predictions,
                    false)));
        }
        seat.applied =
                seat.controller.control(new Tick(state(car), grip, chassis, seat.plan.orElseThrow(), seat.applied));
        vehicle.send(seat.applied);
    }

    private List<Opponent> opponents(int car) {
        var own = state(car).pose();
        var opponents = new ArrayList<Opponent>();
        for (int i = 0; i < simulation.truths().size(); i++) {
            var other = state(i);
            var pose = other.pose();
            if (i != car && Math.hypot(pose.x() - own.x(), pose.y() - own.y()) < SIGHT) {
                double vx = other.speed() * Math.cos(other.course());
                double vy = other.speed() * Math.sin(other.course());
                opponents.add(new Opponent(
                        i,
                        pose.x(),
                        pose.y(),
                        pose.yaw(),
                        vx,
                        vy,
                        other.yawRate(),
                        other.ax(),
                        new Covariance(1e-4, 0, 1e-4)));
            }
        }
        return opponents;
    }
}
