package org.hotlap.campaign.internal.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRows;
import org.hotlap.cli.Json;
import org.hotlap.cli.TextTable;
import org.hotlap.files.AtomicFile;

/**
 * What has been written about a campaign's rows.
 *
 * @param ranking the best few variants, as lines of text
 */
public record Summary(Totals.Counts counts, Path report, List<String> ranking) {
    private static final int MOST_SHOWN = 10;

    /** Writes every file of a result folder anew from the rows. */
    public static Summary write(Path folder, CampaignManifest manifest, ResultRows rows) {
        var analysis = new Analysis(manifest, rows);
        var campaignCsv = new CampaignCsv(manifest);
        var junit = new JunitXml(manifest);
        try (var lines = new AtomicFile(folder.resolve(ResultFolder.RESULTS));
                var results = new AtomicFile(folder.resolve("results.csv"));
                var incidents = new AtomicFile(folder.resolve("incidents.csv"));
                var tests = new AtomicFile(folder.resolve("junit.xml"))) {
            results.append(campaignCsv.resultsHeader());
            incidents.append(campaignCsv.incidentsHeader());
            tests.append(junit.start(analysis.counts()));
            rows.forEach(row -> {
                lines.append(Json.write(row.json()) + "\n");
                results.append(campaignCsv.result(row));
                incidents.append(campaignCsv.incidents(row));
                tests.append(junit.test(row));
            });
            tests.append(JunitXml.END);
            Stream.of(lines, results, incidents, tests).forEach(AtomicFile::commit);
        }
        var report = folder.resolve("report.html");
        AtomicFile.write(report, new CampaignPage(manifest, analysis).html());
        var ranking = analysis.ranking();
        return new Summary(
                analysis.counts(),
                report,
                TextTable.lines(ranking.headings(analysis.valueAxis()), ranking.rows(MOST_SHOWN), heading -> true));
    }

    /** For a terminal. */
    public String text() {
        return String.join("\n", ranking) + "\n\n" + counts.text() + "\nThe report is " + report + ".";
    }
}
