package org.hotlap.campaign.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
    @TempDir
    Path folder;

    private Campaign campaign(String text) throws IOException {
        return new Campaign(Files.writeString(folder.resolve("c.yaml"), text));
    }

    private static List<CampaignRace> pending(Campaign campaign) {
        return IntStream.rangeClosed(1, campaign.size())
                .mapToObj(campaign::race)
                .toList();
    }

    @Test
    void aGridHasEveryCombinationOnce() throws IOException {
        var campaign = campaign(
                "vary: {seed: [1, 2], controller: [lqr, pp]}\nacross: {noise.misses: {from: 0, to: 0.3, step: 0.1}}");
        assertThat(pending(campaign))
                .extracting(CampaignRace::arguments)
                .hasSize(16)
                .doesNotHaveDuplicates()
                .endsWith(List.of("--seed", "2", "--controller", "pp", "--set", "noise.misses=0.3"));
        assertThat(campaign.race(2).varied()).isEqualTo(Map.of("seed", 1L, "controller", "lqr", "noise.misses", 0.1));
        assertThat(campaign.compared()).containsExactly("controller");
    }

    @Test
    void drawsAreUniformIndependentAndUnmovedByAnotherKey() throws IOException {
        String text = "samples: 4000\nvary:\n  a: {min: 10, max: 20}\n  b: [x, y]\n";
        var pending = pending(campaign(text));
        var cells = pending.stream()
                .collect(Collectors.groupingBy(
                        race -> (((Number) race.varied().get("a")).doubleValue() < 15) + " "
                                + race.varied().get("b"),
                        Collectors.counting()));
        assertThat(cells.values()).hasSize(4).allMatch(count -> Math.abs(count - 1000) < 110);
        assertThat(campaign(text + "  c: [1, 2]").race(77).varied())
                .containsAllEntriesOf(pending.get(76).varied());
        assertThat(campaign(text + "seed: 2").race(77).varied())
                .isNotEqualTo(pending.get(76).varied());
    }

    @Test
    void aCaseIsDrawnAsOftenAsItsWeightSaysAndTheWeightIsNoSetting() throws IOException {
        var races = pending(campaign("samples: 4000\nvary: {kind: {rare: {laps: 1}, usual: {weight: 3, laps: 2}}}"));

        assertThat(races)
                .extracting(CampaignRace::arguments)
                .containsOnly(List.of("--laps", "1"), List.of("--laps", "2"));
        assertThat(races.stream()
                        .filter(race -> race.varied().get("kind").equals("usual"))
                        .count())
                .isCloseTo(3000, within(100L));
        assertThatThrownBy(() -> campaign("samples: 4\nvary: {kind: {a: {weight: 0}, b: {}}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("weight");
    }

    @Test
    void rangesWithinACaseAreDrawnEachOnItsOwnButAnExpectationKeepsItsBounds() throws IOException {
        String text = """
                samples: 1000
                vary:
                  kind:
                    parked:
                      obstacles: [{s_m: {min: 100, max: 300}, d_m: {min: -4, max: 4}}]
                      expect: {overtakes: {min: 1, max: 3}}
                """;
        var quarters = new HashMap<String, Integer>();
        for (var race : pending(campaign(text))) {
            var obstacle = setting(race, "obstacles").items().get(0);
            double s = obstacle.get("s_m").number(100, 300);
            double d = obstacle.get("d_m").number(-4, 4);
            quarters.merge((s < 200) + " " + (d < 0), 1, Integer::sum);
            assertThat(setting(race, "expect").get("overtakes").entries()).containsOnlyKeys("min", "max");
        }
        assertThat(quarters.values()).hasSize(4).allMatch(count -> Math.abs(count - 250) < 50);
        assertThat(campaign(text).race(7).arguments())
                .isEqualTo(campaign(text).race(7).arguments());
    }

    private static Node setting(CampaignRace race, String key) {
        return race.arguments().stream()
                .filter(argument -> argument.startsWith(key + "="))
                .map(argument -> Node.parse(argument.substring(key.length() + 1), key))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aNamedCaseSetsSeveralKeysAndFilesAreFoundFromTheCampaign() throws IOException {
        for (String name : List.of("base.yaml", "other.yaml", "left.csv", "right.csv", "m.onnx")) {
            Files.writeString(folder.resolve(name), "laps: 1");
        }
        var campaign = campaign("""
                profile: base.yaml
                vary:
                  kind:
                    survey: {track: "left.csv,right.csv", reverse: yes, speed_limit_mps: 40}
                    own: {profile: other.yaml, detectors: [{use: yolo, model: m.onnx}], cars: [a, "b c"]}
                """);
        assertThat(pending(campaign))
                .extracting(race -> String.join("|", race.arguments()).replace(folder + "/", "~"))
                .containsExactly(
                        "~base.yaml|--track|~left.csv,~right.csv|--reverse=true|--speed-limit|40",
                        "~other.yaml|--detectors|[{use: yolo, model: ~m.onnx}]|--set|cars=[a, \"b c\"]");
    }

    @Test
    void aShellGivesBackEveryArgumentOfTheCommand() throws IOException {
        var arguments = List.of("it's", "$(false) `x` *", "a=[\"b\"]", "");
        var echo = Files.writeString(folder.resolve("e cho"), "#!/bin/sh\nprintf '%s\\n' \"$@\"");
        var shell =
                new ProcessBuilder("sh", "-c", "sh " + new CampaignRace(1, Map.of(), arguments).command(echo)).start();
        assertThat(shell.inputReader(StandardCharsets.UTF_8).lines().skip(1)).containsExactlyElementsOf(arguments);
    }

    @Test
    void theFingerprintFollowsTheFilesOfTheProfileButNotComments() throws IOException {
        Files.writeString(folder.resolve("base.yaml"), "track: t.csv");
        Files.writeString(folder.resolve("t.csv"), "1,2");
        String before = campaign("profile: base.yaml\nvary: {seed: [1]}").fingerprint();
        var campaign = campaign("# tonight\nprofile: base.yaml\nvary:\n  seed: [1]\nstall_s: 9");
        assertThat(campaign.fingerprint()).isEqualTo(before);
        Files.writeString(folder.resolve("t.csv"), "1,3");
        assertThat(campaign.fingerprint()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vary: {seed: []}|vary.seed: there is no value",
                "vary: {seed: }|vary.seed: the value is missing",
                "vary: {seed: [1, 1]}|vary.seed[1]: this value appears twice",
                "vary: {a: {min: 0, max: 1}}|with \"samples\"",
                "vary: {a: {from: 0.1, to: 0.9}}|Give a smaller \"step\"",
                "vary: {a: {from: 3, to: 1}}|out of range",
                "vary: {planner: {use: nmpc}}|give a list of values",
                "vary: {a: {from: 1, to: 9999}, b: {from: 1, to: 9999}}|past the limit",
                "{seed: 3, vary: {a: [1]}}|go under \"vary\"",
                "{vary: {a: [1]}, across: {a: [2]}}|under \"vary\" too",
                "vary: {laps: [1], k: {x: {laps: 2}}}|set twice",
                "{profile: gone.yaml, vary: {a: [1]}}|there is no \"gone.yaml\"",
                "{format: 2, vary: {a: [1]}}|newer Hotlap"
            })
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> campaign(text).race(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("c.yaml:1: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void shardsPartTheRacesEvenly(int count) {
        var parts = IntStream.rangeClosed(1, count)
                .mapToObj(i -> IntStream.rangeClosed(1, 100)
                        .filter(Shard.parse(i + "/" + count)::has)
                        .boxed()
                        .toList())
                .toList();
        assertThat(parts.stream().flatMap(List::stream)).hasSize(100).doesNotHaveDuplicates();
        assertThat(parts).allMatch(part -> Math.abs(part.size() - 100.0 / count) < 1);
        assertThat(parts.get(0).stream().map(race -> race % count).distinct()).hasSize(count);
    }
}
