package org.hotlap.gym.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hotlap.api.Controller;
import org.hotlap.api.Display;
import org.hotlap.api.Planner;
import org.hotlap.api.Predictor;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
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
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarModel;
import org.hotlap.car.Engine;
import org.hotlap.catalogue.Slot;
import org.hotlap.profile.CarEntry;
import org.hotlap.safety.CommandGate;
import org.hotlap.safety.GateRequests;
import org.hotlap.sim.Simulation;
import org.hotlap.vehicle.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * The agent's part of the stack: the simulator's noisy state, the profile's predictor and planner, the action and the gate. It has no
 * checks and no fallbacks, which would take control from an agent that has not learned yet.
 */
final class AgentCar implements AutoCloseable {
    private static final Set<Sensor.Kind> SENSED = Set.of(Sensor.Kind.TRUE_STATE, Sensor.Kind.WHEELS);

    /** The standard deviation that the planner is told of the opponents' true positions, in metres. */
    private static final double OPPONENT_ERROR = 0.05;

    private final Scenario scenario;
    private final Simulation simulation;
    private final Vehicle vehicle;
    private final Setup setup;
    private final Engine engine;
    private final Predictor predictor;
    private final Planner planner;
    private final @Nullable Controller controller;
    private final CommandGate gate;
    private final GripMap grip;
    private final Orders standingOrders;
    private Orders orders;
    private RoadPoint place;
    private Tick tick;
    private long ticks;

    AgentCar(Scenario scenario, Simulation simulation) {
        this.scenario = scenario;
        this.simulation = simulation;
        var entry = scenario.profile().cars().get(scenario.agentIndex());
        vehicle = simulation.vehicle(scenario.agentIndex());
        var sensors = vehicle.sensors();
        vehicle.listenTo(
                sensors.stream().filter(one -> SENSED.contains(one.kind())).collect(Collectors.toSet()));
        setup = scenario.profile()
                .driverConfig(scenario.agentIndex(), sensors, Display.NONE)
                .setup();
        engine = new CarModel(setup.car()).engine();
        predictor = (Predictor) create(entry, Slot.PREDICTOR);
        planner = (Planner) create(entry, Slot.PLANNER);
        controller = scenario.mode() == ActionMode.PEDALS ? null : (Controller) create(entry, Slot.CONTROLLER);
        gate = new CommandGate(setup.car());
        grip = entry.pace().prior().grip();
        standingOrders = Orders.RACE.withSpeedLimit(entry.speedLimit());
        orders = standingOrders;
        place = simulation.truth(scenario.agentIndex()).place();
        tick = read(null);
    }

    /** Sends the command for an action, each part of which is from −1 to 1. */
    void act(double lateral, double longitudinal) {
        Command wanted;
        if (controller == null) {
            wanted = Actions.pedals(lateral, longitudinal, tick, setup.car(), engine);
        } else if (scenario.mode() == ActionMode.CORRECTION) {
            wanted = Actions.corrected(lateral, longitudinal, controller.control(tick));
        } else {
            orders = Actions.lane(lateral, longitudinal, standingOrders, engine);
            wanted = controller.control(tick);
        }
        vehicle.send(
                scenario.gated()
                        ? gate.apply(wanted, GateRequests.NONE, tick.car(), tick.grip(), tick.chassis())
                        : wanted);
    }

    /** Reads the car after the simulator's step. */
    void sense() {
        ticks++;
        tick = read(tick);
    }

    /** What a controller would be given now. */
    Tick tick() {
        return tick;
    }

    RoadPoint place() {
        return place;
    }

    Setup setup() {
        return setup;
    }

    /** The other cars as they truly are, parked ones too. */
    List<Opponent> opponents() {
        var opponents = new ArrayList<Opponent>();
        for (int i = 0; i < simulation.truths().size(); i++) {
            if (i != scenario.agentIndex()) {
                opponents.add(opponent(i, simulation.truth(i).state()));
            }
        }
        return opponents;
    }

    @Override
    public void close() {
        predictor.close();
        planner.close();
        if (controller != null) {
            controller.close();
        }
    }

    private Tick read(@Nullable Tick before) {
        var readings = vehicle.read();
        readings.latest(Wheels.class).ifPresent(gate::accept);
        var chassis = readings.latest(Chassis.class).orElseThrow();
        var car = readings.latest(TrueState.class).orElseThrow().state();
        place = setup.track().toRoad(car.pose().x(), car.pose().y(), place.s());
        var plan = before != null && ticks % Slot.PLANNER.timing().period() != 0
                ? before.plan()
                : plan(car, Optional.ofNullable(before).map(Tick::plan));
        var applied = simulation.truth(scenario.agentIndex()).command();
        return new Tick(car, grip.expectedAt(place.s()), chassis, plan, applied);
    }

    private Plan plan(CarState car, Optional<Plan> current) {
        var opponents = opponents();
        var predictions = predictor.predict(new Traffic(car, opponents, current, orders));
        return planner.plan(new Situation(
                car,
                grip.cautiousAt(place.s()),
                opponents,
                current,
                orders,
                CarEstimate.AS_FILED,
                grip,
                predictions,
                true));
    }

    private Stage create(CarEntry entry, Slot slot) {
        var choice = entry.lineup().one(slot);
        return scenario.catalogue().require(slot, choice.name()).strategy().create(setup, choice.settings());
    }

    private static Opponent opponent(int id, CarState car) {
        var pose = car.pose();
        return new Opponent(
                id,
                pose.x(),
                pose.y(),
                pose.yaw(),
                car.speed() * Math.cos(car.course()),
                car.speed() * Math.sin(car.course()),
                car.yawRate(),
                car.ax(),
                Covariance.round(OPPONENT_ERROR));
    }
}
