package org.hotlap.sim;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.physics.Dynamics;
import org.hotlap.sim.internal.sensors.SensorRig;
import org.hotlap.sim.stewards.Damage;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.View;
import org.hotlap.vehicle.Vehicle;

/** One entrant: its physics, its sensors, its faults and its flags. */
final class SimulatedCar {
    /** More than the engine burns at full power, in litres per metre. With no pit stops, the tank holds the whole race. */
    private static final double FUEL_PER_METRE = 0.001;

    private static final double FULL_TANK = 75;

    private final Track track;
    private final int index;
    private final Dynamics dynamics;
    private final SensorRig rig;
    private final Map<Fault, Double> faultEnds = new EnumMap<>(Fault.class);
    private Set<Fault> faults = Set.of();
    private FlagCodes signals = FlagCodes.GREEN;

    SimulatedCar(RaceSetup raceSetup, int index, SplittableRandom random) {
        var entrant = raceSetup.entrants().get(index);
        this.index = index;
        track = raceSetup.track();
        dynamics = new Dynamics(
                entrant.car(),
                entrant.plant(),
                track,
                raceSetup.environment(),
                Math.max(FULL_TANK, FUEL_PER_METRE * raceSetup.laps() * track.length()));
        rig = new SensorRig(SensorSuite.of(entrant.noise(), raceSetup.seed(), random));
    }

    void place(Grid.Slot slot) {
        dynamics.place(slot.place(), slot.heading(), slot.speed(), slot.curvature());
    }

    Vehicle vehicle(Supplier<List<GroundTruth>> truths, DoubleSupplier clock) {
        return new Vehicle() {
            @Override
            public List<Sensor> sensors() {
                return rig.sensors();
            }

            @Override
            public void listenTo(Set<Sensor> sensors) {
                rig.listenTo(sensors);
            }

            @Override
            public Readings read() {
                return rig.read(new View(clock.getAsDouble(), track, truths.get(), index, faults, signals));
            }

            @Override
            public void send(Command command) {
                dynamics.command(command);
            }
        };
    }

    void step(double time, double dragFactor, Damage damage) {
        if (!faults.isEmpty() && faultEnds.values().removeIf(end -> end <= time)) {
            faults = Set.copyOf(faultEnds.keySet());
        }
        switch (damage) {
            case NONE -> dynamics.step(dragFactor, faults);
            case CONTACT -> dynamics.skid();
            case BARRIER -> dynamics.halt();
        }
    }

    GroundTruth truth(double time) {
        return dynamics.truth(time);
    }

    void inject(Fault fault, double time, double duration) {
        faultEnds.merge(fault, time + duration, Math::max);
        faults = Set.copyOf(faultEnds.keySet());
        dynamics.onset(fault, time == 0);
    }

    void close() {
        dynamics.close();
    }

    boolean has(Fault fault) {
        return faults.contains(fault);
    }

    void show(FlagCodes shown) {
        signals = shown;
    }

    FlagCodes signals() {
        return signals;
    }
}
