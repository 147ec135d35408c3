package org.hotlap.safety.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.Envelope;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the long straight of Indianapolis, where no turn is near. */
class SupervisorTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("ims");
    private static final Setup SETUP =
            new Setup(TRACK, RaceLines.through(TRACK, CAR, new double[800]), CAR, List.of(), 1, Display.NONE);
    private static final double S = IntStream.range(0, 400)
            .mapToDouble(i -> 10.0 * i)
            .filter(s -> DoubleStream.of(-200, 0, 200, 400, 600)
                    .allMatch(ahead -> Math.abs(TRACK.curvature(s + ahead)) < 1e-4))
            .findFirst()
            .orElseThrow();

    private final TrafficRule traffic = new TrafficRule(SETUP);
    private final Supervisor supervisor = new Supervisor(SETUP, traffic);

    @Test
    void aFollowerMayDraftUnlessAFlagOrAHazardCouldMakeTheLeaderBrake() {
        var leader = car(1, 8, 0, 50);

        assertThat(review(plan(50, 0, 0), false, leader).objection()).isNull();
        assertThat(review(plan(50, 0, 0), true, leader).objection()).contains("behind car 1");
        assertThat(review(plan(50, 0, 0), false, leader, car(2, 190, 0, 0)).objection())
                .contains("behind car 1");
    }

    @Test
    void theGapUnderAFlagCoversTheTimeToAnswerBraking() {
        review(plan(50, 0, 0), true, car(1, 60, 0, 50));

        assertThat(traffic.followingGap() / 50).isBetween(CAR.brakes().latency(), 0.5);
    }

    @Test
    void theEmergencyPlanStopsShortOfABlockedRoad() {
        var wall = IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> car(i + 3, 55, 2.6 * i, 0))
                .toArray(Opponent[]::new);
        var decision = review(plan(35, 0, 0), false, wall);

        assertThat(decision.objection()).contains("at rest");
        var rest = decision.plan().path().stream()
                .filter(p -> p.speed() == 0)
                .findFirst()
                .orElseThrow();
        assertThat(TRACK.toRoad(rest.x(), rest.y(), S).s() - S)
                .isLessThan(55 - CAR.body().length());
    }

    @Test
    void whereBrakingIsNotEnoughItSwerves() {
        var plan = review(plan(60, 0, 0), false, car(1, 75, 0, 0)).plan();

        var beside = new PlanProjection(plan, TRACK.poseAt(S + 75, 0, TRACK.heading(S)));
        assertThat(Math.abs(beside.offset())).isBetween(CAR.body().width(), 6.0);
    }

    @Test
    void aPlanMayNotCloseInOnACarAlongsideOrCutInAheadOfAFastOne() {
        assertThat(review(plan(50, 0, 0), false, car(1, 1, 3, 50)).objection()).isNull();
        assertThat(review(plan(50, 0, 0.04), false, car(1, 1, 3, 50)).objection())
                .contains("alongside");
        assertThat(review(plan(10, 0, 0.15), false, car(2, -150, 3, 65)).objection())
                .contains("cuts in ahead of car 2");
    }

    @Test
    void aCarThatSpinsAheadCountsAcrossTheWholeRoad() {
        var beside = car(1, 50, 5, 45);
        var spinning = new Opponent(
                1, beside.x(), beside.y(), beside.yaw() + 1, beside.vx(), beside.vy(), 3, 0, beside.covariance());
        assertThat(review(plan(70, 0, 0), false, beside).objection()).isNull();
        var decision = review(plan(70, 0, 0), false, spinning);
        assertThat(decision.objection()).contains("behind car 1");
        assertThat(decision.plan().path().get(0).acceleration()).isLessThan(-10);
    }

    @Test
    void aSlideLastsUntilTheCarIsNearlyAtRest() {
        assertThat(DoubleStream.of(9, 20, 9, 3).mapToObj(speed -> {
                    var moving = car(1, 50, 5, speed);
                    review(
                            plan(30, 0, 0),
                            false,
                            new Opponent(
                                    1,
                                    moving.x(),
                                    moving.y(),
                                    moving.yaw() + 1,
                                    moving.vx(),
                                    moving.vy(),
                                    3,
                                    0,
                                    moving.covariance()));
                    return traffic.cars().get(0).isOutOfControl();
                }))
                .containsExactly(false, true, true, false);
    }

    @Test
    void movingInBehindACarTakesMoreRoomThanFollowingIt() {
        double following = leastLead(0, 0);
        assertThat(leastLead(0.03, 2.4) - following).isBetween(1.0, 4.0);
    }

    @Test
    void aPlanMayNotMoveIntoACarsLaneWhileTheirEndsOverlap() {
        var passing = car(1, CAR.body().length() + 0.05, 2.15, 52.5);

        assertThat(review(plan(50, 0, 0), false, passing).objection()).isNull();
        assertThat(review(plan(50, 0, 0.05), false, passing).objection()).contains("behind car 1");
    }

    @Test
    void aPlanWhoseSpeedsRunBelowZeroIsTakenToStop() {
        assertThat(review(plan(50, -20, 0), false).objection()).isNull();
    }

    @Test
    void aPlanThatStartsFarFromTheCarIsJoinedOnlyWithNoCarAlongside() {
        var state = new CarState(0, TRACK.poseAt(S, -2, TRACK.heading(S)), 50, 0, 0, 0, 0, 0);
        for (double ahead : new double[] {80, 1}) {
            var other = List.of(car(1, ahead, 3.5, 50));
            traffic.observe(new SupervisorInput(
                    state, new RoadPoint(S, -2), other, GripMap.uniform(1), 1, CarEstimate.AS_FILED, false));

            var driven = supervisor.review(plan(50, 0, 0), false, true).plan();

            assertThat(new PlanProjection(driven, state.pose()).offset()).isCloseTo(ahead > 1 ? -2 : 0, within(0.05));
        }
    }

    @Test
    void aFastPathGoesOnTurningAsTheCarDoes() {
        var turning = new CarState(0, TRACK.poseAt(S, 0, TRACK.heading(S)), 40, 0, 0.2, 0, 8, 0);

        var path = new StoppingPaths(SETUP).from(turning, new RoadPoint(S, 0), 120, StoppingPaths.Move.ALONG_ROAD);

        assertThat(40 * 40 * path.get(1).curvature()).isBetween(2.0, 8.0);
        assertThat(path.get(path.size() - 1).d()).isBetween(-0.01, 0.01);
    }

    @Test
    void aCarThatIsLeavingASlowTurnIsNoHazardToThoseBrakingForIt() {
        var road = Tracks.load("road");
        var setup = new Setup(road, RaceLines.through(road, CAR, new double[800]), CAR, List.of(), 1, Display.NONE);
        var turns = TurnSpeeds.of(setup);
        double apex = IntStream.range(0, (int) road.length())
                .boxed()
                .min(Comparator.comparingDouble(s -> turns.speed(turns.cell(s))))
                .orElseThrow();
        double slowest = turns.speed(turns.cell(apex));

        assertThat(leadersFullBrakingTo(setup, apex, slowest)).isInfinite();
        assertThat(leadersFullBrakingTo(setup, apex, slowest / 3)).isZero();
    }

    /** Of a car at 45 m/s before a turn, with another one past that turn at a speed. */
    private static double leadersFullBrakingTo(Setup setup, double apex, double speed) {
        var road = setup.track();
        double s = apex - 120;
        var cars = List.of(carOn(road, 1, s + 20, 0, 45), carOn(road, 2, apex + 60, 0, speed));
        var rule = new TrafficRule(setup);
        var state = new CarState(0, road.poseAt(s, 0, road.heading(s)), 45, 0, 0, 0, 0, 0);
        rule.observe(new SupervisorInput(
                state, new RoadPoint(s, 0), cars, GripMap.uniform(1), 1, CarEstimate.AS_FILED, false));
        return rule.cars().get(0).fullBrakingTo;
    }

    @Test
    void aSlowPathGoesOnTurningAsTheCarDoesAndKeepsWithinTheSteering() {
        var turning = new CarState(0, TRACK.poseAt(S, 0, TRACK.heading(S)), 8, 0, 0.6, 0, 4.8, 0);
        var path = new StoppingPaths(SETUP).from(turning, new RoadPoint(S, 0), 30, StoppingPaths.Move.ALONG_ROAD);
        assertThat(path.get(0).curvature()).isEqualTo(0.6 / 8);
        for (int i = 1; i < path.size(); i++) {
            double seconds = (path.get(i).distance() - path.get(i - 1).distance()) / 8;
            double steered = CAR.body().wheelbase()
                    * (path.get(i).curvature() - path.get(i - 1).curvature());
            assertThat(Math.abs(steered) / seconds).isLessThan(CAR.steering().maxRate());
            assertThat(Math.abs(path.get(i).curvature())).isLessThan(CAR.tightestCurvature());
        }
        assertThat(Math.abs(path.get(path.size() - 1).d())).isLessThan(1);
    }

    @Test
    void aCrawlingCarThatTurnsIntoOneAtRestIsStoppedWhateverItsPlanSays() {
        var beside = List.of(car(1, 2, 2.2, 0));
        for (double yawRate : new double[] {0, 0.28}) {
            var state = new CarState(0, TRACK.poseAt(S, 0, TRACK.heading(S)), 3, 0, yawRate, 0, 0, 0);
            traffic.observe(new SupervisorInput(
                    state, new RoadPoint(S, 0), beside, GripMap.uniform(1), 1, CarEstimate.AS_FILED, false));
            var decision = supervisor.review(plan(3, 0, 0), false, true);
            assertThat(decision.objection() != null).isEqualTo(yawRate > 0);
            assertThat(decision.plan().path().get(0).acceleration() < 0).isEqualTo(yawRate > 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.45, 2})
    void aCarAtRestIsTakenRoundAStoppedOneHoweverNearTheEdgeItStands(double room) {
        double d = TRACK.leftWidth(S) - CAR.body().width() / 2 - room;
        var pose = TRACK.poseAt(S, d, TRACK.heading(S));
        var staying = new Plan(List.of(
                new Waypoint(0, pose.x(), pose.y(), pose.yaw(), 0, 0, 0),
                new Waypoint(
                        60,
                        pose.x() + 30 * Math.cos(pose.yaw()),
                        pose.y() + 30 * Math.sin(pose.yaw()),
                        pose.yaw(),
                        0,
                        0,
                        0)));

        var driven = staying;
        for (double time : new double[] {0, 5}) {
            traffic.observe(new SupervisorInput(
                    new CarState(time, pose, 0, 0, 0, 0, 0, 0),
                    new RoadPoint(S, d),
                    List.of(car(1, 13, d, 0)),
                    GripMap.uniform(1),
                    1,
                    CarEstimate.AS_FILED,
                    false));
            driven = supervisor.review(staying, false, true).plan();
        }

        var beside = new PlanProjection(driven, TRACK.poseAt(S + 13, d, TRACK.heading(S)));
        assertThat(beside.offset()).isGreaterThan(CAR.body().width());
        assertThat(beside.here().speed()).isPositive();
    }

    @Test
    void hardBrakingIsEasedOnlyWithACarCloseBehind() {
        assertThat(review(plan(50, -15, 0), false).objection()).isNull();

        var eased = review(plan(50, -15, 0), false, car(1, -12, 0, 50));
        assertThat(eased.objection()).contains("car 1 close behind");
        assertThat(eased.plan().path().get(0).acceleration()).isEqualTo(-5);
    }

    @Test
    void aCarThatIsLostForAMomentStillCountsAndAGhostDoesNot() {
        var memory = new OpponentMemory();
        memory.withLost(List.of(car(1, 30, 0, 0)), 0);
        memory.withLost(List.of(car(1, 30, 0, 0), car(2, 60, 0, 0)), 2);

        assertThat(memory.withLost(List.of(), 2.5)).extracting(Opponent::id).containsExactly(1);
        assertThat(memory.withLost(List.of(), 3.5)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 200})
    void theSightSpeedStopsWithinTheRangeByTheFullEnvelope(double range) {
        review(plan(50, 0, 0), false);
        var sight = new SightSpeed(SETUP);
        double speed = sight.toStop(range, traffic.input());
        System.out.printf(
                "%.0f m: stops from %.0f m/s, steers clear from %.0f m/s%n",
                range, speed, sight.toSteerClear(range, traffic.input()));

        var envelope = Envelope.forDriving(CAR);
        double distance = 0.3 * speed;
        for (double v = speed; v > 0; v -= 0.01 * envelope.braking(Math.max(v, 1), 0, 0, 0)) {
            distance += 0.01 * v;
        }
        assertThat(distance).isBetween(0.8 * range, range - CAR.body().length());
    }

    /** Of a slower car at a d, from centre to centre, at which a plan at an angle to the road is passed. */
    private static double leastLead(double angle, double d) {
        return DoubleStream.iterate(30, lead -> lead - 0.25)
                .takeWhile(lead -> new SupervisorTest()
                                .review(plan(50, 0, angle), false, car(1, lead, d, 42))
                                .objection()
                        == null)
                .min()
                .orElseThrow();
    }

    private Supervisor.Decision review(Plan plan, boolean flagged, Opponent... others) {
        var first = plan.path().get(0);
        var state = new CarState(0, TRACK.poseAt(S, 0, first.heading()), first.speed(), 0, 0, 0, 0, 0);
        traffic.observe(new SupervisorInput(
                state, new RoadPoint(S, 0), List.of(others), GripMap.uniform(1), 1, CarEstimate.AS_FILED, flagged));
        return supervisor.review(plan, false, true);
    }

    /** Three seconds along a straight line, at an angle to the road. */
    private static Plan plan(double speed, double acceleration, double angle) {
        var start = TRACK.toWorld(S, 0);
        double heading = TRACK.heading(S) + angle;
        return new Plan(IntStream.range(0, 31)
                .mapToObj(i -> {
                    double time = 0.1 * i;
                    double distance = time * (speed + acceleration * time / 2);
                    return new Waypoint(
                            time,
                            start.x() + distance * Math.cos(heading),
                            start.y() + distance * Math.sin(heading),
                            heading,
                            0,
                            speed + acceleration * time,
                            acceleration);
                })
                .toList());
    }

    private static Opponent car(int id, double ahead, double d, double speed) {
        return carOn(TRACK, id, S + ahead, d, speed);
    }

    private static Opponent carOn(Track track, int id, double s, double d, double speed) {
        var at = track.toWorld(s, d);
        double yaw = track.heading(s);
        return new Opponent(
                id, at.x(), at.y(), yaw, speed * Math.cos(yaw), speed * Math.sin(yaw), 0, 0, Covariance.round(0.05));
    }
}
