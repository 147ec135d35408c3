package org.hotlap.sim.internal.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.Noise;

/** The sensors that a simulated AV-21 carries. Each has its own random numbers, so listening to one changes no other. */
public final class Fittings {
    private Fittings() {}

    public static List<SimulatedSensor> of(Car car, Track track, Noise noise, SplittableRandom random) {
        var sensors = new ArrayList<SimulatedSensor>();
        sensors.add(new ChassisSensor());
        sensors.add(new ConditionSensor());
        sensors.add(new RaceControlRadio());
        sensors.add(new TrueStateSensor(noise, random.split()));
        sensors.add(new TrueObjectsSensor(noise, random.split()));
        return sensors;
    }
}
