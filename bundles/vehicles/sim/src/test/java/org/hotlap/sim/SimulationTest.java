package org.hotlap.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.sim.internal.physics.Slipstream;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.RaceLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Car AV21 = CarFile.load("av21");
    private static final Track ROAD = new CircularTrack(1e6, 7, 0);
    /** Only its speed is read. A line round the whole of {@link #ROAD} would fill the heap. */
    private static final Line STEADY_LINE = RaceLines.through(
            new CircularTrack(500, 7, 0),
            new double[400],
            DoubleStream.generate(() -> 80).limit(400).toArray());

    @Test
    void carsThatIgnoreEachOtherCollideAndTheRaceEndsByItself() {
        // The third car starts in the first one's column.
        var race = race(3, Start.ROLLING);
        while (!race.over()) {
            race.vehicle(0).send(new Command(0, 0, 0, 3));
            race.vehicle(1).send(new Command(0, 0, 0.2, 3));
            race.vehicle(2).send(new Command(0, 0.6, 0, 3));
            race.step();
        }
        assertThat(race.incidents())
                .singleElement()
                .satisfies(contact ->
                        assertThat(contact.car() + " " + contact.detail()).startsWith("2 hit 0"));
        assertThat(race.standings())
                .extracting(Standing::status)
                .containsExactlyInAnyOrder(Standing.Status.CRASHED, Standing.Status.CRASHED, Standing.Status.STOPPED);
    }

    @Test
    void nothingHoldsACarOnTheTrack() {
        var race = race(1, Start.ROLLING);
        race.vehicle(0).send(new Command(0.02, 0.3, 0, 3));
        while (!race.over()) {
            race.step();
        }
        assertThat(race.incidents())
                .extracting(Incident::kind)
                .containsExactly(Incident.Kind.OFF_TRACK, Incident.Kind.COLLISION);
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 0.835", "10, 1, 0.9175", "10, 3, 1", "70, 0, 1", "-10, 0, 1"})
    void theDraftIsThePapers(double behind, double aside, double dragFactor) {
        assertThat(Slipstream.dragFactor(ROAD, List.of(flatOut(100 - behind, aside), flatOut(100, 0)), 0))
                .isCloseTo(dragFactor, within(1e-9));
    }

    @Test
    void aSensorThatNobodyListensToStaysSilent() {
        var vehicle = race(1, Start.STANDING).vehicle(0);
        assertThat(vehicle.read().fresh())
                .isNotEmpty()
                .allMatch(reading -> reading.sensor().kind() == Sensor.Kind.CHASSIS);
    }

    private static GroundTruth flatOut(double s, double d) {
        var parked = GroundTruth.parked(ROAD, new RoadPoint(s, d), AV21.body());
        return new GroundTruth(
                new CarState(0, parked.state().pose(), 82.7, 0, 0, 0, 0, 0),
                parked.place(),
                parked.body(),
                parked.command(),
                parked.machine());
    }

    private static Simulation race(int cars, Start start) {
        return new Simulation(new RaceSetup(
                ROAD,
                STEADY_LINE,
                IntStream.range(0, cars)
                        .mapToObj(i -> new Entrant("" + i, AV21))
                        .toList(),
                List.of(),
                start,
                1,
                1));
    }
}
