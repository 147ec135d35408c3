package org.hotlap.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.physics.Slipstream;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.stewards.Damage;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.sim.stewards.Pass;
import org.hotlap.sim.stewards.Penalty;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.sim.stewards.Stewards;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.vehicle.Vehicle;

/** A race in the simulator. Each tick, every car's driver reads and sends through its vehicle, and then the world steps. */
public final class Simulation {
    private final Track track;
    private final List<SimulatedCar> cars = new ArrayList<>();
    private final List<GroundTruth> parked;
    private final Stewards stewards;
    private List<GroundTruth> truths;
    private long ticks;

    public Simulation(RaceSetup raceSetup) {
        track = raceSetup.track();
        var random = new SplittableRandom(raceSetup.seed());
        var grid = Grid.of(raceSetup, random.split());
        try {
            for (int i = 0; i < grid.size(); i++) {
                cars.add(new SimulatedCar(raceSetup, i, random.split()));
                cars.get(i).place(grid.get(i));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        parked = raceSetup.obstacles().stream()
                .map(place -> GroundTruth.parked(
                        track, place, raceSetup.entrants().get(0).car().body()))
                .toList();
        truths = gather();
        stewards = new Stewards(
                track,
                raceSetup.line(),
                raceSetup.entrants().stream().map(Entrant::name).toList(),
                truths,
                raceSetup.laps(),
                raceSetup.rules());
    }

    /** The car at a place on the grid, as its driver sees it. */
    public Vehicle vehicle(int car) {
        return cars.get(car).vehicle(this::truths, this::time);
    }

    /** Moves the world on by one tick. */
    public void step() {
        for (int i = 0; i < cars.size(); i++) {
            cars.get(i).step(time(), Slipstream.dragFactor(track, truths, i), stewards.damage(i));
        }
        ticks++;
        truths = gather();
        stewards.observe(time(), truths, signals(0).slowsEveryCar());
    }

    /** In seconds since the start. */
    public double time() {
        return ticks * Tick.PERIOD;
    }

    public GroundTruth truth(int car) {
        return truths.get(car);
    }

    /** Every car in grid order, and then the parked ones. */
    public List<GroundTruth> truths() {
        return truths;
    }

    /** Gives a car a fault from now on, for so many seconds or for ever. */
    public void inject(int car, Fault fault, double duration) {
        cars.get(car).inject(fault, time(), duration);
    }

    /** Whether a car has a fault now. */
    public boolean has(int car, Fault fault) {
        return cars.get(car).has(fault);
    }

    /** Sets what race control shows a car from now on. Until then it is green. */
    public void show(int car, FlagCodes signals) {
        cars.get(car).show(signals);
    }

    /** What race control shows a car. */
    public FlagCodes signals(int car) {
        return cars.get(car).signals();
    }

    /** Keeps the race open for cars at rest until a time, because something that may move them is still to come. */
    public void holdOpenUntil(double time) {
        stewards.holdOpenUntil(time);
    }

    /** Whether every car has finished, crashed, or made no progress for ten seconds. */
    public boolean over() {
        return stewards.over();
    }

    /** In order of position. */
    public List<Standing> standings() {
        return stewards.standings();
    }

    /** How far a car is past the start line in metres, counting all its laps. */
    public double distance(int car) {
        return stewards.distance(car);
    }

    /** Whether a car has touched another or the barrier, and no longer responds to commands. */
    public boolean wrecked(int car) {
        return stewards.damage(car) != Damage.NONE;
    }

    /** Whether a car has turned into the pit lane, or started there, and has not left it. */
    public boolean inPits(int car) {
        return stewards.inPits(car);
    }

    /** Every pass so far, those of the first lap too. */
    public List<Pass> passes() {
        return stewards.passes();
    }

    public List<Penalty> penalties() {
        return stewards.penalties();
    }

    /** The contacts, excursions, overtakes and penalties so far, in order of time. */
    public List<Incident> incidents() {
        return stewards.incidents();
    }

    /** The sensors that a simulated car has in any race. */
    public static List<Sensor> sensors() {
        return SensorSuite.of(SensorNoise.USUAL, 0, new SplittableRandom(0)).stream()
                .map(SimulatedSensor::sensor)
                .toList();
    }

    /** Frees what the plants hold outside the JVM. The built-in one holds nothing. */
    public void close() {
        cars.forEach(SimulatedCar::close);
    }

    private List<GroundTruth> gather() {
        var all = new ArrayList<GroundTruth>(cars.size() + parked.size());
        for (var car : cars) {
            all.add(car.truth(time()));
        }
        all.addAll(parked);
        return Collections.unmodifiableList(all);
    }
}
