package org.hotlap.sim.internal.navigation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.sim.internal.sensors.SimulatedSensor;

/** The AV-21's navigation sensors, where it carries them. */
public final class Navigation {
    private Navigation() {}

    public static List<SimulatedSensor> of(SplittableRandom random) {

        var noise = Stream.generate(random::split).limit(5).toList();
        double driftYaw = random.nextDouble(2 * Math.PI);
        return List.of(
                new GnssReceiver("gnss-top", new Pose(-0.3, 0, 1.1, 0, 0, 0), 0.04, true, driftYaw, noise.get(0)),
                new GnssReceiver("gnss-bottom", new Pose(0.3, 0.6, 0.55, 0, 0, 0), 0.06, false, driftYaw, noise.get(1)),
                new HeadingReceiver(noise.get(2)),
                new InertialUnit(new Pose(0.25, -0.1, 0.3, 0, 0, 0), noise.get(3)),
                new WheelEncoders(noise.get(4)));
    }
}
