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
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.Trials;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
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
    PluginService plugins;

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
        var venue = FrameworkRun.Venue.of("ims", "av21-sim2021");
        int bundles = context.getBundles().length;
        try (var run = new FrameworkRun(plugins, venue, "candidates", "lqr");
                var undisturbed = new FrameworkRun(plugins, venue, "candidates", "lqr")) {
            run.finishLaps(1);
            double slowest = Double.POSITIVE_INFINITY;
            double memoryEarly = 0;
            for (int i = 0; i < swaps; i++) {
                swap(run, i);
                slowest = Math.min(slowest, run.state().speed());
                memoryEarly = i == swaps / 5 - 1 ? memoryInUse() : memoryEarly;
            }
            double growth = memoryInUse() - memoryEarly;
            int laps = run.laps().size() + 1;
            run.finishLaps(laps);
            undisturbed.finishLaps(laps);
            double loss = IntStream.range(1, laps)
                    .mapToDouble(lap -> run.laps().get(lap) / undisturbed.laps().get(lap) - 1)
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

            assertEquals(swaps, run.details(Kind.SWAP).size());
            assertEquals(swaps, run.events.size());
            assertEquals(Math.round(run.simulation.time() / Tick.PERIOD), run.commands);
            assertEquals(List.of(), run.simulation.incidents());
            assertTrue("speed", slowest > 75);
            assertTrue("lap time", loss < 0.005);
            assertEquals("only the last build of each of the four bundles is left", 4, kept);
            assertEquals(bundles + 4, context.getBundles().length);
            assertTrue("memory", growth < 4);
        }
    }

    private void swap(FrameworkRun run, int i) {
        var slot = i % 2 == 0 ? Slot.CONTROLLER : Slot.PLANNER;
        String name = (slot == Slot.CONTROLLER ? CONTROLLERS : PLANNERS).get(i / 4 % 2);
        if (i % 4 < 2) {
            var unused = run.driver.request(new Request.Swap(slot, FrameworkRun.choice(plugins, slot, name)));
        } else {
            String bundle = plugins.require(slot, name).bundle().name();
            plugins.addPlugins(
                    Jars.put(folder.getRoot().toPath().resolve(bundle), "build.jar", Jars.rebuilt(bundle, i)));
            loaders.add(new WeakReference<>(
                    plugins.require(slot, name).strategy().getClass().getClassLoader()));
        }
        run.driveUntil(() -> run.events.size() > i);
        assertEquals(run.events.get(i).detail(), Kind.SWAP, run.events.get(i).kind());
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
