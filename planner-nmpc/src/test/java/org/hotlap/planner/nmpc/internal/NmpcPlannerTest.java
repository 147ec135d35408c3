package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Envelope;
import org.hotlap.optimal.Solver;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NmpcPlannerTest {
    enum Trouble {
        SUCCESS_WITH_NAN,
        FAILURE,
        OUT_OF_ITERATIONS_FAR_FROM_A_SOLUTION
    }

    private Trouble trouble;
    private boolean startedFromNaN;

    private final NmpcPlanner planner = NmpcScenes.planner(sqp -> guess -> {
        startedFromNaN |= !guess.isFinite();
        if (trouble == null) {
            return sqp.solve(guess);
        }
        guess.states()[5][1] += trouble == Trouble.SUCCESS_WITH_NAN ? Double.NaN : 50;
        return switch (trouble) {
            case SUCCESS_WITH_NAN -> Solver.Status.CONVERGED;
            case FAILURE -> Solver.Status.FAILED;
            case OUT_OF_ITERATIONS_FAR_FROM_A_SOLUTION -> Solver.Status.UNFINISHED;
        };
    });

    @ParameterizedTest
    @EnumSource
    void aBadSolveKeepsTheRestOfTheLastPlanAndDoesNotSeedTheNext(Trouble kind) {
        var good = planner.plan(NmpcScenes.at(0, 100, 60));
        trouble = kind;
        var kept = planner.plan(NmpcScenes.at(0.2, 112, 60));
        trouble = null;
        var next = planner.plan(NmpcScenes.at(0.24, 114.4, 60));

        assertThat(good.path()).endsWith(kept.path().toArray(Waypoint[]::new));
        assertThat(kept.path().get(0).time()).isBetween(0.1, 0.2);
        assertThat(next.path().get(0).time()).isEqualTo(0.24);
        assertThat(startedFromNaN).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void badSolvesForHalfASecondHandOverToTheFallback(Trouble kind) {
        planner.plan(NmpcScenes.at(0, 100, 60));
        trouble = kind;
        planner.plan(NmpcScenes.at(0.48, 129, 60));
        assertThatThrownBy(() -> planner.plan(NmpcScenes.at(0.52, 131, 60))).hasMessageContaining("no plan for 0.5 s");
    }

    @Test
    void aFirstPlanWhoseLastStepGoesAstrayIsSolvedAgain() {
        var solves = new AtomicInteger();
        var unlucky = NmpcScenes.planner(sqp -> guess -> {
            sqp.solve(guess);
            guess.states()[5][1] += solves.incrementAndGet() == 8 ? 3 : 0;
            return Solver.Status.UNFINISHED;
        });
        assertThat(unlucky.plan(NmpcScenes.at(0, 100, 60)).path()).isNotEmpty();
        assertThat(solves).hasValue(9);
    }

    @Test
    void pullsAwayFromRest() {
        var plan = planner.plan(NmpcScenes.at(0, 100, 0));
        assertThat(plan.path().get(plan.path().size() - 1).speed()).isGreaterThan(10);
        double halfLock = NmpcScenes.CAR.steering().maxAngle() / 2;
        assertThat(plan.inputs())
                .allMatch(input -> Math.abs(input.steer()) < halfLock && Double.isFinite(input.force()));
    }

    @Test
    void aCarThatIsTooFastForATurnBeyondTheHorizonKeepsNoReserveOfGrip() {
        var track = Tracks.load("road");
        var line = RaceLines.minimumCurvature(track, NmpcScenes.CAR, 0.5);
        var cautious = new NmpcPlannerStrategy()
                .create(new Setup(track, line, NmpcScenes.CAR, List.of(), 1, Display.NONE), Settings.DEFAULTS);
        double fastest = IntStream.range(0, (int) track.length())
                .asDoubleStream()
                .boxed()
                .max(Comparator.comparingDouble(line::speed))
                .orElseThrow();

        double s = fastest - 90;
        double speed = line.speed(s);
        var state = new CarState(0, track.poseAt(s, line.offset(s), line.heading(s)), speed, 0, 0, 0, 0, 0);
        var grip = new GripMap(track.length(), new double[] {1}, new double[] {0.4});

        var plan = cautious.plan(
                new Situation(state, 0.4, List.of(), Optional.empty(), Orders.RACE, CarEstimate.AS_FILED, grip));

        var later = plan.path().stream()
                .filter(point -> point.time() >= 2)
                .findFirst()
                .orElseThrow();
        double cautiously = new Envelope(NmpcScenes.CAR).withGrip(0.4).braking((speed + later.speed()) / 2, 0, 0, 0);
        assertThat((speed - later.speed()) / later.time()).isGreaterThan(0.95 * cautiously);
    }

    @Test
    void brakesAsHardAsTheCarCanForAStopThatItCannotMake() {
        var track = Tracks.load("ims");
        var line = RaceLines.minimumCurvature(track, NmpcScenes.CAR, 0.5);
        var hurried = new NmpcPlannerStrategy()
                .create(new Setup(track, line, NmpcScenes.CAR, List.of(), 1, Display.NONE), Settings.DEFAULTS);
        double s = 1700;
        var state = new CarState(0, track.poseAt(s, line.offset(s), line.heading(s)), 60, 0, 0, 0, 0, 0);
        var stop = new Situation(state, 1, List.of(), Optional.empty(), Orders.RACE.stoppingAt(s + 10));

        hurried.plan(stop);
        assertThat(hurried.plan(stop).path())
                .filteredOn(point -> point.time() > 0.3 && point.time() < 1.5)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(
                                -point.acceleration() / new Envelope(NmpcScenes.CAR).braking(point.speed(), 0, 0, 0))
                        .isBetween(0.9, 1.0));
    }

    @Test
    void aPlanAtRestStillShowsTheRoad() {
        var now = NmpcScenes.at(0, 100, 0);
        var path = planner.plan(new Situation(now.car(), 1, List.of(), Optional.empty(), Orders.RACE.withSpeedLimit(0)))
                .path();
        assertThat(path).hasSizeGreaterThan(3).allMatch(point -> point.speed() == 0 && point.acceleration() == 0);
    }

    @Test
    void aCarJustPastTheStartLineIsAheadAndIsKeptClearOf() {
        double s = NmpcScenes.TRACK.length() - 15;
        var plan = planner.plan(NmpcScenes.at(0, s, 60, NmpcScenes.opponent(15, 50)));
        var end = plan.path().get(plan.path().size() - 1);
        assertThat(end.time()).isCloseTo(3, within(1e-9));
        for (var point : plan.path()) {
            var other = NmpcScenes.opponent(15 + 50 * point.time(), 50);
            assertThat(Math.hypot(point.x() - other.x(), point.y() - other.y())).isGreaterThan(2.5);
        }
    }
}
