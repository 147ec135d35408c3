package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Tick;
import org.hotlap.control.lqr.internal.LqrStrategy;
import org.hotlap.itests.Trials;
import org.hotlap.sim.Start;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** An ablation: an equal car chases at Indianapolis, with the parts of drafting taken away in turn. */
class NmpcDraftingTrial {
    private static final Setup OVAL = NmpcFixture.setup("ims", 1);
    private static final Orders.Band OFF_THE_LINE = new Orders.Band(0.4, 1);
    private static final double CATCHING_UP_S = 30;
    private static final double DUEL_S = 250;

    /** Of the chaser, in metres: its mean distance from the path that the leader took, and what it gained on it. */
    private record Chase(double aside, double gained) {}

    @Test
    void aPlanThatKnowsTheWakeKeepsToItAndGainsGround() {
        var blind = chase(Map.of("slipstream", 0.0));
        var modelled = chase(Map.of("drafting", 0.0));
        var whole = chase(Map.of());

        assertThat(modelled.gained()).isGreaterThan(blind.gained() + 2);
        assertThat(whole.gained()).isGreaterThan(blind.gained() + 2);
        assertThat(whole.aside()).isLessThan(blind.aside() / 2);
    }

    @TestFactory
    Stream<DynamicTest> theRunUpTurnsASlipstreamIntoAPass() {
        return Trials.wholeOnly(() -> {
            double whole = timeToPass(Map.of());
            assertThat(whole).isLessThan(DUEL_S);
            assertThat(timeToPass(Map.of("drafting", 0.0))).isLessThan(DUEL_S);
            assertThat(timeToPass(Map.of("run_up_m", 0.0))).isGreaterThan(whole);
            assertThat(timeToPass(Map.of("slipstream", 0.0))).isGreaterThan(whole);
        });
    }

    private static Chase chase(Map<String, Object> settings) {
        var fixture = duel(settings, OFF_THE_LINE);
        double start = fixture.lead();
        var wake = new TreeMap<Double, Double>();
        var aside = DoubleStream.builder();
        while (fixture.simulation.time() < CATCHING_UP_S) {
            fixture.drive(Tick.PERIOD);
            wake.put(
                    fixture.simulation.distance(0),
                    fixture.simulation.truth(0).place().d());
            var there = wake.floorEntry(fixture.simulation.distance(1));
            if (there != null) {
                aside.add(Math.abs(fixture.simulation.truth(1).place().d() - there.getValue()));
            }
        }
        fixture.assertClean();
        var chase = new Chase(aside.build().average().orElseThrow(), start - fixture.lead());
        System.out.println(settings + ": " + chase);
        return chase;
    }

    /** Until the chaser is a length ahead, or the duel's end. */
    private static double timeToPass(Map<String, Object> settings) {
        var fixture = duel(settings, Orders.Band.ALL);
        while (fixture.simulation.time() < DUEL_S
                && fixture.lead() > -OVAL.car().body().length()) {
            fixture.drive(0.2);
        }
        fixture.assertClean();
        System.out.printf(
                Locale.ROOT, "%s: %.1f m behind after %.1f s%n", settings, fixture.lead(), fixture.simulation.time());
        return fixture.simulation.time();
    }

    private static NmpcFixture duel(Map<String, Object> settings, Orders.Band leaders) {
        var fixture = new NmpcFixture(OVAL, 2, Start.FLYING, 10);
        fixture.seat(new LqrStrategy()).orders = Orders.RACE.withBand(leaders);
        fixture.seat(new NmpcPlannerStrategy().create(OVAL, new Settings(settings)), new LqrStrategy());
        return fixture;
    }
}
