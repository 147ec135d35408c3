package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The Gymnasium environment, and the example that trains in it. */
class GymTrial {
    static final Path CHECKS = Hotlap.CHECKOUT.resolve("itests/src/test/python/gym_checks");

    @TempDir
    Path folder;

    @Test
    void thePackageInstallsWithoutANetworkAndItsEnvironmentPassesTheChecks() {
        Projects.run(Projects.gymnasiumPython(
                folder,
                "-m",
                "pip",
                "install",
                "--no-index",
                "--no-compile",
                "--no-cache-dir",
                "--target",
                folder,
                Hotlap.HOME.resolve("sdk/python")));
        var checks = Projects.gymnasiumPython(CHECKS, "-m", "unittest", Trials.size("test_brief", "discover"));
        checks.environment().put("PYTHONPATH", folder.toString());

        assertThat(Projects.run(checks).err()).containsPattern("Ran " + Trials.size(6, 13) + " tests .*\\s+OK\\s*$");
        assertThat(folder.resolve("hotlap/py.typed")).exists();
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPolicyLapsTracksThatItWasNotTrainedOn() {
        return Trials.wholeOnly(() -> {
            for (String file : List.of("plugin.yaml", "policy.py", "controller.py", "train.py", "race.yaml")) {
                Files.copy(Hotlap.HOME.resolve("sdk/python/examples/policy/" + file), folder.resolve(file));
            }
            Projects.run(Projects.gymnasiumPython(folder, "train.py"));

            for (Object track :
                    List.of("lvms", TestData.file("tracks/tumftm-racetrack-database/tracks/Spielberg.csv"))) {
                double own = lap(track, "{use: policy, fallback: none}");
                double reference = lap(track, "lqr");
                System.out.printf("%s: the policy laps in %.2f s, and lqr in %.2f s%n", track, own, reference);
                assertThat(own).isLessThan(1.25 * reference);
            }
        });
    }

    private double lap(Object track, String controller) {
        var command = Hotlap.command(
                "race",
                folder.resolve("race.yaml"),
                "--json",
                "--plugins",
                folder,
                "--track",
                track,
                "--controller",
                controller);
        var result = Projects.run(Projects.withNumPy(command)).json();
        assertThat(result.at("/cars/0/status").asText()).isEqualTo("finished");
        assertThat(result.path("events").findValuesAsText("kind")).doesNotContain("off-track", "strategy-failed");
        return result.at("/cars/0/laps_s/0").asDouble();
    }
}
