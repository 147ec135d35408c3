package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Strategy;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.optics.OpticalSensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** A detector's bundle comes and goes while ONNX Runtime's stays. */
class NativeUpdatesIT {
    private static final int UPDATES = 100;
    private static final int WARM_UP = 20;

    /** The heap's pages come into use for about 100 MiB. Sessions that were never closed would add their weights, 3 MiB each. */
    private static final long ALLOWED_GROWTH_KIB = 180 << 10;

    @Test
    @EnabledOnOs(OS.LINUX)
    void aBundleWithNativeCodeWorksAfterEachOfAHundredUpdatesAndMemoryStaysLevel(@TempDir Path cache) throws Exception {
        var frame = StagedScenes.seenBy(OpticalSensors.LIDAR, 1).get(0);
        var felix = start(cache);
        try {
            var bundle = install(felix, "perception-pointpillars");
            bundle.start();
            var loaders = new ArrayList<WeakReference<ClassLoader>>();
            var first = detect(bundle, frame, loaders);
            assertThat(first).isNotEmpty();
            long settled = 0;
            for (int update = 1; update <= UPDATES; update++) {
                bundle.update();
                assertThat(detect(bundle, frame, loaders)).isEqualTo(first);
                if (update % 10 == 0) {
                    System.gc();
                }
                settled = update == WARM_UP ? residentKib() : settled;
            }
            assertThat(residentKib() - settled).isLessThan(ALLOWED_GROWTH_KIB);
            assertThat(loaders.stream().filter(loader -> loader.get() != null)).hasSizeLessThan(5);
        } finally {
            felix.stop();
            felix.waitForStop(10_000);
        }
    }

    private static List<Detection> detect(Bundle bundle, Frame frame, List<WeakReference<ClassLoader>> loaders) {
        var strategy = (Strategy<?>) bundle.getBundleContext().getService(bundle.getRegisteredServices()[0]);
        assertThat(loaders)
                .noneMatch(loader -> loader.refersTo(strategy.getClass().getClassLoader()));
        loaders.add(new WeakReference<>(strategy.getClass().getClassLoader()));
        try (var detector = (Detector) strategy.create(StagedScenes.SETUP, Settings.DEFAULTS)) {
            return detector.detect(frame);
        }
    }

    /** The API comes from the test's own class path, so that the test can call what the bundles offer. */
    private static Framework start(Path cache) throws Exception {
        String exported = Stream.of(
                        "api",
                        "api.car",
                        "api.geometry",
                        "api.perception",
                        "api.road",
                        "api.sensing",
                        "clouds",
                        "files")
                .map(name -> "org.hotlap." + name + ";version=1.1.0")
                .collect(Collectors.joining(","));
        var felix = new FrameworkFactory()
                .newFramework(Map.of(
                        "felix.service.urlhandlers",
                        "false",
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        exported));
        felix.start();
        for (String name :
                List.of("org.osgi.util.function", "org.osgi.util.promise", "org.osgi.service.component", "onnx")) {
            install(felix, name);
        }
        install(felix, "org.apache.felix.scr").start();
        return felix;
    }

    private static Bundle install(Framework felix, String name) throws Exception {
        return felix.getBundleContext()
                .installBundle("reference:"
                        + Hotlap.HOME.resolve("bundles/" + name + ".jar").toUri());
    }

    private static long residentKib() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
