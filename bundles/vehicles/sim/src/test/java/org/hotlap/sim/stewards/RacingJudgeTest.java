package org.hotlap.sim.stewards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.Maths;
import org.hotlap.sim.stewards.Penalty.Offence;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.laps.Corners;
import org.hotlap.track.laps.Turns;
import org.hotlap.vehicle.RacingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripted cars on the longest straight of the built-in road course, and in the turn after it. */
class RacingJudgeTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("road");

    /** A race line in the middle of the road, at one speed, so that every turn's braking point is its entry. */
    private static final double SPEED = 30;

    private static final Line LINE = RaceLines.through(
            TRACK,
            new double[1000],
            DoubleStream.generate(() -> SPEED).limit(1000).toArray());
    private static final RightOfWay.Turn TURN = turnAfterTheLongestStraight();

    /** The front car reaches the turn at this time, in seconds. */
    private static final double AT_THE_TURN = 12;

    private static final RacingRules FIVE_SECONDS = new RacingRules(0.5, 1, 1, List.of(), 5);

    @Test
    void oneMoveAndTheReturnToTheLineAreAllowed() {
        assertThat(offences(t -> List.of(car(t, 0, move(t, 2, 3) - move(t, 6, 3)), car(t, -15, 0))))
                .isEmpty();
    }

    @Test
    void aSecondMoveIsWeavingOnlyWithACarCloseBehind() {
        DoubleUnaryOperator weave = t -> move(t, 2, 3) - move(t, 5, 6);

        assertThat(offences(t -> List.of(car(t, 0, weave.applyAsDouble(t)), car(t, -15, 0))))
                .containsExactly("a " + Offence.WEAVING);
        assertThat(offences(t -> List.of(car(t, 0, weave.applyAsDouble(t)), car(t, -60, 0))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-10, 3, 1", "0, 3, 0", "-10, -3, 0"})
    void aMoveTowardsTheAttackerIsAnOffenceUnderBraking(double acceleration, double attackerD, int offences) {
        assertThat(offences(t ->
                        List.of(car(t, 0, move(t, AT_THE_TURN - 1.3, 2.8), acceleration), car(t, -15, attackerD))))
                .hasSize(offences)
                .allMatch(("a " + Offence.MOVING_UNDER_BRAKING)::equals);
    }

    /** From an overlap of 0.9 m the rear car dives in too late; from 3.4 m it has a right to room. */
    @ParameterizedTest
    @CsvSource({"-4, b", "-1.5, a"})
    void theOverlapAtTheBrakingPointDecidesWhoAnswersForAContactInTheTurn(double behind, String atFault) {
        var stewards = race(
                FIVE_SECONDS,
                t -> List.of(
                        car(t, 0, TURN.inside() * move(t, AT_THE_TURN + 0.5, 2)),
                        car(t, t < AT_THE_TURN + 0.2 ? behind : -1.5, TURN.inside() * 3)));

        assertThat(stewards.standings())
                .filteredOn(car -> car.atFault() > 0)
                .extracting(Standing::name)
                .containsExactly(atFault);
    }

    @Test
    void pushingACarOffTheRoadIsAnOffenceWithoutAContact() {
        double edge = TRACK.leftWidth(place(5, 0));

        var stewards = race(
                FIVE_SECONDS,
                t -> List.of(car(t, 0, move(t, 4, edge - 2.2)), car(t, -1, 2.2 + move(t, 4, edge - 2.2))));

        assertThat(stewards.penalties()).singleElement().satisfies(penalty -> {
            assertThat(penalty.car() + " " + penalty.offence()).isEqualTo("a " + Offence.NO_ROOM);
            assertThat(penalty.seconds()).isEqualTo(5);
        });
        assertThat(stewards.standings()).allMatch(car -> car.collisions() == 0);
    }

    /** The rear car draws alongside at 2 s, and is clear at 4 s. */
    @ParameterizedTest
    @CsvSource({"1, 3, 0", "3, 9, 1"})
    void aPassIsListedWhereItWasMadeAndHasToBeginInAZone(double zoneFrom, double zoneTo, int penalties) {
        double length = CAR.body().length();
        var zone = new RacingRules.PassingZone(place(zoneFrom, 0), place(zoneTo, 0));

        var stewards = race(
                new RacingRules(0.5, 1, 1, List.of(zone), 5), t -> List.of(car(t, 0, 0), car(t, length * (t - 3), 3)));

        assertThat(stewards.passes()).singleElement().satisfies(pass -> {
            assertThat(pass.car() + " passed " + pass.passed() + " on lap " + pass.lap())
                    .isEqualTo("b passed a on lap 1");
            assertThat(pass.s()).isCloseTo(place(4, length), within(1.0));
        });
        assertThat(stewards.standings()).allMatch(car -> car.overtakes() == 0);
        assertThat(stewards.penalties()).hasSize(penalties);
    }

    @Test
    void aPenaltyCostsTheFirstCarOverTheLineItsWin() {
        var stewards = race(
                FIVE_SECONDS,
                t -> List.of(car(t, 0, move(t, 2, 3) - move(t, 5, 6) + move(t, 8, 3)), car(t, -15, 0)),
                3 * TRACK.length() / SPEED);

        assertThat(stewards.standings()).extracting(Standing::name).containsExactly("b", "a");
        assertThat(stewards.standings().get(1).finishTime().orElseThrow())
                .isLessThan(stewards.standings().get(0).finishTime().orElseThrow());
    }

    private static List<String> offences(DoubleFunction<List<GroundTruth>> cars) {
        return race(FIVE_SECONDS, cars).penalties().stream()
                .map(penalty -> penalty.car() + " " + penalty.offence())
                .toList();
    }

    private static Stewards race(RacingRules rules, DoubleFunction<List<GroundTruth>> cars) {
        return race(rules, cars, AT_THE_TURN + 2);
    }

    private static Stewards race(RacingRules rules, DoubleFunction<List<GroundTruth>> cars, double seconds) {
        var stewards = new Stewards(TRACK, LINE, List.of("a", "b"), cars.apply(0), 1, Optional.of(rules));
        for (int tick = 1; tick * Tick.PERIOD < seconds && !stewards.over(); tick++) {
            stewards.observe(tick * Tick.PERIOD, cars.apply(tick * Tick.PERIOD), false);
        }
        return stewards;
    }

    /** A move across the road that begins at a time and takes a second. */
    private static double move(double time, double begins, double distance) {
        return distance * Maths.clamp(time - begins, 0, 1);
    }

    private static double place(double time, double lead) {
        return TRACK.wrap(TURN.brakingPoint() + SPEED * (time - AT_THE_TURN) + lead);
    }

    private static GroundTruth car(double time, double lead, double d) {
        return car(time, lead, d, 0);
    }

    private static GroundTruth car(double time, double lead, double d, double acceleration) {
        var parked = GroundTruth.parked(TRACK, new RoadPoint(place(time, lead), d), CAR.body());
        var state = new CarState(time, parked.state().pose(), SPEED, 0, 0, acceleration, 0, 0);
        return new GroundTruth(state, parked.place(), CAR.body(), parked.command(), parked.machine());
    }

    private static RightOfWay.Turn turnAfterTheLongestStraight() {
        var corners = Corners.of(TRACK).all();
        int longest = IntStream.range(1, corners.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> corners.get(i).entry() - corners.get(i - 1).exit()))
                .orElseThrow();
        return Turns.of(TRACK, LINE).at(corners.get(longest).apex());
    }
}
