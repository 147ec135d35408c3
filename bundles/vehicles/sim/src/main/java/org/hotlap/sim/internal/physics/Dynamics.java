package org.hotlap.sim.internal.physics;

import java.util.Set;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.TyreWarmth;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;
import org.hotlap.sim.world.Environment;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.GroundTruth;

/** A car's actuators and engine around its plant, on the road. Nothing holds it to the track. */
public final class Dynamics implements AutoCloseable {
    /** Below this speed in m/s, static friction can hold the car. */
    private static final double STICKING = 0.15;

    /** How hard a damaged car slows, in m/s². */
    private static final double SKID = 8;

    /** The part of its grip that a tyre keeps on oil. */
    private static final double OILED = 0.4;

    private static final int REAR_LEFT = 2;
    private static final int REAR_RIGHT = 3;

    private final Track track;
    private final Car car;
    private final CarModel model;
    private final Plant plant;
    private final Actuators actuators;
    private final RoadWheels roadWheels;
    private final RoadContact road;
    private final Consumables consumables;
    private final Puncture puncture = new Puncture();
    private final PlantInput input = new PlantInput();
    private final PlantState state = new PlantState();

    private RoadPoint place = new RoadPoint(0, 0);
    private Pose pose = Pose.ORIGIN;
    private double frontForce;
    private long ticks;

    /** With the built-in plant, on an even road in still air. */
    public Dynamics(Car car, Track track, double fuel) {
        this(car, PlantFactory.BUILT_IN, track, Environment.CALM, fuel);
    }

    public Dynamics(Car car, PlantFactory plants, Track track, Environment environment, double fuel) {
        this.track = track;
        this.car = car;
        model = new CarModel(car);
        actuators = new Actuators(car);
        roadWheels = new RoadWheels(car.effects().steering());
        road = new RoadContact(track, environment, car);
        consumables = new Consumables(fuel);
        plant = plants.create(car);
    }

    /** Puts the car on the road, already settled into a path of the given heading and curvature. */
    public void place(RoadPoint at, double heading, double speed, double curvature) {
        var demand = Demand.turning(speed, curvature, track.banking(at.s()));
        var turn = speed > 0 ? Cornering.of(model, demand, curvature, 0, 1) : new Cornering(0, 0);
        var point = track.toWorld(at.s(), at.d());
        state.x = point.x();
        state.y = point.y();
        state.yaw = heading - turn.sideslip();
        state.vx = speed * Math.cos(turn.sideslip());
        state.vy = speed * Math.sin(turn.sideslip());
        state.yawRate = speed * curvature;
        state.ay = speed * state.yawRate;
        plant.start(state);
        int gear = model.engine().strongestGear(speed);
        frontForce = speed > 0 ? model.frontForce(demand) : 0;
        double steer = roadWheels.settle(turn.steer(), frontForce);
        actuators.settle(new Command(
                speed > 0 ? steer : 0,
                speed > 0 ? model.engine().throttle(speed, gear, model.resistance(demand)) : 0,
                speed > 0 ? 0 : 0.1,
                gear));
        place = at;
        locate();
    }

    public void command(Command command) {
        actuators.command(command);
    }

    /** Takes the effect that a fault has at its start. */
    public void onset(Fault fault, boolean beforeTheStart) {
        consumables.onset(fault, beforeTheStart);
    }

