package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.sim.internal.physics.Dynamics;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** Steering alone, on the front straight of Indianapolis at 60 m/s and under half the brakes' grip. */
class StabilityControlTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("ims");
    private static final Sensor CHASSIS = new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD);

    private double mostSideslip;
    private double mostChange;

    private void drive(double amplitude, boolean bounded, double zeroError) {
        var stability = new StabilityControl(new EstimatedCar(CAR));
        var car = new Dynamics(CAR, TRACK, 50);
        car.place(new RoadPoint(-300, 0), TRACK.heading(-300), 60, 0);
        var applied = new Command(0, 0, 0, 6);
        for (double time = 0; time < 2; time += Tick.PERIOD) {
            var truth = car.truth(time);
            var chassis = new Chassis(CHASSIS, time, truth.machine().steer() + zeroError, 0, 0, 6, 0);
            double wanted = amplitude * Math.cos(2 * Math.PI * time) + zeroError;
            double steer = bounded ? stability.limit(wanted, new Feedback(truth.state(), 1, chassis, applied)) : wanted;
            applied = new Command(steer, 0, 0.15, 6);
            car.command(new Command(steer - zeroError, 0, applied.brake(), 6));
            car.step(1, Set.of());
            mostChange = Math.max(mostChange, time > 0.2 ? Math.abs(steer - wanted) : 0);
            mostSideslip = Math.max(
                    mostSideslip,
                    Math.abs(Math.atan2(truth.state().vy(), truth.state().vx())));
        }
    }

    @Test
    void aViolentSlalomSpinsTheCar() {
        drive(0.05, false, 0);

        assertThat(mostSideslip).isGreaterThan(0.4);
    }

    @Test
    void withinTheBoundsItDoesNot() {
        drive(0.05, true, 0);

        assertThat(mostSideslip).isBetween(0.02, 0.12);
    }

    @Test
    void aGentleOnePassesUntouchedThoughTheSteeringsZeroIsWrong() {
        drive(0.005, true, 0.01);

        assertThat(mostChange).isZero();
    }
}
