package org.hotlap.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.sim.internal.navigation.Navigation;
import org.hotlap.sim.internal.objects.Radar;
import org.hotlap.sim.internal.objects.TrueObjectsSensor;
import org.hotlap.sim.internal.rendering.SceneSource;
import org.hotlap.sim.internal.sensors.ChassisSensor;
import org.hotlap.sim.internal.sensors.ConditionSensor;
import org.hotlap.sim.internal.sensors.RaceControlRadio;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.internal.sensors.TrueStateSensor;
import org.hotlap.sim.world.SensorNoise;

/** The sensors that a simulated AV-21 carries. Each has its own random numbers, so listening to one changes no other. */
final class SensorSuite {
    private SensorSuite() {}

    static List<SimulatedSensor> of(SensorNoise noise, long scenerySeed, SplittableRandom random) {
        var sensors = new ArrayList<SimulatedSensor>();
        sensors.add(new ChassisSensor());
        sensors.add(new ConditionSensor());
        sensors.add(new RaceControlRadio());
        sensors.add(new TrueStateSensor(noise, random.split()));
        sensors.add(new TrueObjectsSensor(noise, random.split()));
        sensors.addAll(Navigation.of(random.split()));
        sensors.addAll(Radar.all(random.split()));
        sensors.addAll(SceneSource.sensors(scenerySeed, random.split()));
        return sensors;
    }
}
