package org.hotlap.itests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code profiles/campaigns/safety.yaml}, with TUM's circuits among its tracks. The short form runs two of its races. */
class SafetyTrial {
    private static final List<String> CIRCUITS = List.of("Norisring", "Spielberg");

    @ParameterizedTest
    @ValueSource(strings = {"parked", "spin"})
    void aShortRaceWithSuddenTroubleEndsWithoutIncident(String trouble, @TempDir Path folder) {
        var campaign = new Campaign(withCircuits(folder));
        var race = IntStream.rangeClosed(1, campaign.size())
                .mapToObj(campaign::race)
                .filter(drawn -> drawn.varied().get("trouble").equals(trouble)
                        && drawn.varied().get("cars").equals(4L))
                .findFirst()
                .orElseThrow();

        assertThat(incidents(ProfileRace.run(ProfileRace.of(race.arguments().toArray())), trouble))
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> noCarTouchesAnotherAndAtMostOneLeavesTheTrack() {
        return Trials.wholeOnly(() -> {
            var out = Path.of(System.getProperty("hotlap.trials"), "safety");
            var run = Hotlap.run("campaign", withCircuits(out.getParent()), "--out", out);
            assertThat(run.status()).as(run.err()).isLessThan(2);
            var results = Files.readAllLines(out.resolve("results.jsonl")).stream()
                    .map(Hotlap::parse)
                    .toList();
            var incidents = results.stream()
                    .flatMap(result ->
                            incidents(result, result.at("/varied/trouble").asText()).stream())
                    .toList();

            assertThat(results.stream()
                            .flatMap(result -> result.findValues("laps_s").stream())
                            .mapToInt(JsonNode::size)
                            .sum())
                    .isGreaterThanOrEqualTo(20_000);
            assertThat(incidents)
                    .hasSizeLessThanOrEqualTo(1)
                    .allMatch(incident -> incident.get("kind").asText().equals("off-track"));
        });
    }

    /** That a car which is made to spin leaves the track is the trouble itself. Any contact between cars counts. */
    private static List<JsonNode> incidents(JsonNode result, String trouble) {
        return ProfileRace.incidents(result).stream()
                .filter(incident -> !(trouble.equals("spin")
                        && incident.get("car").asText().equals("red")
                        && incident.get("detail").asText().matches("(past the|hit the barrier).*")))
                .toList();
    }

    private static Path withCircuits(Path folder) {
        var files = CIRCUITS.stream()
                .map(name -> ", '" + TestData.file("tracks/tumftm-racetrack-database/tracks/" + name + ".csv") + "'");
        var file = folder.resolve("safety.yaml");
        AtomicFile.write(
                file,
                TextFile.read(Hotlap.CHECKOUT.resolve("profiles/campaigns/safety.yaml"), 1)
                        .replace("road]", "road" + files.collect(Collectors.joining()) + "]"));
        return file;
    }
}
