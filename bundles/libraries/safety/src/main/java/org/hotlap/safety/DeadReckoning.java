package org.hotlap.safety;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarModel;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.YawResistance;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.car.dynamics.SingleTrackModel;
import org.jspecify.annotations.Nullable;

/** Carries the state on while the localizer is silent: from wheels and gyro, or without those from the chassis alone. */
public final class DeadReckoning {
    /** A reading that is older, in seconds, is not used. */
    private static final double FRESH = 0.1;

    /** How the position's standard deviation grows, as a part of the distance driven. */
    private static final double DRIFT = 0.01;

    /** The same without a gyro, when only the model tells how the car turns. */
    private static final double MODEL_DRIFT = 0.04;

    /** The time constant with which the gyro's bias is learnt, in seconds. */
    private static final double LEARNING = 1;

    private final EstimatedCar estimated;
    private final CarModel filed;
    private final Track track;
    private @Nullable Wheels wheels;
    private @Nullable Imu imu;
    private double gyroBias;

    public DeadReckoning(Car car, Track track) {

        this.track = track;
        estimated = new EstimatedCar(car);
        filed = new CarModel(car);
    }

    /** Sets the car that is reckoned with. */
    public void follow(CarEstimate estimate) {
        estimated.follow(estimate);
    }

    public void accept(Reading reading) {
        if (reading instanceof Wheels speeds) {
            wheels = speeds;
        } else if (reading instanceof Imu inertial) {
            imu = inertial;
        }
    }

    /** Learns the gyro's bias from a state that the localizer has given. */
    public void compare(CarState located) {
        if (imu != null && located.time() - imu.time() < FRESH) {
            gyroBias += (turning(imu, located.pose()) - located.yawRate() - gyroBias) * Tick.PERIOD / LEARNING;
        }
    }

    public CarState advance(CarState before, RoadPoint place, @Nullable Chassis chassis, double time) {
        double dt = time - before.time();
        if (chassis == null || dt <= 0) {
            return Extrapolation.advance(before, time);
        }
        double banking = track.banking(place.s());
        double vx = speed(before, chassis, time);
        var lateral = lateralMotion(before, vx, chassis, banking, time);
        double yawRate = lateral.yawRate();
        double vy = lateral.vy();
        var moving = new CarState(before.time(), before.pose(), vx, vy, yawRate, 0, 0, 0);
        var moved = Extrapolation.advance(moving, time).pose();
        var tilted = track.poseAt(place.s(), place.d(), moved.yaw());
        return new CarState(
                time,
                new Pose(moved.x(), moved.y(), tilted.z(), tilted.roll(), tilted.pitch(), moved.yaw()),
                vx,
                vy,
                yawRate,
                acceleration(before, chassis),
                vx * yawRate,
                before.positionError() + (hasGyro(time) ? DRIFT : MODEL_DRIFT) * vx * dt,
                before.yawError());
    }

    /** The sideways speed settles to that of a steady turn, with the time constant m v / C of the tyres. */
    private double sideways(CarState before, double vx, double yawRate, double banking, double push, double dt) {
        var body = estimated.car().body();
        var demand = Demand.of(vx, vx * yawRate, banking);
        double steady = vx
                * Cornering.of(estimated.model(), demand, yawRate / Math.max(vx, 1), push, 1)
                        .sideslip();
        double stiffness = estimated.model().front(demand, push).corneringStiffness()
                + estimated.model().rear(demand, push).corneringStiffness();
        return before.vy() + (steady - before.vy()) * Maths.lagStep(dt, body.mass() * Math.max(vx, 1) / stiffness);
    }

    private double speed(CarState before, Chassis chassis, double time) {
        if (wheels != null && time - wheels.time() < FRESH) {
            return (wheels.frontLeft() + wheels.frontRight()) / 2;
        }
        return Math.max(0, before.vx() + acceleration(before, chassis) * (time - before.time()));
    }

    private double acceleration(CarState before, Chassis chassis) {
        double speed = Math.max(0, before.vx());
        int gear = estimated.model().engine().nearestGear(chassis.gear());
        double force = estimated.model().engine().force(speed, gear, chassis.throttle(), chassis.pushToPass())
                - chassis.brake() * estimated.car().brakes().maxForce()
                - estimated.model().resistance(Demand.of(speed, 0, 0));
        return speed > 0 || force > 0 ? force / estimated.model().drivenMass() : 0;
    }

    private boolean hasGyro(double time) {
        return imu != null && time - imu.time() < FRESH;
    }

    /** The steering that the differential's resistance to a turn takes up. */
    private double resisted(Demand turn, double push) {
        return Math.signum(turn.lateral())
                * YawResistance.moment(filed, turn, push, 1)
                * estimated.model().steeringPerMoment(turn, push);
    }

    /** About the vertical, as the gyro has it. */
    private static double turning(Imu imu, Pose pose) {
        var rates = imu.sensor().mount().transform().directionToOuter(imu.angularVelocity());
        return (rates.y() * Math.sin(pose.roll()) + rates.z() * Math.cos(pose.roll())) / Math.cos(pose.pitch());
    }

    private SingleTrackModel.State lateralMotion(
            CarState before, double vx, Chassis chassis, double banking, double time) {
        double dt = time - before.time();
        double push = estimated.car().body().mass() * acceleration(before, chassis)
                + estimated.model().drag(vx);
        if (imu == null || !hasGyro(time)) {
            return new SingleTrackModel(estimated.model(), 1)
                    .advance(
                            new SingleTrackModel.State(before.vy(), before.yawRate(), before.ay()),
                            before.vx(),
                            chassis.steer() - resisted(Demand.of(vx, before.ay(), banking), push),
                            push,
                            banking,
                            dt);
        }
        double yawRate = turning(imu, before.pose()) - gyroBias;
        return new SingleTrackModel.State(sideways(before, vx, yawRate, banking, push, dt), yawRate, vx * yawRate);
    }
}
