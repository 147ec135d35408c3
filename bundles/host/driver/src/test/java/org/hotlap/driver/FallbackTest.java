package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hotlap.api.Controller;
import org.hotlap.api.Localizer;
import org.hotlap.api.Planner;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.hands.PlainController;
import org.hotlap.driver.journal.Answer;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.journal.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FallbackTest {
    private final AtomicBoolean broken = new AtomicBoolean();

    @ParameterizedTest
    @EnumSource
    void aControllersFallbackHasTheCarWithinThreeTicks(Mischief mischief) {
        try (var outing = new Outing("lvms")) {
            outing.shop.add("bad", Controller.class, s -> mischief.spoil(new PlainController(s), broken));
            outing.use(Slot.CONTROLLER, Choice.of("bad").withFallback(Choice.of("plain")));
            long brokenAt = breakInCorner(outing);
            outing.drive(5);

            assertThat(firstInCharge(outing, "plain") - brokenAt).isLessThan(3);
            assertThat(outing.details(Kind.FALLBACK))
                    .singleElement()
                    .asString()
                    .containsPattern("controller: bad \\(bad 1.0.0\\) .*" + mischief.cause + ".*; plain takes over");
            assertThat(outing.speed()).isGreaterThan(65);
            assertThat(outing.schedule.reproducible()).isEqualTo(mischief != Mischief.HANG);
            outing.assertUnharmed();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPlannersFallbackHasTheCarWithinThreePlanningTicks(Mischief mischief) {
        try (var outing = new Outing("lvms")) {
            outing.shop.add("bad", Planner.class, s -> mischief.spoil(new LineFollower(s, 0.85), broken));
            outing.use(Slot.PLANNER, Choice.of("bad").withFallback(Choice.of("line")));
            long brokenAt = breakInCorner(outing);
            outing.drive(5);

            assertThat(firstInCharge(outing, "line") - brokenAt).isLessThan(12);
            assertThat(outing.details(Kind.FALLBACK)).singleElement().asString().containsPattern(mischief.cause);
            assertThat(outing.speed()).isGreaterThan(65);
            outing.assertUnharmed();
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
        try (var outing = new Outing(track)) {
            outing.driveIntoCorner();
            Stream.of(bundles.split(" ")).forEach(outing.shop::remove);
            outing.drive(16);

            assertThat(outing.speed()).isZero();
            assertThat(outing.details(Kind.SAFE_STOP)).isNotEmpty();
            assertThat(outing.details(Kind.STRATEGY_FAILED))
                    .anyMatch(d -> d.endsWith("was uninstalled; there is no fallback"));
            outing.assertUnharmed();
        }
    }

    @Test
    void aStoppedCarDrivesOnOnceItHasAStrategyAgain() {
        try (var outing = new Outing("lvms")) {
            outing.drive(1);
            outing.shop.remove("line");
            outing.drive(14);
            assertThat(outing.speed()).isZero();

            outing.shop.add("line", Planner.class, s -> new LineFollower(s, 0.85));
            outing.drive(8);
            assertThat(outing.speed()).isGreaterThan(25);
            assertThat(outing.driver().status().concerns()).isEmpty();
        }
    }

    @Test
    void aFallbackThatHasTakenOverGetsItsOwnFallback() {
        try (var outing = new Outing("lvms")) {
            outing.shop.add("first", Controller.class, PlainController::new);
            outing.shop.add("second", Controller.class, PlainController::new);
            outing.use(
                    Slot.CONTROLLER,
                    Choice.of("first").withFallback(Choice.of("second").withFallback(Choice.of("plain"))));
            for (var bundle : List.of("first", "second")) {
                outing.drive(1);
                outing.shop.remove(bundle);
            }
            outing.drive(1);

            assertThat(outing.details(Kind.FALLBACK)).last().asString().endsWith("plain takes over");
            assertThat(outing.details(Kind.SAFE_STOP)).isEmpty();
        }
    }

    @Test
    void aLocalizerThatJumpsGivesWayAndComesBack() {
        try (var outing = new Outing("lvms")) {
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
            outing.shop.add("jumpy", Localizer.class, s -> Outing.localizer(jump));
            outing.use(Slot.LOCALIZER, Choice.of("jumpy").withFallback(Choice.of("exact")));
            breakInCorner(outing);
            outing.drive(2);
            assertThat(outing.details(Kind.FALLBACK)).singleElement().asString().contains("moved the car by");

            broken.set(false);
            outing.drive(2);
            assertThat(outing.details(Kind.SWAP)).containsExactly("localizer: exact to jumpy, which answers well");
            outing.assertUnharmed();
        }
    }

    @Test
    void aPlannerThatIgnoresAStopLosesItsPlace() {
        try (var outing = new Outing("lvms")) {
            outing.shop.add("deaf", Planner.class, s -> {
                var line = new LineFollower(s, 0.85);
                return now ->
                        line.plan(new Situation(now.car(), now.grip(), now.opponents(), now.current(), Orders.RACE));
            });
            outing.use(Slot.PLANNER, Choice.of("deaf"));
            outing.drive(1);
            outing.ask(new Request.Stop());
            outing.drive(15);

            assertThat(outing.details(Kind.STRATEGY_FAILED))
                    .singleElement()
                    .asString()
                    .contains("under a limit of 0 m/s");
            assertThat(outing.speed()).isZero();
            outing.assertUnharmed();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, did not brake for the plan", "0, 1, braked against the plan"})
    void aControllerWhosePedalSticksLosesItsPlace(double throttle, double brake, String cause) {
        try (var outing = new Outing("road")) {
            outing.shop.add("stuck", Controller.class, s -> {
                var plain = new PlainController(s);
                return tick -> {
                    var good = plain.control(tick);
                    return new Command(good.steer(), throttle, brake, good.gear());
                };
            });
            outing.use(Slot.CONTROLLER, Choice.of("stuck").withFallback(Choice.of("plain")));
            outing.drive(20);

            assertThat(outing.details(Kind.FALLBACK)).singleElement().asString().contains(cause);
            outing.assertUnharmed();
        }
    }

    private long breakInCorner(Outing outing) {
        outing.driveIntoCorner();
        assertThat(outing.events).isEmpty();
        broken.set(true);
        return outing.tick();
    }

    private static long firstInCharge(Outing outing, String strategy) {
        return outing.answers.stream()
                .filter(a -> a.strategy().equals(strategy) && a.role() == Answer.Role.IN_CHARGE)
                .findFirst()
                .orElseThrow()
                .askedAt();
    }
}
