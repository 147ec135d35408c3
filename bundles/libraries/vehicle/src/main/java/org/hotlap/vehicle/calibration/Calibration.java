package org.hotlap.vehicle.calibration;

import java.util.List;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.vehicle.Vehicle;

/**
 * One car's calibration. The stack sees the car through it, so no strategy knows of the steering's zero or the offset.
 *
 * @param sensors all that the car has, with their mounts and lenses
 * @param steeringZero the road-wheel angle that the car has to be sent to run straight
 * @param steeringReversed whether a positive angle turns it to the right
 * @param gnssOffset what is added to each fix to bring it into the survey's frame, in metres
 */
public record Calibration(List<Sensor> sensors, double steeringZero, boolean steeringReversed, Vector gnssOffset) {
    public Calibration {
        sensors = List.copyOf(sensors);
    }

    /** With these sensors, and nothing to correct. */
    public static Calibration of(List<Sensor> sensors) {
        return new Calibration(sensors, 0, false, new Vector(0, 0, 0));
    }

    /** A command as the car has to be sent it. */
    public Command toCar(Command command) {
        return new Command(
                sign() * command.steer() + steeringZero,
                command.throttle(),
                command.brake(),
                command.gear(),
                command.engineOff(),
                command.pushToPass());
    }

    /** Readings as the stack is to see them. */
    public Readings fromCar(Readings readings) {
        return new Readings(
                readings.time(), readings.fresh().stream().map(this::corrected).toList());
    }

    /** A simulated car as the stack believes it to be. Its sensors stay where they are: only their labels change. */
    public Vehicle over(Vehicle car) {
        return equals(of(car.sensors())) ? car : new CalibratedVehicle(this, car);
    }

    /** A reading as coming from the calibration's sensor. Those of the car's own bus have no calibration, and stay as they are. */
    public static Reading labelled(Reading reading, Sensor label) {
        double time = reading.time();
        if (reading instanceof Gnss fix) {
            return new Gnss(label, time, fix.position(), fix.velocity(), fix.solution(), fix.positionError());
        } else if (reading instanceof Heading heading) {
            return new Heading(label, time, heading.yaw(), heading.error());
        } else if (reading instanceof Imu imu) {
            return new Imu(label, time, imu.acceleration(), imu.angularVelocity());
        } else if (reading instanceof Cloud cloud) {
            return new Cloud(label, time, cloud.points(), cloud.timeOffsets());
        } else if (reading instanceof Image image) {
            return new Image(label, time, image.width(), image.height(), image.rgb());
        } else if (reading instanceof ObjectList list) {
            return new ObjectList(label, time, list.objects());
        }
        return reading;
    }

    private Reading corrected(Reading reading) {
        if (reading instanceof Chassis unit) {
            return unit.withSteer(sign() * (unit.steer() - steeringZero));
        }
        if (reading instanceof Gnss fix) {
            var at = fix.position();
            var moved = new Vector(at.x() + gnssOffset.x(), at.y() + gnssOffset.y(), at.z() + gnssOffset.z());
            return new Gnss(fix.sensor(), fix.time(), moved, fix.velocity(), fix.solution(), fix.positionError());
        }
        return reading;
    }

    private int sign() {
        return steeringReversed ? -1 : 1;
    }
}
