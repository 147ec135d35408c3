package org.hotlap.drive.internal.watchdog;

import java.util.Set;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.safety.ActuatorState;
import org.hotlap.safety.CommandGate;
import org.hotlap.safety.DeadReckoning;
import org.hotlap.safety.GateRequests;
import org.hotlap.safety.supervision.EmergencyStop;

/** The watchdog's short pipeline: dead reckoning, the emergency stop along the last plan, and the gate. */
final class WatchdogDriver {
    private final Track track;
    private final double grip;
    private final DeadReckoning reckoning;
    private final ActuatorState actuators;
    private final EmergencyStop stop;
    private final CommandGate gate;
    private CarState car;
    private RoadPoint place;

    /** Takes over from a driver that was in this state, and had sent this command. */
    WatchdogDriver(Setup setup, DriverSnapshot last, Command sent) {
        track = setup.track();
        grip = last.grip();
        car = last.car();
        place = last.place();
        reckoning = new DeadReckoning(setup.car(), track);
        actuators = new ActuatorState(setup.car());
        actuators.follow(sent);
        stop = new EmergencyStop(setup);
        reckoning.follow(last.estimate());
        stop.follow(last.estimate());
        stop.begin(car, place, grip, last.plan().orElse(null));
        gate = new CommandGate(setup.car());
        gate.follow(last.estimate());
        gate.resumeFrom(sent);
    }

    /** Whether it has a use for a sensor. It can do without any, and does worse. */
    static boolean reads(Sensor sensor) {
        return Set.of(Sensor.Kind.CHASSIS, Sensor.Kind.WHEELS, Sensor.Kind.IMU).contains(sensor.kind());
    }

    /** The command for one tick. */
    Command drive(Readings readings) {
        for (var reading : readings.fresh()) {
            if (reading instanceof Chassis report) {
                actuators.accept(report);
            } else {
                reckoning.accept(reading);
            }
        }
        readings.latest(Wheels.class).ifPresent(gate::accept);
        var chassis = gate.corrected(actuators.at(readings.time()));
        car = reckoning.advance(car, place, chassis, readings.time());
        place = track.toRoad(car.pose().x(), car.pose().y(), place.s());
        var wanted = stop.control(new Tick(car, grip, chassis, stop.plan(car), gate.applied(chassis)));
        var requests = car.speed() < CommandGate.HOLDING_SPEED ? GateRequests.HOLD : GateRequests.NONE;
        var command = gate.apply(wanted, requests, car, grip, chassis);
        actuators.follow(command);
        return command;
    }

    /** Where it takes the car to be. */
    CarState car() {
        return car;
    }
}
