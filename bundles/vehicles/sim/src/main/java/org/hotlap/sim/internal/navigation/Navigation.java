package org.hotlap.sim.internal.navigation;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.sim.internal.sensors.SimulatedSensor;

/** The AV-21's navigation sensors, where it carries them. */
public final class Navigation {
    private Navigation() {}

    public static List<SimulatedSensor> of(Car car, SplittableRandom random) {
        return List.of(
                new GnssReceiver("gnss-top", new Pose(-0.3, 0, 1.1, 0, 0, 0), 0.04, true, random.split()),
                new GnssReceiver("gnss-bottom", new Pose(0.3, 0.6, 0.55, 0, 0, 0), 0.06, false, random.split()),
                new HeadingReceiver(random.split()),
                new InertialUnit(new Pose(0.25, -0.1, 0.3, 0, 0, 0), random.split()),
                new WheelEncoders(random.split()));
    }
}
