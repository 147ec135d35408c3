package org.hotlap.driver.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.RightOfWay.Owner;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.laps.Turns;
import org.hotlap.vehicle.RacingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our car and one opponent on the way into the first turn of the built-in road course. */
class RightOfWayRulesTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("road");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    private static final Setup SETUP = new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE);
    private static final RightOfWay.Turn TURN = Turns.of(TRACK, LINE).at(0);
    private static final double SPEED = 50;

    private RightOfWayRules rules = new RightOfWayRules(SETUP, RacingRules.USUAL);

    @Test
    void theBrakingPointIsWhereTheRaceLineIsFastest() {
        double point = TURN.brakingPoint();

        assertThat(LINE.speed(point)).isGreaterThan(LINE.speed(point - 20)).isGreaterThan(LINE.speed(point + 20) + 2);
    }

    /** A lead of 2.4 m is an overlap of half a car, which is too close to call. */
    @ParameterizedTest
    @CsvSource({"4, OURS", "2.4, SHARED", "-1, SHARED", "-2.4, THEIRS"})
    void theOverlapAtTheBrakingPointDecidesTheWholeTurn(double lead, Owner owner) {
        assertThat(right(TURN.brakingPoint() - 10, lead).decided()).isFalse();
        right(TURN.brakingPoint() + 1, lead);

        var inTheTurn = right(TURN.apex(), Math.copySign(1, lead));

        assertThat(inTheTurn.decided()).isTrue();
        assertThat(inTheTurn.owner()).isEqualTo(owner);
        assertThat(inTheTurn.side()).isEqualTo(1);
        assertThat(inTheTurn.room())
                .isEqualTo(owner == Owner.OURS ? 0 : CAR.body().width());
    }

    @Test
    void anOwnerThatIsDrawnLevelWithSharesTheTurn() {
        right(TURN.brakingPoint() + 1, 8);

        assertThat(right(TURN.apex(), 0).owner()).isEqualTo(Owner.SHARED);
    }

    @Test
    void oneDefensiveMoveIsAllowedAndNoneFromTheBrakingPoint() {
        double s = TURN.brakingPoint() - 200;
        double away = -Math.signum(LINE.offset(s));
        for (int k = 0; k <= 30; k++) {
            assertThat(orders(s + k, LINE.offset(s + k) + away * 0.1 * k, 15)
                            .rightOfWay()
                            .get(0)
                            .mayDefend())
                    .isTrue();
        }
        assertThat(orders(s + 40, LINE.offset(s + 40) + away * 2, 15)
                        .rightOfWay()
                        .get(0)
                        .mayDefend())
                .isTrue();
        assertThat(orders(s + 41, LINE.offset(s + 41) + away * 2, 15)
                        .rightOfWay()
                        .get(0)
                        .mayDefend())
                .as("after coming back")
                .isFalse();

        rules = new RightOfWayRules(SETUP, RacingRules.USUAL);
        assertThat(right(TURN.brakingPoint() + 1, 15).mayDefend()).isFalse();
    }

    @Test
    void outsideAPassingZoneOnlyAPassThatHasBegunMayGoOn() {
        rules = new RightOfWayRules(
                SETUP, new RacingRules(0.5, 1, 1, List.of(new RacingRules.PassingZone(TRACK.length() - 100, 120)), 0));

        assertThat(orders(20, 0, -15).mayPass()).isTrue();
        assertThat(orders(130, 0, -15).mayPass()).isFalse();
        assertThat(orders(130, 0, -3).mayPass()).isTrue();
    }

    private RightOfWay right(double front, double lead) {
        return orders(front + Math.min(0, lead), -1.5, lead).towards(1).orElseThrow();
    }

    /** With our car at a place, and the opponent so far behind it and 3 m to its left. */
    private Orders orders(double s, double d, double lead) {
        var own = new CarState(0, TRACK.poseAt(s, d, TRACK.heading(s)), SPEED, 0, 0, 0, 0, 0);
        var at = TRACK.toWorld(s - lead, d + 3);
        double yaw = TRACK.heading(s - lead);
        var other = new Opponent(
                1, at.x(), at.y(), yaw, SPEED * Math.cos(yaw), SPEED * Math.sin(yaw), 0, 0, Covariance.round(0.05));
        return rules.apply(Orders.RACE, own, new RoadPoint(TRACK.wrap(s), d), List.of(other));
    }
}
