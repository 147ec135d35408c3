package org.hotlap.campaign.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.workers.WorkerReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From rows that are made up, through a result folder, to its files. */
class SummaryTest {
    private static final String AWKWARD = "=<script>\"&'";
    private static final CampaignManifest MANIFEST =
            new CampaignManifest(1, "night", 40, List.of("kind", "gain"), List.of("kind"), null, "1", "2", null);

    @TempDir
    Path folder;

    private static ResultRow row(int race, String kind, String track, double lap, boolean crashed) {
        String result = """
                {"track": {"name": "%s"}, "digest": "d", "wall_s": 0.5,
                 "cars": [{"name": "red", "status": "finished", "laps_s": [999, %s], "collisions": %d}],
                 "events": [%s], "expect": [{"key": "collisions", "wanted": "0", "actual": 1.0, "met": %b}]}""".formatted(
                track,
                lap,
                crashed ? 1 : 0,
                crashed ? "{\"t_s\": 3, \"car\": \"red\", \"kind\": \"collision\", \"detail\": \"hit <b>\"}" : "",
                !crashed);
        return row(race, kind, new WorkerReply(WorkerReply.Kind.RESULT, result));
    }

    private static ResultRow row(int race, String kind, WorkerReply reply) {
        return ResultRow.of(
                new CampaignRace(race, Map.of("kind", kind, "gain", race / 10.0), List.of("--seed", "" + race)),
                reply,
                Path.of("hotlap"));
    }

    private Summary summarise(Shard shard, ResultRow... rows) {
        return summarise(MANIFEST, shard, rows);
    }

    private Summary summarise(CampaignManifest manifest, Shard shard, ResultRow... rows) {
        try (var results = new ResultFolder(folder, manifest, shard)) {
            try (var appender = results.appender()) {
                Stream.of(rows).forEach(appender::add);
            }
            try (var stored = results.rows(List.of())) {
                return Summary.write(folder, manifest, stored);
            }
        }
    }

    @Test
    void aVariantThatCrashesRanksBelowASlowerOne() {
        var summary = summarise(
                Shard.WHOLE,
                row(1, "wild", "t", 40, true),
                row(2, "slow", "t", 60, false),
                row(3, "good", "t", 49, false),
                row(4, "good", "t", 50, false),
                row(5, "good", "t", 51, false));
        // The deviation is 1 s, and 4.303 / √3 = 2.484.
        assertThat(summary.ranking().stream().skip(1).map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "1 good 3 50.000 (47.516 to 52.484) 0% (0 to 56) 100% 0",
                        "2 slow 1 60.000 0% (0 to 79) 100% 0", "3 wild 1 40.000 100% (21 to 100) 100% 0");
    }

    @Test
    void aVariantGainsNothingFromHavingDrawnTheShorterTrack() {
        var summary = summarise(
                Shard.WHOLE,
                row(1, "lucky", "short", 31, false),
                row(2, "quick", "short", 30, false),
                row(3, "quick", "long", 100, false));
        assertThat(summary.ranking().get(1)).contains("quick");
    }

    @Test
    void usersTextStaysTextInEveryFile() throws Exception {
        summarise(
                Shard.WHOLE,
                row(1, AWKWARD, "t", 40, true),
                row(2, "b", "t", 50, false),
                row(3, "b", new WorkerReply(WorkerReply.Kind.FAILURE, "it <hung>")));
        assertThat(folder.resolve("report.html"))
                .content()
                .doesNotContain("<script>", "<b>", "<hung>")
                .contains("<pre>hotlap race --seed 1</pre>");
        assertThat(Files.readAllLines(folder.resolve("incidents.csv")))
                .endsWith("1,\"'=<script>\"\"&'\",0.1,3.00,red,collision,hit <b>,hotlap race --seed 1");
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
        assertThat(XPathFactory.newDefaultInstance()
                        .newXPath()
                        .evaluate(
                                "concat(count(//testcase), //testsuite/@failures, //testsuite/@errors, '|', //failure/../@name, '|', //failure/@message, '|', //error/@message)",
                                xml))
                .isEqualTo("311|race 1: kind=" + AWKWARD + ", gain=0.1|collisions: expected 0, found 1|it <hung>");
    }

    @Test
    void manyValuesOfANumberArePlottedInBins() {
        summarise(
                Shard.WHOLE,
                IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> row(i, "a", "t", 50 + i, i > 30))
                        .toArray(ResultRow[]::new));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("gain, in 10 bins")
                .doesNotContain("NaN", "By kind");
    }

    @Test
    void aRowThatWasCutOffIsDroppedAndAResultReplacesAFailure() throws IOException {
        summarise(
                Shard.WHOLE,
                row(3, "a", "t", 50, false),
                row(1, "a", new WorkerReply(WorkerReply.Kind.FAILURE, "it hung")));
        Files.writeString(folder.resolve(ResultFolder.RESULTS), "{\"race\":4,\"cars\":[", StandardOpenOption.APPEND);
        summarise(Shard.WHOLE, row(2, "a", "t", 50, false));
        var counts = summarise(new Shard(1, 2), row(1, "a", "t", 50, false), row(3, "a", "t", 50, false))
                .counts();
        assertThat(List.of(counts.races(), counts.errors())).containsExactly(3, 0);
        assertThat(Files.readAllLines(folder.resolve("results.csv")))
                .extracting(line -> line.substring(0, 2))
                .containsExactly("ra", "1,", "2,", "3,");
    }

    @Test
    void theFolderOfAnotherCampaignOrBuildIsLeftAlone() {
        summarise(Shard.WHOLE, row(1, "a", "t", 50, false));
        assertThatThrownBy(() -> new ResultFolder(
                        folder,
                        new CampaignManifest(1, "n", 40, List.of(), List.of(), null, "9", "2", null),
                        Shard.WHOLE))
                .hasMessageContaining("another campaign");
        assertThatThrownBy(() -> new ResultFolder(
                        folder,
                        new CampaignManifest(1, "n", 40, List.of(), List.of(), null, "1", "9", null),
                        Shard.WHOLE))
                .hasMessageContaining("another build");
    }

    @Test
    void anObjectiveDecidesTheOrderOfThoseWithoutAnIncident() {
        var manifest = new CampaignManifest(
                1, "night", 40, List.of("kind"), List.of("kind"), null, "1", "2", new Objective("laps_s[1]", true));
        var summary = summarise(
                manifest,
                Shard.WHOLE,
                row(1, "low", "t", 40, false),
                row(2, "high", "t", 60, false),
                row(3, "wild", "t", 70, true));
        assertThat(summary.ranking())
                .extracting(line -> line.split(" +", -1)[1])
                .containsExactly("kind", "high", "low", "wild");
        assertThat(CampaignManifest.read(folder)).isEqualTo(manifest);
        assertThat(folder.resolve("results.csv")).content().contains(",error,objective", ",,60");
    }
}
