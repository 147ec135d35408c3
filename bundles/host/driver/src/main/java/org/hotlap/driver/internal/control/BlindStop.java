package org.hotlap.driver.internal.control;

import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Readings;
import org.hotlap.car.Envelope;
import org.hotlap.driver.internal.estimation.ActuatorState;
import org.hotlap.driver.internal.estimation.DeadReckoning;
import org.hotlap.driver.status.DriverSnapshot;

/** Reckons, plans and controls a stop, all by the host's own means. */
public final class BlindStop {
    /** Below this speed in m/s, this part of the brakes' force brings the car to rest and holds it. */
    private static final double CREEPING = 1.5;

    private static final double HOLDING_BRAKE = 0.1;

    private final Track track;
    private final double grip;
    private final DeadReckoning reckoning;
    private final ActuatorState actuators;
    private final StopPlanner stop;
    private final BackupController control;
    private final CommandGate gate;
    private CarState car;
    private RoadPoint place;
    private Command applied;

    public BlindStop(Setup setup, DriverSnapshot last, Command applied) {
        this.applied = applied;
        track = setup.track();
        grip = last.grip();
        car = last.car();
        place = last.place();
        reckoning = new DeadReckoning(setup.car(), track);
        var path = new StoppingPath(setup).from(car, place, last.plan().orElse(null));
        stop = new StopPlanner(new Envelope(setup.car()), grip, path);
        control = new BackupController(setup.car());
        gate = new CommandGate(setup.car());
        actuators = new ActuatorState(setup.car());
        actuators.follow(applied);
    }

    public Command drive(Readings readings) {
        for (var reading : readings.fresh()) {
            if (reading instanceof Chassis report) {
                actuators.hear(report);
            } else {
                reckoning.hear(reading);
            }
        }
        double time = readings.time();
        var chassis = actuators.at(time);
        car = reckoning.advance(car, place, chassis, time);
        place = track.toRoad(car.pose().x(), car.pose().y(), place.s());
        var tick = new Tick(car, grip, chassis, stop.plan(car), applied);
        var wanted = car.speed() < CREEPING ? new Command(applied.steer(), 0, HOLDING_BRAKE, 1) : control.control(tick);
        applied = gate.limit(wanted, tick);
        actuators.follow(applied);
        return applied;
    }

    public CarState car() {
        return car;
    }
}
