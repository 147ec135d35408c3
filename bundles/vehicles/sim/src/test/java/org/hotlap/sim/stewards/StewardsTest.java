package org.hotlap.sim.stewards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.Maths;
import org.hotlap.sim.CircularTrack;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.RaceLines;
import org.hotlap.vehicle.RacingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StewardsTest {
    private static final Track TRACK = new CircularTrack(4000 / (2 * Math.PI), 7, 0);
    private static final Line LINE = RaceLines.through(
            TRACK, new double[400], DoubleStream.generate(() -> 80).limit(400).toArray());
    private static final Body BODY = CarFile.load("av21").body();

    @Test
    void lapsRunFromLineToLineAndTheRollUpIsNone() {
        var standing = race(3, t -> List.of(at(-30 + 80 * t, 0))).standings().get(0);
        assertThat(standing.laps()).hasSize(3).allSatisfy(lap -> assertThat(lap).isCloseTo(50, within(1e-6)));
        assertThat(standing.status()).isEqualTo(Standing.Status.FINISHED);
    }

    @Test
    void aCarJustPastTheLineLeadsOneJustShortOfIt() {
        var stewards = race(2, t -> List.of(at(Math.min(3995, -20 + 80 * t), 0), at(Math.min(4005, -10 + 80 * t), 0)));
        assertThat(stewards.standings()).extracting(Standing::name).containsExactly("b", "a");
        assertThat(stewards.distance(1) - stewards.distance(0)).isCloseTo(10, within(1e-6));
        assertThat(stewards.standings()).allMatch(car -> car.status() == Standing.Status.STOPPED);
    }

    @Test
    void aCarThatTurnsInOnOneAlongsideAnswersForTheContact() {
        // b draws level at 10 s, and a closes in on it when b is 2 m ahead.
        var stewards =
                race(1, t -> List.of(at(-10 + 50 * t, Maths.clamp(2 * (t - 10.5), 0, 1.2)), at(-30 + 52 * t, 3)));

        assertThat(stewards.standings())
                .allMatch(car -> car.collisions() == 1
                        && car.status() == Standing.Status.CRASHED
                        && car.atFault() == (car.name().equals("a") ? 1 : 0));
    }

    @ParameterizedTest
    @CsvSource({"1.96, 0", "1.90, 1"})
    void outlinesDecideContact(double aside, int collisions) {
        assertThat(race(1, t -> List.of(at(-10 + 50 * t, 0), at(-30 + 52 * t, aside)))
                        .standings()
                        .get(0)
                        .collisions())
                .isEqualTo(collisions);
    }

    @ParameterizedTest
    @CsvSource({"6.0, 0, 0", "6.1, 0, 1", "-6.1, 0, 1", "5.8, 0.15, 1"})
    void oneCornerPastAnEdgeIsOffTrack(double d, double askew, int excursions) {
        assertThat(race(1, t -> List.of(at(-10 + 80 * t, d, askew)))
                        .standings()
                        .get(0)
                        .offTrack())
                .isEqualTo(excursions);
    }

    @ParameterizedTest
    @CsvSource({"20, 5, 0", "60, 1.9, 0", "60, 2.1, 2"})
    void anOvertakeCountsAfterTheFirstLapOnceItHasLastedTwoSeconds(double from, double lasting, int overtakesBothWays) {
        var stewards = race(
                2, t -> List.of(at(-10 + 80 * t, -2), at(-20 + 80 * t + (t > from && t < from + lasting ? 16 : 0), 2)));
        assertThat(stewards.standings().stream().mapToInt(Standing::overtakes).sum())
                .isEqualTo(overtakesBothWays);
    }

    @ParameterizedTest
    @CsvSource({"4, b", "15, a"})
    void aLeaderThatBrakesHardWithoutCauseIsBlamed(double braking, String atFault) {
        var stewards = race(1, t -> {
            double braked = Maths.clamp(t - 5, 0, 80 / braking);
            var leader = at(-10 + 80 * Math.min(t, 5) + braked * (80 - braking * braked / 2), 0);
            var state = new CarState(t, leader.state().pose(), 80 - braking * braked, 0, 0, t > 5 ? -braking : 0, 0, 0);
            return List.of(
                    new GroundTruth(state, leader.place(), BODY, leader.command(), leader.machine()),
                    at(-20 + 80 * t, 0));
        });

        assertThat(stewards.standings())
                .filteredOn(car -> car.atFault() > 0)
                .extracting(Standing::name)
                .containsExactly(atFault);
    }

    private static Stewards race(int laps, DoubleFunction<List<GroundTruth>> cars) {
        var stewards = new Stewards(
                TRACK,
                LINE,
                List.of("a", "b").subList(0, cars.apply(0).size()),
                cars.apply(0),
                laps,
                Optional.of(RacingRules.USUAL));
        for (int tick = 1; !stewards.over(); tick++) {
            stewards.observe(tick * Tick.PERIOD, cars.apply(tick * Tick.PERIOD), false);
        }
        return stewards;
    }

    private static GroundTruth at(double s, double d) {
        return at(s, d, 0);
    }

    private static GroundTruth at(double s, double d, double askew) {
        var parked = GroundTruth.parked(TRACK, new RoadPoint(s, d), BODY);
        return new GroundTruth(
                new CarState(0, TRACK.poseAt(s, d, TRACK.heading(s) + askew), 0, 0, 0, 0, 0, 0),
                parked.place(),
                BODY,
                parked.command(),
                parked.machine());
    }
}
