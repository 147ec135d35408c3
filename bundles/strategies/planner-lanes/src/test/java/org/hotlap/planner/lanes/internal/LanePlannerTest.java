package org.hotlap.planner.lanes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.hotlap.api.Display;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.driving.PlanCursor;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A car that follows its plans exactly, down the front straight of Indianapolis. */
class LanePlannerTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("ims");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    private static final double CYCLE = 0.04;
    private static final double START = -400;
    private static final Orders AT_40 = Orders.RACE.withSpeedLimit(40);

    private final Planner planner =
            new LanesStrategy().create(new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE), Settings.DEFAULTS);
    private final List<CarState> trail = new ArrayList<>();
    private CarState car =
            new CarState(0, TRACK.poseAt(START, LINE.offset(START), LINE.heading(START)), 40, 0, 0, 0, 0, 0);

    private static Opponent other(double s, double d, double speed) {
        var pose = TRACK.poseAt(s, d, TRACK.heading(s));
        return new Opponent(
                1,
                pose.x(),
                pose.y(),
                pose.yaw(),
                speed * Math.cos(pose.yaw()),
                speed * Math.sin(pose.yaw()),
                0,
                0,
                Covariance.round(0.05));
    }

    private static DoubleFunction<List<Opponent>> onTheLine(double ahead, double speed) {
        return t -> List.of(other(START + ahead + speed * t, LINE.offset(START + ahead + speed * t), speed));
    }

    private void drive(double seconds, Orders orders, DoubleFunction<List<Opponent>> traffic) {
        for (int i = 0; i < seconds / CYCLE; i++) {
            var plan = planner.plan(new Situation(car, 1, traffic.apply(car.time()), Optional.empty(), orders));
            var next = new PlanCursor(plan, car.pose()).ahead(Math.max(car.speed(), 0.01) * CYCLE);
            double speed = Math.max(car.speed() - 20 * CYCLE, Math.min(car.speed() + 6 * CYCLE, next.speed()));
            var pose = Pose.level(next.x(), next.y(), next.heading());
            car = new CarState(
                    car.time() + CYCLE,
                    pose,
                    speed,
                    0,
                    speed * next.curvature(),
                    0,
                    speed * speed * next.curvature(),
                    0);
            trail.add(car);
        }
    }

    private static RoadPoint place(CarState state) {
        return TRACK.toRoad(state.pose());
    }

    /** From our centre to that of the first opponent, along the road and across it. */
    private static RoadPoint apart(CarState state, DoubleFunction<List<Opponent>> traffic) {
        var opponent = traffic.apply(state.time()).get(0);
        var there = TRACK.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
        return new RoadPoint(
                TRACK.ahead(place(state).s(), there.s()),
                there.d() - place(state).d());
    }

    private void assertNeverNear(DoubleFunction<List<Opponent>> traffic) {
        assertThat(trail.stream().map(state -> apart(state, traffic)))
                .allMatch(gap -> Math.abs(gap.s()) > CAR.body().length() + 1
                        || Math.abs(gap.d()) > CAR.body().width() + 0.8);
    }

    @Test
    void aloneItMaintainsTheRaceLineAtTheSpeedLimit() {
        drive(8, AT_40, t -> List.of());
        assertThat(trail)
                .allMatch(state ->
                        Math.abs(place(state).d() - LINE.offset(place(state).s())) < 0.05);
        assertThat(car.speed()).isCloseTo(40, within(0.1));
    }

    @Test
    void forbiddenToPassItTrailsAtTheOrderedGapAndItsOwn() {
        var traffic = onTheLine(60, 30);
        drive(15, AT_40.following(25), traffic);
        assertThat(apart(car, traffic).s() - CAR.body().length()).isCloseTo(25 + 3, within(1.0));
        assertThat(car.speed()).isCloseTo(30, within(0.5));
    }

    @Test
    void allowedToPassItMergesOutSmoothlyAndBackAgain() {
        var traffic = onTheLine(60, 30);
        drive(16, AT_40, traffic);
        assertThat(apart(car, traffic).s()).isLessThan(-30);
        assertThat(place(car).d()).isCloseTo(LINE.offset(place(car).s()), within(0.1));
        assertNeverNear(traffic);
        for (int i = 1; i < trail.size(); i++) {
            assertThat(Math.abs(trail.get(i).ay() - trail.get(i - 1).ay()) / CYCLE)
                    .as("jerk")
                    .isLessThan(40);
        }
    }

    @Test
    void standingByItBeginsNoMergeAndTakesOverWithOneAtOnce() {
        drive(2, AT_40, t -> List.of());
        var situation = new Situation(car, 1, onTheLine(65, 30).apply(car.time()), Optional.empty(), AT_40);
        assertThat(furthestFromLine(planner.standBy(situation))).isLessThan(0.05);
        assertThat(furthestFromLine(planner.plan(situation))).isGreaterThan(2);
    }

    private static double furthestFromLine(Plan plan) {
        return plan.path().stream()
                .map(point -> TRACK.toRoad(Pose.level(point.x(), point.y(), point.heading())))
                .mapToDouble(place -> Math.abs(place.d() - LINE.offset(place.s())))
                .max()
                .orElseThrow();
    }

    /** A controller feeds the acceleration forward from a little way ahead, so a false one would undo the braking. */
    @Test
    void aPlanThatBrakesAtOnceNeverAsksForMoreThanTheEngineHas() {
        var plan =
                planner.plan(new Situation(car, 1, onTheLine(5.5, 39).apply(0), Optional.empty(), AT_40.following(0)));

        assertThat(plan.path().get(0).acceleration()).isLessThan(-10);
        assertThat(plan.path()).allMatch(point -> point.acceleration() < 9);
    }

    @Test
    void aParkedCarIsPassedEvenWhenPassingIsForbidden() {
        var traffic = onTheLine(150, 0);
        drive(8, AT_40.following(25), traffic);
        assertThat(apart(car, traffic).s()).isNegative();
        assertNeverNear(traffic);
    }

    @Test
    void itMovesIntoItsBand() {
        drive(8, AT_40.withBand(new Orders.Band(0.7, 1)), t -> List.of());
        var place = place(car);
        double right = TRACK.rightWidth(place.s());
        assertThat((place.d() + right) / (TRACK.leftWidth(place.s()) + right)).isBetween(0.7, 1.0);
    }

    @Test
    void itDoesNotMergeIntoItsBandThroughACarAlongside() {
        DoubleFunction<List<Opponent>> traffic =
                t -> List.of(other(START - 1 + 40 * t, LINE.offset(START + 40 * t) + 4, 40));
        drive(8, AT_40.withBand(new Orders.Band(0.7, 1)), traffic);
        assertNeverNear(traffic);
    }

    @Test
    void itStopsWhereAndWhenItIsTold() {
        drive(20, AT_40.stoppingAt(TRACK.wrap(START + 400)), t -> List.of());
        assertThat(car.speed()).isLessThan(0.3);
        assertThat(TRACK.ahead(START + 400, place(car).s())).isCloseTo(0, within(3.0));
        drive(3, AT_40, t -> List.of());
        assertThat(car.speed()).isGreaterThan(10);
        drive(4, Orders.RACE.withSpeedLimit(0), t -> List.of());
        assertThat(car.speed()).isLessThan(0.3);
    }

    /** What lost the paper's last pass: a car alongside was now ahead and now behind, and the speed flipped with it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCarThatJittersAlongsideDoesNotMakeTheSpeedFlip(boolean mayPass) {
        var random = new SplittableRandom(1);
        drive(1, AT_40, t -> List.of(other(START - 4 + 40 * t, LINE.offset(START + 40 * t) + 4, 40)));
        drive(
                6,
                mayPass ? AT_40 : AT_40.following(25),
                t -> List.of(other(START + 40 * t + random.nextDouble(-1, 1), LINE.offset(START + 40 * t) + 4, 40)));
        assertThat(trail).allMatch(state -> state.speed() > 39.5);
    }
}
