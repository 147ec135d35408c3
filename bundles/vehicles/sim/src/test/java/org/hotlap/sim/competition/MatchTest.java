package org.hotlap.sim.competition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.car.Body;
import org.hotlap.car.CarFile;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two cars that are put where the test wants them, on a lap of 1,000 m that is 14 m wide. Red is on pole. */
class MatchTest {
    private static final Body BODY = CarFile.load("av21").body();
    private static final double INNER = 2;
    private static final double OUTER = 10;

    private final Match match = new Match(1000, List.of("red", "blue"), List.of(40.0, 50.0));
    private double distance;

    private int attacker() {
        return match.signals(0).vehicleFlag() == VehicleFlag.ATTACKER.code() ? 0 : 1;
    }

    /** The defender drives on, and the attacker is so far ahead of it, centre to centre. */
    private void see(double driven, double ahead, double attackerAt, double defenderAt, double overspeed) {
        distance += driven;
        double speed = match.signals(0).roundSpeed();
        var attacker = new Competitor(distance + ahead, attackerAt, 14, speed + 5, BODY, false);
        var defender = new Competitor(distance, defenderAt, 14, speed + overspeed, BODY, false);
        match.watch(0, attacker() == 0 ? List.of(attacker, defender) : List.of(defender, attacker));
    }

    private void lineUp() {
        assertThat(match.signals(0).trackFlag()).isEqualTo(TrackFlag.GREEN.code());
        see(100, -30, INNER, INNER, 0);
        assertThat(match.signals(0).trackFlag()).isEqualTo(TrackFlag.WAVING_GREEN.code());
    }

    private void pass() {
        lineUp();
        see(300, 0, OUTER, INNER, 0);
        see(300, 36, OUTER, INNER, 0);
        see(100, 40, INNER, INNER, 0);
    }

    private void fallShort() {
        lineUp();
        see(1990, -20, OUTER, INNER, 0);
        see(20, -20, OUTER, INNER, 0);
    }

    private void swapPlaces() {
        assertThat(match.signals(0).roundSpeed()).isLessThan(40);
        see(300, 40, OUTER, INNER, 0);
    }

    @Test
    void rolesAlternateAndTheSpeedRisesWhenBothHavePassed() {
        IntStream.range(0, 4).forEach(i -> pass());
        assertThat(match.attempts().stream().map(a -> a.attacker() + " " + a.roundSpeed() + " " + a.passed()))
                .containsExactly("blue 40.0 true", "red 40.0 true", "blue 50.0 true", "red 50.0 true");
        assertThat(match.outcome()).isEqualTo("a draw: both cars passed in every round");
        assertThat(match.signals(0).trackFlag()).isEqualTo(TrackFlag.CHEQUERED.code());
    }

    @Test
    void theCarThatFailsToAnswerAPassLoses() {
        pass();
        fallShort();
        assertThat(match.winner()).contains("blue");
    }

    @Test
    void afterAFailureTheCarsSwapPlacesAndTheOtherCanWin() {
        fallShort();
        swapPlaces();
        pass();
        assertThat(match.winner()).contains("red");
    }

    @Test
    void twoFailuresAreADraw() {
        fallShort();
        swapPlaces();
        fallShort();
        assertThat(match.over()).isTrue();
        assertThat(match.winner()).isEmpty();
    }

    @Test
    void theFlagWaitsUntilTheDefenderIsInsideAndUpToSpeed() {
        see(100, -30, INNER, INNER, -5);
        see(100, -30, INNER, OUTER, 0);
        see(100, -200, INNER, INNER, 0);
        lineUp();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 34, 2, 2, 0, false, within 1 m",
        "10, 0, 4.5, 2, 0, false, within 1 m",
        "2010, 34, 10, 2, 0, false, within two laps",
        "10, -20, 12, 8, 0, true, left the inside lane",
        "10, -20, 10, 2, 3, true, exceeded"
    })
    void foulsAreCalled(
            double driven,
            double ahead,
            double attackerAt,
            double defenderAt,
            double overspeed,
            boolean passed,
            String reason) {
        lineUp();
        see(driven, ahead, attackerAt, defenderAt, overspeed);
        assertThat(match.attempts())
                .singleElement()
                .matches(a -> a.passed() == passed && a.reason().contains(reason));
    }

    @Test
    void aPassWithTheDoorLeftOpenDoesNotCount() {
        lineUp();
        see(300, 40, OUTER, INNER, 0);
        assertThat(match.attempts()).isEmpty();
        see(510, 90, OUTER, INNER, 0);
        assertThat(match.attempts())
                .singleElement()
                .matches(a -> !a.passed() && a.reason().contains("door"));
    }
}
