package org.hotlap.localizer.ekf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Wheels;
import org.junit.jupiter.api.Test;

class EkfLocalizerTest {
    private static final double SETTLED = 3;
    private static final Vector NAN = new Vector(Double.NaN, 0, 0);

    private final Drive drive = new Drive(70);

    /** The states of a drive on which each reading is tampered with or dropped, and GNSS is so many ticks late. */
    private static List<CarState> states(Drive drive, double seconds, int lateness, Function<Reading, Reading> tamper) {
        var localizer = Drive.localizer(Drive.TOP, Drive.SIDE, Drive.HEADING, Drive.IMU, Drive.WHEELS);
        var states = new ArrayList<CarState>();
        for (int tick = 0; tick <= seconds / Tick.PERIOD; tick++) {
            var prompt = drive.measuredAt(tick).stream().filter(reading -> !(reading instanceof Gnss));
            var late = tick < lateness
                    ? Stream.<Reading>empty()
                    : drive.measuredAt(tick - lateness).stream().filter(Gnss.class::isInstance);
            var fresh = Stream.concat(prompt, late)
                    .map(tamper)
                    .filter(Objects::nonNull)
                    .toList();
            localizer.locate(new Readings(tick * Tick.PERIOD, fresh)).ifPresent(states::add);
        }
        return states;
    }

    private List<CarState> settled(double seconds, Function<Reading, Reading> tamper) {
        return states(drive, seconds, 5, tamper).stream()
                .filter(state -> state.time() > SETTLED)
                .toList();
    }

    private static Function<Reading, Reading> fixes(double from, double to, UnaryOperator<Gnss> tamper) {
        return reading ->
                reading instanceof Gnss fix && fix.time() >= from && fix.time() < to ? tamper.apply(fix) : reading;
    }

    private static Gnss moved(Gnss fix, double east, Gnss.Solution solution, double claimed) {
        var at = fix.position();
        return new Gnss(
                fix.sensor(), fix.time(), new Vector(at.x() + east, at.y(), at.z()), fix.velocity(), solution, claimed);
    }

    private static Gnss jumped(Gnss fix) {
        return moved(fix, 5, fix.solution(), fix.positionError());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    @Test
    void findsPoseAndMotionThroughABankedTurn() {
        var states = settled(12, reading -> reading);
        assertThat(states).anyMatch(state -> state.pose().roll() < Math.toRadians(-19));
        assertThat(states).allSatisfy(state -> {
            var truth = drive.pose(state.time());
            double curvature = Drive.TRACK.curvature(70 * state.time());
            assertThat(drive.error(state)).isLessThan(0.06);
            assertThat(Angles.between(truth.yaw(), state.pose().yaw())).isCloseTo(0, within(Math.toRadians(0.3)));
            assertThat(state.pose().roll()).isCloseTo(truth.roll(), within(Math.toRadians(1)));
            assertThat(state.vx()).isCloseTo(70, within(0.1));
            assertThat(state.vy()).isCloseTo(0, within(0.35));
            assertThat(state.yawRate()).isCloseTo(70 * curvature, within(0.02));
            assertThat(state.ay()).isCloseTo(70 * 70 * curvature, within(1.5));
        });
    }

    @Test
    void fixesThatAre150MsLateGiveTheSameEstimateAsPromptOnes() {
        var until = fixes(1.8, 9, fix -> null);
        assertThat(last(states(drive, 2, 15, until)).pose())
                .isEqualTo(last(states(drive, 2, 0, until)).pose());
    }

    @Test
    void oneUnitThatJumpsOrDegradesForGoodChangesNothing() {
        for (UnaryOperator<Gnss> fault : List.<UnaryOperator<Gnss>>of(
                EkfLocalizerTest::jumped, fix -> moved(fix, 2, Gnss.Solution.SINGLE, 1.5))) {
            assertThat(settled(16, fixes(4, 99, fix -> fix.sensor().equals(Drive.TOP) ? fault.apply(fix) : fix)))
                    .allMatch(state -> drive.error(state) < 0.06 && state.positionError() < 0.05);
        }
    }

    @Test
    void bothUnitsJumpingForSecondsAreRiddenOut() {
        assertThat(settled(10, fixes(4, 8, EkfLocalizerTest::jumped))).allMatch(state -> drive.error(state) < 0.1);
    }

    @Test
    void aDisputeThatDragsOnIsOwnedUpTo() {
        var state = last(settled(15, fixes(4, 99, EkfLocalizerTest::jumped)));
        assertThat(drive.error(state)).isLessThan(0.3);
        assertThat(state.positionError()).isCloseTo(5, within(0.4));
    }

    @Test
    void withoutFixesItReckonsAndItsErrorGrowsToMatch() {
        var states = settled(16, fixes(8, 15, fix -> moved(fix, 500, Gnss.Solution.NONE, 0)));
        assertThat(states).allMatch(state -> drive.error(state) < Math.min(1, 3 * state.positionError()));
        assertThat(states)
                .filteredOn(state -> state.time() > 14 && state.time() < 15)
                .allMatch(state -> state.positionError() > 0.2);
        assertThat(last(states).positionError()).isLessThan(0.05);
    }

    @Test
    void withOnlyPoorFixesItDoesNotClaimToBeGood() {
        var state = last(states(drive, 10, 5, fixes(0, 99, fix -> moved(fix, 1.5, Gnss.Solution.SINGLE, 1.5))));
        assertThat(state.positionError()).isGreaterThan(drive.error(state) / 3);
    }

    @Test
    void afterAShockThatTheImuMisreadsItStartsAgain() {
        var states = settled(
                8,
                reading -> reading instanceof Imu imu && imu.time() > 4 && imu.time() < 4.1
                        ? new Imu(imu.sensor(), imu.time(), new Vector(-150, 90, 0), new Vector(0, 0, 4))
                        : reading);
        assertThat(states).anyMatch(state -> drive.error(state) > 1);
        assertThat(drive.error(last(states))).isLessThan(0.06);
    }

    @Test
    void readingsThatAreNoNumbersArePassedOver() {
        var states = settled(6, reading -> {
            if (Math.round(reading.time() / Tick.PERIOD) % 20 != 10) {
                return reading;
            }
            return reading instanceof Gnss fix
                    ? moved(fix, Double.NaN, fix.solution(), 0.02)
                    : reading instanceof Imu imu
                            ? new Imu(imu.sensor(), imu.time(), NAN, NAN)
                            : new Wheels(Drive.WHEELS, Double.NaN, 0, 0, 0, 0);
        });
        assertThat(states).isNotEmpty().allMatch(state -> drive.error(state) < 0.06);
    }

    @Test
    void atRestItWaitsForAHeadingAndThenStandsStill() {
        var parked = new Drive(0);
        var states =
                states(parked, 6, 5, reading -> reading instanceof Heading && reading.time() < 0.5 ? null : reading);
        assertThat(states.get(0).time()).isBetween(1.0, 1.1);
        assertThat(last(states).speed()).isLessThan(0.05);
        assertThat(Angles.between(parked.pose(0).yaw(), last(states).pose().yaw()))
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aCarWithoutAnImuIsRefused() {
        assertThatThrownBy(() -> Drive.localizer(Drive.TOP))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("IMU");
    }
}
