package org.hotlap.driving;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.dynamics.DelayPredictor;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.car.dynamics.SlipObserver;
import org.hotlap.car.dynamics.SteeringEnvelope;

/**
 * Works out how the car should sit on the plan and the steering that keeps it there, with banking, load transfer and
 * the tyres' curve. A controller adds its feedback on what is left.
 */
public final class FeedForward {
    /** Rates of change are taken over this time before and after a point, in seconds. */
    private static final double SPAN = 0.12;

    /** The latency that the controllers' default gains suit, in seconds. */
    private static final double PROMPT = 0.1;

    /**
     * The rate of the tyres' steady-state slip says only roughly what the body does. Steering for more than it makes up for
     * the yaw's own lag, and expecting less than it keeps steps in the plan out of the feedback.
     */
    private static final double SLIP_LEAD = 1.5;

    private static final double SLIP_SHARE = 0.45;

    /** Slip angles are taken over at least this speed, in m/s. */
    private static final double WALKING = 3;

    /**
     * How the car should be moving beside a point of the plan.
     *
     * @param steer to be commanded now, so that it reaches the wheels in time
     */
    public record Reference(double steer, double sideslip, double yawRate) {}

    /** A delay that is predicted through still costs gain, by this power of the latency. */
    private static final double DELAY_CAUTION = 0.3;

    private final EstimatedCar estimated;
    private final SlipObserver observer = new SlipObserver();

    private final DelayPredictor predictor = new DelayPredictor();

    /** The part of the latency that {@link #compensate} looks through, in seconds; NaN if it is not used. */
    private double compensated = Double.NaN;

    public FeedForward(Car car) {
        estimated = new EstimatedCar(car);
    }

    /** From a steering command to its effect at the wheels, in seconds, by the last tick's estimate. */
    public double latency() {
        return wholeLatency() - (Double.isNaN(compensated) ? 0 : compensated);
    }

    private double wholeLatency() {
        var steering = estimated.car().steering();
        return steering.latency() + Tick.PERIOD / 2;
    }

    /**
     * The tick to steer by. For slow steering it is predicted ahead, until what is left of the latency is that of prompt
     * steering. A controller that uses this does so at every tick, and passes the result to {@link #reference}.
     */
    public Tick compensate(Tick tick) {
        observe(tick);
        int ticks = (int) Math.max(
                0,
                Math.min(estimated.car().steering().delay(), wholeLatency() - PROMPT + Tick.PERIOD / 2) / Tick.PERIOD);
        compensated = ticks * Tick.PERIOD;
        return predictor.predict(tick, ticks, estimated.model(), observer);
    }

    private void observe(Tick tick) {
        estimated.follow(tick.estimate());
        observer.update(estimated.model(), tick.car(), tick.chassis().steer(), tick.grip());
    }

    /** 1 for steering as quick as the AV-21's, and less for slower. Feedback has to fall with it, or the car weaves. */
    public double promptness() {
        return Math.min(1, PROMPT / latency() * Math.pow(latency() / wholeLatency(), DELAY_CAUTION));
    }

    public Reference reference(Tick tick, PlanCursor cursor) {
        if (Double.isNaN(compensated)) {
            observe(tick);
        }
        var model = estimated.model();
        double latency = latency();
        var car = tick.car();
        var body = model.car().body();
        double speed = Math.max(car.speed(), WALKING);
        var then = cursor.ahead(speed * latency);
        var later = cursor.ahead(speed * (latency + SPAN));
        // The pedals cannot follow a plan's first metres, so what it wants now is read one latency on. Half of what the
        // car lacks of that is taken to last.
        double lacking = (car.ax() - then.acceleration()) / 2;
        var now = cornering(tick, cursor.here(), then.acceleration() + lacking, 0);
        var turn = cornering(tick, then, then.acceleration() + lacking, latency);
        var next = cornering(tick, later, later.acceleration() + lacking, latency + SPAN);

        // The body turns by what the path does and by what the sideslip takes up: r = v κ − dβ/dt.
        double yawRate = car.speed() * cursor.here().curvature()
                - weighted(
                                turn.sideslip() - now.sideslip(),
                                body.toRearAxle()
                                        * (then.curvature() - cursor.here().curvature()),
                                SLIP_SHARE)
                        / latency;
        double sideslipRate = weighted(
                        next.sideslip() - now.sideslip(),
                        body.toRearAxle() * (later.curvature() - cursor.here().curvature()),
                        SLIP_LEAD)
                / (latency + SPAN);
        // A yaw acceleration takes force from one axle and gives it to the other.
        double yawAcceleration =
                car.speed() * (later.curvature() - cursor.here().curvature()) / (latency + SPAN);
        var demand = Demand.of(speed, car.ay(), -car.pose().roll());
        double steer = turn.steer()
                + (car.speed() / speed) * (-body.wheelbase() * sideslipRate / speed)
                + body.yawInertia() * yawAcceleration * model.steeringPerMoment(demand, 0);

        return new Reference(
                steer
                        + observer.steering(Demand.turning(
                                speed, then.curvature(), -car.pose().roll())),
                now.sideslip() - observer.rear(),
                yawRate);
    }

    /**
     * The steering for each radian of sideslip that cancels the car's oversteer, 1 − b C_rear / (a C_front), at its present
     * loads. It is zero for a car that understeers.
     */
    public double countersteer(CarState car) {
        var model = estimated.model();
        double push = model.car().body().mass() * car.ax() + model.drag(car.speed());
        return Math.max(0, 1 - 1 / model.yawMomentRatio(Demand.of(car.speed(), 0, 0), push));
    }

    /**
     * The nearest steering angle that is within the lock, and neither pushes the front tyres far past their peak nor turns
     * the car further in than its rear can follow.
     */
    public double useful(double steer, Tick tick) {
        return SteeringEnvelope.limit(estimated.model(), steer, tick.car(), tick.grip());
    }

    /** A change in the sideslip β = b κ − α, of which the tyres' part counts with a weight. The part of the geometry is exact. */
    private static double weighted(double change, double geometric, double weight) {
        return geometric + weight * (change - geometric);
    }

    private Cornering cornering(Tick tick, Waypoint point, double acceleration, double inSeconds) {
        var model = estimated.model();
        var car = tick.car();
        double speed = Math.max(0, car.speed() + car.ax() * inSeconds);

        double push = model.car().body().mass() * acceleration + model.drag(speed);
        return Cornering.of(
                model,
                Demand.turning(speed, point.curvature(), -car.pose().roll()),
                point.curvature(),
                push,
                tick.grip());
    }
}
