package org.hotlap.itests.plugins;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.Installation;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.journal.Request;
import org.hotlap.itests.Trials;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;

/**
 * A thousand swaps on end at Indianapolis. In turn the controller is exchanged, the planner is exchanged, and a new
 * build of each replaces the one in charge.
 */
@RunWith(PaxExam.class)
public class SwapTrial {
    private static final List<String> CONTROLLERS = List.of("purepursuit", "lqr");
    private static final List<String> PLANNERS = List.of("lanes", "candidates");
    private static final double MEBIBYTE = 1 << 20;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    Installation installation;

    @Inject
    BundleContext context;

    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    @Configuration
    public Option[] configuration() {
        return Distribution.options();
    }

    @Test
    public void swapsCostNoCommandNoTimeAndNoMemory() {
        int swaps = Trials.size(40, 1000);
        var venue = Stint.Venue.of("ims", "av21-sim2021");
        int bundles = context.getBundles().length;
        try (var stint = new Stint(installation, venue, "candidates", "lqr");
                var undisturbed = new Stint(installation, venue, "candidates", "lqr")) {
            stint.finishLaps(1);
            double slowest = Double.POSITIVE_INFINITY;
            double memoryEarly = 0;
            for (int i = 0; i < swaps; i++) {
                swap(stint, i);
                slowest = Math.min(slowest, stint.state().speed());
                memoryEarly = i == swaps / 5 - 1 ? memoryInUse() : memoryEarly;
            }
            double growth = memoryInUse() - memoryEarly;
            int laps = stint.laps().size() + 1;
            stint.finishLaps(laps);
            undisturbed.finishLaps(laps);
            double loss = IntStream.range(1, laps)
                    .mapToDouble(
                            lap -> stint.laps().get(lap) / undisturbed.laps().get(lap) - 1)
                    .max()
                    .orElseThrow();
            long kept = loadersKept();
            System.out.printf(
                    Locale.ROOT,
                    "%d swaps in %d laps at %.1f m/s or more: worst lap %+.3f%%, heap %+.2f MiB, %d of %d loaders kept%n",
                    swaps,
                    laps - 1,
                    slowest,
                    100 * loss,
                    growth,
                    kept,
                    loaders.size());

            assertEquals(swaps, stint.details(Kind.SWAP).size());
            assertEquals(swaps, stint.events.size());
            assertEquals(Math.round(stint.simulation.time() / Tick.PERIOD), stint.commands);
            assertEquals(List.of(), stint.simulation.incidents());
            assertTrue("speed", slowest > 75);
            assertTrue("lap time", loss < 0.005);
            assertEquals("only the last build of each of the four bundles is left", 4, kept);
            assertEquals(bundles + 4, context.getBundles().length);
            assertTrue("memory", growth < 4);
        }
    }

    private void swap(Stint stint, int i) {
        var slot = i % 2 == 0 ? Slot.CONTROLLER : Slot.PLANNER;
        String name = (slot == Slot.CONTROLLER ? CONTROLLERS : PLANNERS).get(i / 4 % 2);
        if (i % 4 < 2) {
            var unused = stint.driver.request(new Request.Swap(slot, Stint.choice(installation, slot, name)));
        } else {
            String bundle = installation.require(slot, name).bundle().name();
            installation.addPlugins(
                    Jars.put(folder.getRoot().toPath().resolve(bundle), "build.jar", Jars.rebuilt(bundle, i)));
            loaders.add(new WeakReference<>(
                    installation.require(slot, name).strategy().getClass().getClassLoader()));
        }
        stint.driveUntil(() -> stint.events.size() > i);
        assertEquals(
                stint.events.get(i).detail(), Kind.SWAP, stint.events.get(i).kind());
    }

    /** Bundles are uninstalled in the background, and their loaders take more than one collection to go. */
    private long loadersKept() {
        long kept = loaders.size();
        for (int attempt = 0; attempt < 20 && kept > 4; attempt++) {
            collect();
            kept = loaders.stream().filter(loader -> !loader.refersTo(null)).count();
        }
        return kept;
    }

    private double memoryInUse() {
        loadersKept();
        collect();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / MEBIBYTE;
    }

    private static void collect() {
        LockSupport.parkNanos(200_000_000);
        System.gc();
    }
}
