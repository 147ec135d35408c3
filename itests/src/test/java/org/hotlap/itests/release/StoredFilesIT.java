package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.car.CarFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with any release opens whole. The driving may have changed since, so no lap or command is compared. */
@ParameterizedClass
@MethodSource("org.hotlap.itests.release.Released#folders")
class StoredFilesIT {
    @Parameter
    Path release;

    @TempDir
    Path folder;

    @Test
    void itsProfileRacesAndTheResultHasEveryKeyThatItHad() throws IOException {
        var then = Hotlap.parse(Files.readString(release.resolve("result.json")));
        var now = SharedHotlap.json("race", release.resolve("profile.yaml"));

        assertThat(keys("", now)).containsAll(keys("", then).toList());
        for (var car : then.path("cars")) {
            assertThat(now.path("cars")
                            .valueStream()
                            .filter(other -> other.path("name").equals(car.path("name"))))
                    .singleElement()
                    .satisfies(same -> assertThat(same.path("strategies").properties())
                            .containsAll(car.path("strategies").properties()));
        }
        assertThat(now.path("events").findValuesAsText("kind")).contains("swap", "fault", "flag", "operator");
    }

    @Test
    void itsCarFileKeepsEveryValue() throws IOException {
        var yaml = new YAMLMapper();
        var now = yaml.readTree(CarFile.text(CarFile.read(release.resolve("car.yaml"))));
        for (var section : yaml.readTree(release.resolve("car.yaml").toFile()).properties()) {
            assertThat(now.path(section.getKey()).properties())
                    .containsAll(section.getValue().properties());
        }
    }

    @Test
    void itsRecordingReplaysEveryTickAndExportsTheSameRows() throws IOException {
        var recording = release.resolve("recording.mcap");
        var topics = SharedHotlap.json("inspect", recording).path("topics");

        var replay = SharedHotlap.run("replay", recording, "--json").json();
        SharedHotlap.json("export", recording, "--out", folder.resolve("ticks.csv"));

        assertThat(replay.required("gaps")).isEmpty();
        assertThat(replay.required("identical").asBoolean()
                        || replay.required("other_pipeline").asBoolean())
                .as("the commands are the same, or the report says why not")
                .isTrue();
        assertThat(replay.findValues("ticks").stream().mapToInt(JsonNode::asInt).sum())
                .isPositive()
                .isEqualTo(count(topics, "/tick"));
        assertThat(Files.readAllLines(folder.resolve("ticks.csv")))
                .zipSatisfy(
                        Files.readAllLines(release.resolve("export.csv")),
                        (now, then) -> assertThat(now).startsWith(then));
    }

    @Test
    void itsCampaignIsReportedOnAgain() throws IOException {
        SharedHotlap.json("merge", release.resolve("campaign"), "--out", folder);

        assertThat(folder.resolve("results.jsonl")).hasSameTextualContentAs(release.resolve("campaign/results.jsonl"));
        assertThat(folder.resolve("report.html")).content().contains("purepursuit");
    }

    private static int count(JsonNode topics, String ending) {
        return topics.valueStream()
                .filter(topic -> topic.path("topic").asText().endsWith(ending))
                .mapToInt(topic -> topic.path("count").asInt())
                .sum();
    }

    /** The path and type of every value, with all items of a list as one. */
    private static Stream<String> keys(String path, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().flatMap(item -> keys(path + "[]", item)).distinct();
        }
        return value.isObject()
                ? value.propertyStream().flatMap(entry -> keys(path + "." + entry.getKey(), entry.getValue()))
                : Stream.of(path + ": " + value.getNodeType());
    }
}
