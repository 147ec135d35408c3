package org.hotlap.driver.internal.hands;

import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Envelope;
import org.hotlap.driver.internal.senses.DeadReckoning;
import org.hotlap.driver.status.Outlook;

/** Reckons, plans and controls a stop, all by the host's own means. */
public final class BlindStop {
    /** In seconds: a report of the actuators that is older is replaced by what they were asked for. */
    private static final double FRESH = 0.1;

    /** Below this speed in m/s, this part of the brakes' force brings the car to rest and holds it. */
    private static final double CREEPING = 1.5;

    private static final double HOLDING_BRAKE = 0.1;

    private final Track track;
    private final double grip;
    private final DeadReckoning reckoning;
    private final OwnStop stop;
    private final OwnControl control;
    private final Guard guard;
    private CarState car;
    private RoadPoint place;
    private Command applied;
    private Chassis chassis;

    public BlindStop(Setup setup, Outlook last, Command applied) {
        this.applied = applied;
        track = setup.track();
        grip = last.grip();
        car = last.car();
        place = last.place();
        reckoning = new DeadReckoning(setup.car(), track);
        var path = new StoppingPath(setup).from(car, place, last.plan().orElse(null));
        stop = new OwnStop(new Envelope(setup.car()), grip, path);
        control = new OwnControl(setup.car());
        guard = new Guard(setup.car());
        chassis =
                assumed(new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD), Double.NEGATIVE_INFINITY);
    }

    public Command drive(Readings readings) {
        for (var reading : readings.fresh()) {
            if (reading instanceof Chassis report) {
                chassis = report;
            } else {
                reckoning.hear(reading);
            }
        }
        double time = readings.time();
        var actuators = time - chassis.time() < FRESH ? chassis : assumed(chassis.sensor(), time);
        car = reckoning.advance(car, place, actuators, time);
        place = track.toRoad(car.pose().x(), car.pose().y(), place.s());
        var tick = new Tick(car, grip, actuators, stop.plan(car), applied);
        var wanted = car.speed() < CREEPING ? new Command(applied.steer(), 0, HOLDING_BRAKE, 1) : control.control(tick);
        applied = guard.limit(wanted, tick);
        return applied;
    }

    public CarState car() {
        return car;
    }

    private Chassis assumed(Sensor sensor, double time) {
        return new Chassis(sensor, time, applied.steer(), applied.throttle(), applied.brake(), applied.gear(), 0);
    }
}
