package org.hotlap.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** The radar and the simulator's own list, on a car that stands on a level straight with parked cars ahead. */
class ObjectSensorsTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("ims");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);

    private static Simulation simulation(SensorNoise noise, List<RoadPoint> parked) {
        var entrant = new Entrant("red", CAR, Double.POSITIVE_INFINITY, noise);
        return new Simulation(new RaceSetup(TRACK, LINE, List.of(entrant), parked, Start.STANDING, 1, 1));
    }

    /** The lists of twenty seconds, with a car 40 m ahead and another right behind that one. */
    private static List<List<Detection>> lists(String name, SensorNoise noise, Fault... faults) {
        var own = simulation(noise, List.of()).truth(0).place();
        var simulation =
                simulation(noise, List.of(new RoadPoint(own.s() + 40, own.d()), new RoadPoint(own.s() + 60, own.d())));
        Stream.of(faults).forEach(fault -> simulation.inject(0, fault, 99));
        var vehicle = simulation.vehicle(0);
        vehicle.listenTo(Set.copyOf(vehicle.sensors().stream()
                .filter(sensor -> sensor.name().equals(name))
                .toList()));
        var lists = new ArrayList<List<Detection>>();
        for (int tick = 0; tick < 2000; tick++) {
            vehicle.read().latest(ObjectList.class).ifPresent(list -> lists.add(list.objects()));
            simulation.step();
        }
        return lists;
    }

    /** How many objects a list has, on average, within a metre of a point straight ahead. */
    private static double found(List<List<Detection>> lists, double ahead) {
        var point = new Vector(ahead, 0, 0);
        return lists.stream()
                        .flatMap(List::stream)
                        .filter(object -> object.centre().planDistance(point) < 1)
                        .count()
                / (double) lists.size();
    }

    private static double meanSize(List<List<Detection>> lists) {
        return lists.stream().mapToInt(List::size).average().orElseThrow();
    }

    @Test
    void theRadarSeesTheTailOfTheFirstCarAndNotTheOneThatItHides() {
        var lists = lists("radar-front", SensorNoise.USUAL);
        double tail = 40 - 2 - CAR.body().length() / 2;
        assertThat(found(lists, tail)).isBetween(0.85, 0.97);
        assertThat(found(lists, tail + 20)).isLessThan(0.01);
        assertThat(meanSize(lists)).as("with the barriers' echoes").isGreaterThan(2.5);
    }

    @Test
    void theTrueListMissesAndInventsAsOftenAsItIsToldTo() {
        assertThat(meanSize(lists("true-objects", SensorNoise.USUAL))).isEqualTo(2);
        var lists = lists("true-objects", new SensorNoise(1, 1, 0.25, 3));
        assertThat(found(lists, 40)).isCloseTo(0.75, within(0.06));
        assertThat(meanSize(lists)).isCloseTo(2 * 0.75 + 3, within(0.25));
    }

    @Test
    void ghostsLingerForSeveralLists() {
        var sightings = lists("true-objects", SensorNoise.USUAL, Fault.GHOST_DETECTIONS).stream()
                .flatMap(List::stream)
                .filter(object -> object.id().orElseThrow() > 2)
                .collect(Collectors.groupingBy(Detection::id, Collectors.counting()));
        assertThat(sightings).hasSizeBetween(35, 85);
        assertThat(Collections.max(sightings.values())).isGreaterThan(5);
    }
}
