package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Controller;
import org.hotlap.api.Planner;
import org.hotlap.api.Tracker;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.Latency;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Answer.Role;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandOverTest {
    private static final double BIAS = 0.001;

    private final DriverFixture fixture = new DriverFixture("ims");

    @AfterEach
    void everyInstanceLetsGoOfItsBundle() {
        fixture.close();
        assertThat(fixture.catalogue.holds).hasValue(0);
    }

    @Test
    void aNewControllerProvesItselfAndTakesOverWithoutAStep() {
        fixture.catalogue.add("steady", Controller.class, s -> tick -> new Command(0, 1, 0, 6));
        fixture.catalogue.add("biased", Controller.class, s -> tick -> new Command(BIAS, 0, 0, 6));
        fixture.use(Slot.CONTROLLER, StrategyChoice.of("steady"));
        fixture.drive(0.1);
        var outcome = fixture.driver().request(new Request.Swap(Slot.CONTROLLER, StrategyChoice.of("biased")));
        fixture.drive(0.5);

        assertThat(outcome.join().detail()).isEqualTo("controller: steady to biased");
        assertThat(fixture.answers.stream()
                        .filter(a -> a.strategy().equals("biased"))
                        .map(Answer::role))
                .startsWith(Collections.nCopies(10, Role.WARMING_UP).toArray(Role[]::new))
                .endsWith(Role.IN_CHARGE);
        for (int i = 10; i < fixture.tick(); i++) {
            var before = fixture.commands.get(i - 1);
            assertThat(fixture.commands.get(i).steer()).isCloseTo(before.steer(), within(BIAS / 20));
            assertThat(fixture.commands.get(i).throttle()).isCloseTo(before.throttle(), within(0.05));
        }
        assertThat(fixture.commands).last().extracting(Command::steer).isEqualTo(BIAS);
        assertThat(fixture.driver().status().bundles())
                .extracting(BundleStamp::name)
                .contains("steady", "biased");
    }

    @ParameterizedTest
    @EnumSource
    void aBadNewcomerChangesNoCommand(StrategyFault fault) {
        fixture.catalogue.add(
                "bad", Controller.class, s -> fault.spoil(new PlainController(s), new AtomicBoolean(true)));
        var outcome = fixture.driver().request(new Request.Swap(Slot.CONTROLLER, StrategyChoice.of("bad")));
        fixture.drive(1);

        assertThat(outcome.join().kind()).isEqualTo(Kind.SWAP_FAILED);
        assertThat(outcome.join().detail()).containsPattern(fault.cause).endsWith("plain drives on");
        assertThat(fixture.driver().digest()).isEqualTo(undisturbedDigest());
    }

    @Test
    void oneThatCannotBeMadeIsNamedAtTheStartAndInASwap() {
        fixture.catalogue.add("stillborn", Planner.class, s -> {
            throw new NoClassDefFoundError("com/example/Solver");
        });
        var outcome = fixture.driver().request(new Request.Swap(Slot.PLANNER, StrategyChoice.of("stillborn")));
        fixture.drive(0.5);
        assertThat(outcome.join().detail())
                .contains("stillborn (stillborn 1.0.0) failed to start", "com/example/Solver");

        fixture.use(Slot.PLANNER, StrategyChoice.of("stillborn"));
        assertThatThrownBy(() -> new Driver(
                        fixture.driverConfig(),
                        fixture.catalogue,
                        fixture.simulation.vehicle(0),
                        fixture.schedule,
                        e -> {},
                        Journal.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("planner stillborn", "com/example/Solver");
    }

    @Test
    void theOldInstanceIsClosedAndALaterSwapOvertakesAnEarlierOne() {
        var closed = new AtomicInteger();
        fixture.catalogue.add("counted", Tracker.class, s -> new Tracker() {
            @Override
            public List<Opponent> track(Sightings sightings) {
                return List.of();
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        });
        fixture.use(Slot.TRACKER, StrategyChoice.of("counted"));
        var first = fixture.driver().request(new Request.Swap(Slot.TRACKER, StrategyChoice.of("counted")));
        var second = fixture.driver().request(new Request.Swap(Slot.TRACKER, StrategyChoice.of("empty")));
        fixture.drive(1);

        assertThat(first.join().kind()).isEqualTo(Kind.SWAP_FAILED);
        assertThat(second.join().detail()).isEqualTo("tracker: counted to empty");
        assertThat(closed).hasValue(2);
    }

    @Test
    void aShadowIsMeasuredAndChangesNothing() {
        fixture.catalogue.add("biased", Controller.class, s -> {
            var plain = new PlainController(s);
            return tick -> {
                var command = plain.control(tick);
                return new Command(command.steer() + BIAS, command.throttle(), command.brake(), command.gear());
            };
        });
        fixture.use(Slot.CONTROLLER, DriverFixture.CONTROLLER.withShadow(StrategyChoice.of("biased")));
        fixture.drive(1);

        var comparison = fixture.driver().status().shadows().get(0);
        assertThat(comparison.compared()).isEqualTo(99);
        assertThat(comparison.differences().get("steer_rad").mean()).isCloseTo(BIAS, within(1e-12));
        assertThat(comparison.differences().get("throttle").max()).isZero();
        assertThat(comparison.shadowMs().p50()).isPositive();
        assertThat(fixture.driver().digest()).isEqualTo(undisturbedDigest());
    }

    @Test
    void aPlanCountsOnceItsStatedLatencyHasPassed() {
        fixture.latency = new Latency(Map.of(Slot.PLANNER, 0.1));
        fixture.drive(2);

        var plans = fixture.answers.stream()
                .filter(a -> a.slot() == Slot.PLANNER)
                .collect(Collectors.toMap(Answer::sequence, a -> a));
        var ages = fixture.answers.stream()
                .filter(a -> a.slot() == Slot.CONTROLLER)
                .peek(a -> assertThat(((Tick) a.input()).plan())
                        .isSameAs(plans.get(a.consumed().plan()).output().orElseThrow()))
                .mapToLong(a -> a.askedAt() - plans.get(a.consumed().plan()).askedAt());
        assertThat(ages.min()).hasValue(10);
        assertThat(fixture.events).isEmpty();
    }

    private static long undisturbedDigest() {
        try (var other = new DriverFixture("ims")) {
            other.drive(1);
            return other.driver().digest();
        }
    }
}
