package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hotlap.api.Controller;
import org.hotlap.api.Localizer;
import org.hotlap.api.Planner;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FallbackTest {
    private final AtomicBoolean broken = new AtomicBoolean();

    @ParameterizedTest
    @EnumSource
    void aControllersFallbackHasTheCarWithinThreeTicks(StrategyFault fault) {
        try (var fixture = new DriverFixture("lvms")) {
            fixture.catalogue.add("bad", Controller.class, s -> fault.spoil(new PlainController(s), broken));
            fixture.use(Slot.CONTROLLER, StrategyChoice.of("bad").withFallback(StrategyChoice.of("plain")));
            long brokenAt = breakInCorner(fixture);
            fixture.drive(5);

            assertThat(firstInCharge(fixture, "plain") - brokenAt).isLessThan(3);
            assertThat(fixture.details(Kind.FALLBACK))
                    .singleElement()
                    .asString()
                    .containsPattern("controller: bad \\(bad 1.0.0\\) .*" + fault.cause + ".*; plain takes over");
            assertThat(fixture.speed()).isGreaterThan(65);
            assertThat(fixture.schedule.reproducible()).isEqualTo(fault != StrategyFault.HANG);
            fixture.assertUnharmed();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPlannersFallbackHasTheCarWithinThreePlanningTicks(StrategyFault fault) {
        try (var fixture = new DriverFixture("lvms")) {
            fixture.catalogue.add("bad", Planner.class, s -> fault.spoil(new LineFollower(s, 0.85), broken));
            fixture.use(Slot.PLANNER, StrategyChoice.of("bad").withFallback(StrategyChoice.of("line")));
            long brokenAt = breakInCorner(fixture);
            fixture.drive(5);

            assertThat(firstInCharge(fixture, "line") - brokenAt).isLessThan(12);
            assertThat(fixture.details(Kind.FALLBACK))
                    .singleElement()
                    .asString()
                    .containsPattern(fault.cause);
            assertThat(fixture.speed()).isGreaterThan(65);
            fixture.assertUnharmed();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lvms, plain",
        "lvms, line",
        "lvms, plain line",
        "lvms, exact",
        "lvms, empty",
        "road, plain line",
        "road, exact"
    })
    void withNoFallbackTheCarStopsOnTheTrack(String track, String bundles) {
        try (var fixture = new DriverFixture(track)) {
            fixture.driveIntoCorner();
            Stream.of(bundles.split(" ")).forEach(fixture.catalogue::remove);
            fixture.drive(16);

            assertThat(fixture.speed()).isZero();
            assertThat(fixture.details(Kind.SAFE_STOP)).isNotEmpty();
            assertThat(fixture.details(Kind.STRATEGY_FAILED))
                    .anyMatch(d -> d.endsWith("was uninstalled; there is no fallback"));
            fixture.assertUnharmed();
        }
    }

    @Test
    void aFallbackPlannerStandsByUntilItIsInCharge() {
        try (var fixture = new DriverFixture("lvms")) {
            var calls = new ArrayList<String>();
            fixture.catalogue.add("spare", Planner.class, s -> new Planner() {
                private final Planner line = new LineFollower(s, 0.85);

                @Override
                public Plan plan(Situation situation) {
                    calls.add("plan");
                    return line.plan(situation);
                }

                @Override
                public Plan standBy(Situation situation) {
                    calls.add("standBy");
                    return line.plan(situation);
                }
            });
            fixture.use(Slot.PLANNER, StrategyChoice.of("line").withFallback(StrategyChoice.of("spare")));
            fixture.drive(1);
            assertThat(calls).containsOnly("standBy");
            calls.clear();
            fixture.catalogue.remove("line");
            fixture.drive(1);
            assertThat(calls).containsOnly("plan");
        }
    }

    @Test
    void aStoppedCarDrivesOnOnceItHasAStrategyAgain() {
        try (var fixture = new DriverFixture("lvms")) {
            fixture.drive(1);
            fixture.catalogue.remove("line");
            fixture.drive(14);
            assertThat(fixture.speed()).isZero();

            fixture.catalogue.add("line", Planner.class, s -> new LineFollower(s, 0.85));
            fixture.drive(8);
            assertThat(fixture.speed()).isGreaterThan(25);
            assertThat(fixture.driver().status().concerns()).isEmpty();
        }
    }

    @Test
    void aFallbackThatHasTakenOverGetsItsOwnFallback() {
        try (var fixture = new DriverFixture("lvms")) {
            fixture.catalogue.add("first", Controller.class, PlainController::new);
            fixture.catalogue.add("second", Controller.class, PlainController::new);
            fixture.use(
                    Slot.CONTROLLER,
                    StrategyChoice.of("first")
                            .withFallback(StrategyChoice.of("second").withFallback(StrategyChoice.of("plain"))));
            for (var bundle : List.of("first", "second")) {
                fixture.drive(1);
                fixture.catalogue.remove(bundle);
            }
            fixture.drive(1);

            assertThat(fixture.details(Kind.FALLBACK)).last().asString().endsWith("plain takes over");
            assertThat(fixture.details(Kind.SAFE_STOP)).isEmpty();
        }
    }

    @Test
    void aLocalizerThatJumpsGivesWayAndComesBack() {
        try (var fixture = new DriverFixture("lvms")) {
            UnaryOperator<CarState> jump = car -> !broken.get()
                    ? car
                    : new CarState(
                            car.time(),
                            Pose.level(
                                    car.pose().x() + 8,
                                    car.pose().y(),
                                    car.pose().yaw()),
                            car.vx(),
                            car.vy(),
                            car.yawRate(),
                            0,
                            0,
                            0.02);
            fixture.catalogue.add("jumpy", Localizer.class, s -> DriverFixture.localizer(jump));
            fixture.use(Slot.LOCALIZER, StrategyChoice.of("jumpy").withFallback(StrategyChoice.of("exact")));
            breakInCorner(fixture);
            fixture.drive(2);
            assertThat(fixture.details(Kind.FALLBACK))
                    .singleElement()
                    .asString()
                    .contains("moved the car by");

            broken.set(false);
            fixture.drive(2);
            assertThat(fixture.details(Kind.SWAP)).containsExactly("localizer: exact to jumpy, which answers well");
            fixture.assertUnharmed();
        }
    }

    @Test
    void aPlannerThatIgnoresAStopLosesItsPlace() {
        try (var fixture = new DriverFixture("lvms")) {
            fixture.catalogue.add("deaf", Planner.class, s -> {
                var line = new LineFollower(s, 0.85);
                return now ->
                        line.plan(new Situation(now.car(), now.grip(), now.opponents(), now.current(), Orders.RACE));
            });
            fixture.use(Slot.PLANNER, StrategyChoice.of("deaf"));
            fixture.drive(1);
            fixture.ask(new Request.Stop());
            fixture.drive(15);

            assertThat(fixture.details(Kind.STRATEGY_FAILED))
                    .singleElement()
                    .asString()
                    .contains("under a limit of 0 m/s");
            assertThat(fixture.speed()).isZero();
            fixture.assertUnharmed();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, did not brake for the plan", "0, 1, braked against the plan"})
    void aControllerWhosePedalSticksLosesItsPlace(double throttle, double brake, String cause) {
        try (var fixture = new DriverFixture("road")) {
            fixture.catalogue.add("stuck", Controller.class, s -> {
                var plain = new PlainController(s);
                return tick -> {
                    var good = plain.control(tick);
                    return new Command(good.steer(), throttle, brake, good.gear());
                };
            });
            fixture.use(Slot.CONTROLLER, StrategyChoice.of("stuck").withFallback(StrategyChoice.of("plain")));
            fixture.drive(20);

            assertThat(fixture.details(Kind.FALLBACK))
                    .singleElement()
                    .asString()
                    .contains(cause);
            fixture.assertUnharmed();
        }
    }

    private long breakInCorner(DriverFixture fixture) {
        fixture.driveIntoCorner();
        assertThat(fixture.events).isEmpty();
        broken.set(true);
        return fixture.tick();
    }

    private static long firstInCharge(DriverFixture fixture, String strategy) {
        return fixture.answers.stream()
                .filter(a -> a.strategy().equals(strategy) && a.role() == Answer.Role.IN_CHARGE)
                .findFirst()
                .orElseThrow()
                .askedAt();
    }
}
