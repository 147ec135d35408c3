package org.hotlap.itests.nmpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One car that knows its grip against the limit lap and the candidate planner, and how the command line meets IPOPT. */
class NmpcSoloTrial {
    private static final int LAPS = Trials.size(1, 2);

    static List<String> tracks() {
        return Trials.size(
                List.of("road"),
                List.of("ims", "lvms", "road", "Monza", "Norisring", "Spa", "Spielberg", "Suzuka", "YasMarina"));
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void lapsWithinTwoPercentOfTheLimitAndNoSlowerThanCandidates(String name) {
        Object track = Character.isUpperCase(name.charAt(0))
                ? TestData.file("tracks/tumftm-racetrack-database/tracks/" + name + ".csv")
                : name;
        double candidates = lap(solo(name, track, "candidates", "lqr", LAPS));
        for (String controller : List.of("lqr", "nmpc")) {
            var result = solo(name, track, "nmpc", controller, LAPS);
            double limit = result.findValue("limit_lap_s").asDouble();
            System.out.printf(
                    Locale.ROOT,
                    "%s: limit %.2f s, candidates %.2f s, nmpc with %s %.2f s%n",
                    name,
                    limit,
                    candidates,
                    controller,
                    lap(result));
            Races.assertClean(result);
            assertThat(lap(result)).isLessThanOrEqualTo(1.02 * limit).isLessThanOrEqualTo(candidates);
        }
    }

    @TestFactory
    Stream<DynamicTest> drivesInClosedLoopWithIpopt() {
        return Trials.wholeOnly(() -> {
            Races.assumeIpopt();
            for (String track : List.of("lvms", "road")) {
                var result = solo(track, track, "{use: nmpc, solver: ipopt}", "nmpc", 1);
                System.out.printf(Locale.ROOT, "%s: nmpc on IPOPT %.2f s%n", track, lap(result));
                Races.assertClean(result);
                assertThat(lap(result))
                        .isLessThanOrEqualTo(
                                1.02 * result.findValue("limit_lap_s").asDouble());
            }
        });
    }

    @Test
    void withoutIpoptTheRaceEndsWithStatusThreeAndTheDoctorKnowsTheCure() {
        var race = Hotlap.command("race", "--cars", 1, "--planner", "{use: nmpc, solver: ipopt}");
        var doctor = Hotlap.command("doctor", "--json");
        List.of(race, doctor).forEach(command -> command.environment().put("HOTLAP_IPOPT", "no-such-library"));

        var run = Hotlap.run(race);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("apt-get install coinor-libipopt1v5").doesNotContain("\tat ");
        var library = Hotlap.run(doctor).json().at("/libraries/0");
        assertThat(library.get("present").asBoolean()).isFalse();
        assertThat(library.get("remedy").asText()).contains("apt-get install coinor-libipopt1v5");
    }

    private static JsonNode solo(String name, Object track, String planner, String controller, int laps) {
        return ProfileRace.trial(
                String.join("-", "nmpc-solo", name, planner.replaceAll("\\W", ""), controller),
                "--track",
                track,
                "--cars",
                1,
                "--laps",
                laps,
                "--start",
                "flying",
                "--estimator",
                "thermal",
                "--planner",
                planner,
                "--controller",
                controller);
    }

    /** The last lap, which the start no longer affects. */
    private static double lap(JsonNode result) {
        var laps = result.at("/cars/0/laps_s");
        return laps.isEmpty()
                ? Double.POSITIVE_INFINITY
                : laps.get(laps.size() - 1).asDouble();
    }
}
