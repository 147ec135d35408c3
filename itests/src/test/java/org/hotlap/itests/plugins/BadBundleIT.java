package org.hotlap.itests.plugins;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Real bundles that go wrong in the middle of a Las Vegas turn, inside Felix. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class BadBundleIT {
    private static final double MID_CORNER_S = 7;
    private static final Map<String, String> CAUSES = Map.of(
            "throw", "threw java.lang.IllegalStateException: on purpose",
            "nan", "not finite",
            "lock", "(steered|returned a plan that)",
            "hang", "hung");

    private static FrameworkRun.Venue venue;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    PluginService plugins;

    @Inject
    BundleContext context;

    @Configuration
    public Option[] configuration() {
        return Distribution.options();
    }

    @Before
    public void installRogues() {
        venue = venue == null ? FrameworkRun.Venue.of("lvms", "av21") : venue;
        drop(Jars.rogues());
    }

    @Test
    public void aControllersFallbackHasTheCarWithinThreeTicks() {
        CAUSES.forEach((does, cause) -> {
            try (var run = intoTheCorner("candidates", rogue(does, "purepursuit"))) {
                finishesAfterFallback(run, "controller purepursuit", 3, cause);
            }
        });
    }

    @Test
    public void aPlannersFallbackHasTheCarWithinThreePlanningTicks() {
        CAUSES.forEach((does, cause) -> {
            try (var run = intoTheCorner(rogue(does, "candidates"), "lqr")) {
                finishesAfterFallback(run, "planner candidates", 12, cause);
            }
        });
    }

    @Test
    public void oneThatMerelyGoesStraightOnIsCaughtInTime() {
        try (var run = intoTheCorner("candidates", rogue("drift", "lqr"))) {
            finishesAfterFallback(run, "controller lqr", 25, "steered");
        }
        try (var run = intoTheCorner(rogue("drift", "candidates"), "lqr")) {
            finishesAfterFallback(run, "planner candidates", 12, "leaves the track");
        }
    }

    @Test
    public void aBundleUninstalledWhileInChargeGivesWay() throws BundleException {
        try (var run = intoTheCorner(rogue("well", "candidates"), rogue("well", "lqr"))) {
            var offer = plugins.require(Slot.CONTROLLER, "rogue");
            org.osgi.framework.FrameworkUtil.getBundle(offer.strategy().getClass())
                    .uninstall();

            finishesAfterFallback(run, "controller lqr", 3, "was stopped or uninstalled");
            assertTrue(run.inChargeFrom.get("planner candidates") < MID_CORNER_S * 100 + 12);
        }
    }

    @Test
    public void withNoFallbackTheCarStopsOnTheTrack() {
        for (String does : List.of("throw", "nan", "lock")) {
            String bad = rogue(does, "none");
            for (var pair : List.of(List.of(bad, "lqr"), List.of("candidates", bad), List.of(bad, bad))) {
                try (var run = intoTheCorner(pair.get(0), pair.get(1))) {
                    run.driveTo(MID_CORNER_S + 15);

                    String story = pair + " " + run.events;
                    assertEquals(story, 0, run.state().speed(), 0);
                    assertEquals(story, List.of(), run.simulation.incidents());
                    assertTrue(story, run.details(Kind.STRATEGY_FAILED).get(0).contains("rogues 0.3.0"));
                    assertTrue(story, !run.details(Kind.SAFE_STOP).isEmpty());
                }
            }
        }
    }

    @Test
    public void anUpdateThatCannotStartLeavesTheOldBuildDriving() {
        try (var run = intoTheCorner("candidates", rogue("well", "lqr"))) {
            int bundles = context.getBundles().length;
            drop(Jars.needingNewerApi());
            drop(Jars.failingToStart());
            var outcome = run.driver.request(new Request.Swap(
                    Slot.CONTROLLER, FrameworkRun.choice(plugins, Slot.CONTROLLER, rogue("not-start", "lqr"))));
            run.finishLaps(1);

            var failures = run.details(Kind.SWAP_FAILED);
            assertMatches(
                    "rogues.jar \\(rogues 0.3.0\\) needs org.hotlap.api 1.7.0, and this Hotlap has 1", failures.get(0));
            assertMatches("rogues 0.3.0\\) failed to start: .*no dongle", failures.get(1));
            assertMatches(
                    "rogues 0.3.0\\) failed to start: .*no licence; rogue.* drives on",
                    outcome.join().detail());
            assertEquals(run.events.toString(), 3, run.events.size());
            assertEquals(List.of(), run.simulation.incidents());
            assertTrue("the refused bundles are gone", context.getBundles().length <= bundles);
        }
    }

    private void drop(byte[] jar) {
        plugins.addPlugins(Jars.put(folder.getRoot().toPath(), "rogues.jar", jar));
    }

    private static String rogue(String does, String fallback) {
        return "{use: rogue, does: %s, from_s: %s, fallback: %s}".formatted(does, MID_CORNER_S, fallback);
    }

    private FrameworkRun intoTheCorner(String planner, String controller) {
        var run = new FrameworkRun(plugins, venue, planner, controller);
        run.driveTo(MID_CORNER_S);
        assertEquals(List.of(), run.events);
        assertTrue(run.state().toString(), run.state().ay() > 18 && run.state().speed() > 70);
        return run;
    }

    private static void finishesAfterFallback(FrameworkRun run, String successor, int mostTicks, String cause) {
        run.finishLaps(1);

        String story = run.events.toString();
        assertMatches(
                "rogue \\(rogues 0.3.0\\) .*" + cause,
                run.details(Kind.FALLBACK).toString());
        assertTrue(story, run.inChargeFrom.get(successor) < MID_CORNER_S * 100 + mostTicks);
        assertEquals(story, List.of(), run.simulation.incidents());
        assertEquals(story, 1, run.laps().size());
    }

    private static void assertMatches(String pattern, String text) {
        assertTrue(text, java.util.regex.Pattern.compile(pattern).matcher(text).find());
    }
}
