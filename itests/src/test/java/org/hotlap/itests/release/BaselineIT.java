package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bnd's baselining of the packages that plugins build on, against every release. */
class BaselineIT {
    private static final List<String> BUNDLES = List.of("api.jar", "car.jar", "driving.jar", "track.jar");
    private static final String PROMISED = "org.hotlap.api.*, org.hotlap.car, org.hotlap.driving, org.hotlap.track";

    @ParameterizedTest
    @MethodSource("org.hotlap.itests.release.Released#folders")
    void nothingIsBrokenAndWhatHasGrownHasANewVersion(Path release) throws Exception {
        for (String bundle : BUNDLES) {
            try (var built = built(bundle);
                    var released = new Jar(release.resolve("bundles/" + bundle).toFile())) {
                assertThat(objections(built, released)).as(bundle).isEmpty();
            }
        }
    }

    @Test
    void aRemovedTypeIsCaughtAndSoIsANewOneUnderTheOldVersion() throws Exception {
        try (var whole = built("api.jar");
                var lacking = built("api.jar")) {
            lacking.remove("org/hotlap/api/Tracker.class");
            assertThat(objections(lacking, whole))
                    .singleElement()
                    .asString()
                    .contains("org.hotlap.api breaks plugins", "REMOVED org.hotlap.api.Tracker");
            assertThat(objections(whole, lacking))
                    .singleElement()
                    .asString()
                    .contains("org.hotlap.api needs @Version", "ADDED org.hotlap.api.Tracker");
        }
    }

    private static Jar built(String bundle) throws Exception {
        return new Jar(Hotlap.HOME.resolve("bundles/" + bundle).toFile());
    }

    private static List<String> objections(Jar newer, Jar older) throws Exception {
        try (var reporter = new Processor()) {
            var packages =
                    new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, new Instructions(PROMISED));
            assertThat(packages).isNotEmpty();
            return packages.stream()
                    .filter(info -> info.mismatch || breaks(info))
                    .map(info -> info.packageName
                            + (breaks(info) ? " breaks plugins: " : " needs @Version " + info.suggestedVersion + ": ")
                            + changes(info.packageDiff).toList())
                    .toList();
        }
    }

    private static boolean breaks(Baseline.Info info) {
        return info.packageDiff.getDelta() == Delta.MAJOR || info.packageDiff.getDelta() == Delta.REMOVED;
    }

    private static Stream<String> changes(Diff diff) {
        return diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED
                ? Stream.of(diff.getDelta() + " " + diff.getName())
                : diff.getChildren().stream().flatMap(BaselineIT::changes);
    }
}