    /** Moves on by one tick. */
    public void step(double dragFactor, Set<Fault> faults) {
        actuators.setFaults(faults);
        if (faults.contains(Fault.PUNCTURE)) {
            puncture.leak();
        }
        input.tyreStrength[REAR_LEFT] = faults.contains(Fault.SPIN) ? OILED : 1;
        input.tyreStrength[REAR_RIGHT] = input.tyreStrength[REAR_LEFT] * puncture.grip();
        input.dragFactor = dragFactor;
        input.fuelBurnt = car.effects().fuelMass() * consumables.partBurnt();
        road.applyConditions(
                place, state.yaw, ticks++ * Tick.PERIOD, TyreWarmth.grip(consumables.temperature()), input);
        for (int i = 0; i < 2; i++) {
            actuators.step();
            double drive = drive();
            road.applyForces(state, input);
            actuate(drive);
            double yawRate = state.yawRate;
            plant.step(input, state);
            // F_front L = m b a + I dr/dt, which holds for any plant.
            var body = car.body();
            frontForce = (body.mass() * body.toRearAxle() * (state.ay - input.roadY)
                            + body.yawInertia() * (state.yawRate - yawRate) / Plant.STEP)
                    / body.wheelbase();
            consumables.step(state.speed(), state.slipPower, drive * rearTread(), faults.contains(Fault.COLD_TYRES));
        }
        locate();
    }

    /** One tick of a damaged car, which slides straight on until it stops. Its plant is not stepped again. */
    public void skid() {
        double speed = state.speed();
        double before = state.vx;
        state.slowTo(speed > 0 ? Math.max(0, 1 - SKID * Tick.PERIOD / speed) : 0);
        state.ax = (state.vx - before) / Tick.PERIOD;
        state.move(Tick.PERIOD);
        locate();
    }

    /** Stops the car dead, as a barrier does. */
    public void halt() {
        state.slowTo(0);
    }

    public GroundTruth truth(double time) {
        double front = car.frontTyre().radius();
        double rear = car.rearTyre().radius();
        var spin = state.wheelSpeed;
        var machine = new GroundTruth.Machine(
                actuators.steer(),
                actuators.throttle(),
                actuators.brake(),
                actuators.gear(),
                actuators.stalled() ? 0 : model.engine().engineSpeed(Math.abs(rearTread()), actuators.gear()),
                new GroundTruth.Treads(front * spin[0], front * spin[1], rear * spin[2], rear * spin[3]),
                consumables.temperature(),
                consumables.fuel(),
                puncture.inflation(),
                actuators.pushToPass(),
                actuators.pushToPassLeft());
        return new GroundTruth(
                new CarState(time, pose, state.vx, state.vy, state.yawRate, state.ax, state.ay, 0),
                place,
                car.body(),
                actuators.command(),
                machine);
    }

    @Override
    public void close() {
        plant.close();
    }

    /** The engine's force at the rear treads. */
    private double drive() {
        boolean firing = consumables.fuel() > 0 && !actuators.command().engineOff();
        return actuators.inGear()
                ? model.engine()
                        .force(
                                Math.max(0, rearTread()),
                                actuators.gear(),
                                firing ? actuators.throttle() : 0,
                                actuators.pushToPass())
                : 0;
    }

    private void actuate(double drive) {
        double brake = actuators.brake() * car.brakes().maxForce();
        double frontShare = car.brakes().frontShare();
        input.steer = roadWheels.step(actuators.steer(), frontForce);
        input.axleTorque = drive * car.rearTyre().radius();
        input.brakeTorque[0] =
                input.brakeTorque[1] = brake * frontShare * car.frontTyre().radius() / 2;
        input.brakeTorque[2] =
                input.brakeTorque[3] = brake * (1 - frontShare) * car.rearTyre().radius() / 2;
        input.held = state.speed() + Math.abs(state.yawRate) < STICKING
                && brake >= Math.abs(drive + car.body().mass() * input.roadX);
        if (input.held) {
            input.roadX = 0;
            input.roadY = 0;
        }
    }

    private double rearTread() {
        return car.rearTyre().radius() * (state.wheelSpeed[2] + state.wheelSpeed[3]) / 2;
    }

    private void locate() {
        double yaw = Angles.wrap(state.yaw);
        place = track.toRoad(state.x, state.y, place.s());
        var onRoad = track.poseAt(place.s(), place.d(), yaw);
        pose = new Pose(state.x, state.y, onRoad.z(), onRoad.roll(), onRoad.pitch(), yaw);
        road.locate(place, pose);
    }
}
