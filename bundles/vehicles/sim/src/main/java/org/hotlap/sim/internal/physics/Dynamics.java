package org.hotlap.sim.internal.physics;

import java.util.Set;
import org.hotlap.api.car.Body;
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
import org.hotlap.car.Maths;
import org.hotlap.car.TyreWarmth;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.GroundTruth;

/**
 * A car moving under the forces of its tyres, the air and gravity. Its motion is taken in plan view, and the road's
 * tilt enters as forces. Nothing holds it to the track.
 */
public final class Dynamics {
    /** The integration step, in seconds. */
    static final double STEP = Tick.PERIOD / 2;

    /** The grip beyond the track's edge, as a part of the road's. */
    private static final double VERGE_GRIP = 0.6;

    /** Below this speed in m/s, static friction can hold the car. */
    private static final double STICKING = 0.15;

    /** How hard a damaged car slows, in m/s². */
    private static final double SKID = 8;

    private final Track track;
    private final CarModel model;
    private final Body body;
    private final Actuators actuators;
    private final Wheelset front;
    private final Wheelset rear;
    private final Consumables consumables;
    private final Puncture puncture = new Puncture();

    private RoadPoint place = new RoadPoint(0, 0);
    private Pose pose = Pose.ORIGIN;
    private double x;
    private double y;
    private double yaw;
    private double vx;
    private double vy;
    private double yawRate;
    private double ax;
    private double ay;
    private double push;

    public Dynamics(Car car, Track track, double fuel) {
        this.track = track;
        model = new CarModel(car);
        body = car.body();
        actuators = new Actuators(car);
        front = new Wheelset(car.frontTyre());
        rear = new Wheelset(car.rearTyre());
        consumables = new Consumables(fuel);
    }

    /** Puts the car on the road, already settled into a path of the given heading and curvature. */
    public void place(RoadPoint at, double heading, double speed, double curvature) {
        var demand = Demand.turning(speed, curvature, track.banking(at.s()));
        var turn = speed > 0 ? Cornering.of(model, demand, curvature, 0, 1) : new Cornering(0, 0);
        var point = track.toWorld(at.s(), at.d());
        x = point.x();
        y = point.y();
        yaw = heading - turn.sideslip();
        vx = speed * Math.cos(turn.sideslip());
        vy = speed * Math.sin(turn.sideslip());
        yawRate = speed * curvature;
        ay = speed * yawRate;
        front.roll(vx);
        rear.roll(vx);
        int gear = model.engine().strongestGear(speed);
        actuators.settle(new Command(
                turn.steer(),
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
        actuators.suffer(faults);
        if (faults.contains(Fault.PUNCTURE)) {
            puncture.leak();
            rear.weakenRight(puncture.grip());
        }
        boolean onRoad = place.d() <= track.leftWidth(place.s()) && -place.d() <= track.rightWidth(place.s());
        double grip = TyreWarmth.grip(consumables.temperature()) * (onRoad ? 1 : VERGE_GRIP);
        for (int i = 0; i < 2; i++) {
            actuators.step();
            double drive = actuators.inGear()
                    ? model.engine()
                            .force(
                                    Math.max(0, rear.tread()),
                                    actuators.gear(),
                                    consumables.fuel() > 0
                                                    && !actuators.command().engineOff()
                                            ? actuators.throttle()
                                            : 0)
                    : 0;
            move(STEP / 2);
            accelerate(drive, grip, dragFactor);
            consumables.step(
                    speed(),
                    front.slipPower() + rear.slipPower(),
                    drive * rear.tread(),
                    faults.contains(Fault.COLD_TYRES));
            move(STEP / 2);
        }
        locate();
    }

    /** One tick of a damaged car, which slides straight on until it stops. */
    public void skid() {
        double speed = speed();
        scaleMotion(speed > 0 ? Math.max(0, 1 - SKID * Tick.PERIOD / speed) : 0);
        move(Tick.PERIOD);
        locate();
    }

    /** Stops the car dead, as a barrier does. */
    public void halt() {
        scaleMotion(0);
    }

    public GroundTruth truth(double time) {
        var machine = new GroundTruth.Machine(
                actuators.steer(),
                actuators.throttle(),
                actuators.brake(),
                actuators.gear(),
                actuators.stalled() ? 0 : model.engine().engineSpeed(Math.abs(rear.tread()), actuators.gear()),
                front.tread(),
                rear.tread(),
                consumables.temperature(),
                consumables.fuel(),
                puncture.inflation());
        return new GroundTruth(
                new CarState(time, pose, vx, vy, yawRate, ax, ay, 0), place, body, actuators.command(), machine);
    }

    private void accelerate(double drive, double grip, double dragFactor) {
        double speed = speed();
        double brake = actuators.brake() * model.car().brakes().maxForce();
        double downhill = body.mass() * Maths.GRAVITY * Math.sin(pose.pitch());
        if (speed + Math.abs(yawRate) < STICKING && brake >= Math.abs(drive + downhill)) {
            halt();
            return;
        }
        // Loads follow the last step's forces, a delay far shorter than the suspension's.
        double banking = -pose.roll();
        var demand = Demand.of(speed, ay, banking);
        double cos = Math.cos(actuators.steer());
        double sin = Math.sin(actuators.steer());
        double frontVy = vy + body.toFrontAxle() * yawRate;
        double frontShare = model.car().brakes().frontShare();
        front.step(
                model.front(demand, push),
                grip,
                vx * cos + frontVy * sin,
                frontVy * cos - vx * sin,
                0,
                brake * frontShare);
        rear.step(
                model.rear(demand, push), grip, vx, vy - body.toRearAxle() * yawRate, drive, brake * (1 - frontShare));

        double frontLateral = front.along() * sin + front.across() * cos;
        push = front.along() * cos - front.across() * sin + rear.along();
        double dragPerSpeed = speed > 0 ? dragFactor * model.drag(speed) / speed : 0;
        ax = (push - dragPerSpeed * vx + downhill) / body.mass();
        // Across a banked road, m a cos φ = F + m g sin φ.
        ay = ((frontLateral + rear.across() - dragPerSpeed * vy) / body.mass() + Maths.GRAVITY * Math.sin(banking))
                / Math.cos(banking);
        yawRate += STEP * (body.toFrontAxle() * frontLateral - body.toRearAxle() * rear.across()) / body.yawInertia();
        vx += STEP * (ax + yawRate * vy);
        vy += STEP * (ay - yawRate * vx);
    }

    private void move(double step) {
        yaw += step * yawRate;
        double cos = Math.cos(yaw);
        double sin = Math.sin(yaw);
        x += step * (vx * cos - vy * sin);
        y += step * (vx * sin + vy * cos);
    }

    private void scaleMotion(double kept) {
        ax = (kept - 1) * (kept > 0 ? vx : 0) / Tick.PERIOD;
        ay = 0;
        vx *= kept;
        vy *= kept;
        yawRate = 0;
        push = 0;
        front.roll(0);
        rear.roll(0);
    }

    private void locate() {
        yaw = Angles.wrap(yaw);
        place = track.toRoad(x, y, place.s());
        var onRoad = track.poseAt(place.s(), place.d(), yaw);
        pose = new Pose(x, y, onRoad.z(), onRoad.roll(), onRoad.pitch(), yaw);
    }

    private double speed() {
        return Math.sqrt(vx * vx + vy * vy);
    }
}
