package org.hotlap.safety.supervision;

import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.dynamics.EstimatedCar;

/** The emergency stop's controller. It is plain and soft, and shares no code with the controllers that it stands in for. */
final class BackupController {
    /** An error in position decays at this frequency, in rad/s, with this damping. */
    private static final double FREQUENCY = 1.6;

    private static final double DAMPING = 0.9;

    /** Steering against an error in yaw rate, as a part of the steering that would make that rate. */
    private static final double YAW_DAMPING = 1;

    /** The gains stop growing below this speed, in m/s. */
    private static final double SLOW = 8;

    /** The gains fall for steering whose latency is above this, in seconds. */
    private static final double PROMPT = 0.1;

    /** Acceleration asked for per unit of speed error, in 1/s. */
    private static final double SPEED_GAIN = 2.5;

    /** The change of the plan's curvature is taken over this time beyond the steering's latency, in seconds. */
    private static final double SPAN = 0.12;

    private final EstimatedCar estimated;

    BackupController(EstimatedCar estimated) {
        this.estimated = estimated;
    }

    Command control(Tick tick) {
        var projection = new PlanProjection(tick.plan(), tick.car().pose());
        return withPedals(steer(tick, projection), tick, projection);
    }

    private double steer(Tick tick, PlanProjection projection) {
        var model = estimated.model();
        var car = tick.car();
        var body = model.car().body();
        double latency = model.car().steering().latency();
        double speed = Math.max(car.speed(), SLOW);
        var here = projection.here();
        var later = projection.ahead(car.speed() * (latency + SPAN));
        double sideslip = cornering(tick, here, 0).sideslip();
        double sideslipRate = (cornering(tick, later, latency + SPAN).sideslip() - sideslip) / (latency + SPAN);
        double drift = speed * Angles.between(here.heading(), car.pose().yaw() + sideslip);
        // ÿ = −ω² y − 2 ζ ω ẏ, and the steering for a lateral acceleration is L ÿ / v².
        double promptness = Math.min(1, PROMPT / latency);
        double frequency = FREQUENCY * Math.sqrt(promptness);
        double correction = -frequency * frequency * projection.offset() - 2 * DAMPING * frequency * drift;
        // The body turns by what the path does and by what the sideslip takes up: r = v κ − dβ/dt.
        double yawError = car.speed() * here.curvature() - sideslipRate / 2 + correction / speed - car.yawRate();
        return cornering(tick, projection.ahead(car.speed() * latency), latency).steer()
                + body.wheelbase() / speed * (correction / speed - sideslipRate + promptness * YAW_DAMPING * yawError);
    }

    private Command withPedals(double steer, Tick tick, PlanProjection projection) {
        var model = estimated.model();
        var car = tick.car();
        var engine = model.engine();
        double speed = car.speed();
        var soon = projection.ahead(speed * model.car().brakes().latency());
        double acceleration =
                soon.acceleration() + SPEED_GAIN * (projection.here().speed() - speed);
        double force = model.drivenMass() * acceleration
                + estimated
                        .envelope()
                        .resistance(
                                Demand.of(speed, car.ay(), -car.pose().roll()),
                                -car.pose().pitch());
        var command = estimated
                .pedals()
                .pedals(steer, force, tick, engine.nearestGear(tick.chassis().gear()));
        int gear = soon.acceleration() > 0 ? engine.strongestGear(speed) : engine.coastingGear(speed);
        return new Command(steer, command.throttle(), command.brake(), gear);
    }

    /** How the car will sit at a point that it reaches in so many seconds. */
    private Cornering cornering(Tick tick, Waypoint point, double seconds) {
        var model = estimated.model();
        var car = tick.car();
        double speed = Math.max(0, car.speed() + car.ax() * seconds);
        double push = model.car().body().mass() * (car.ax() + point.acceleration()) / 2 + model.drag(speed);
        return Cornering.of(
                model,
                Demand.turning(speed, point.curvature(), -car.pose().roll()),
                point.curvature(),
                push,
                tick.grip());
    }
}
