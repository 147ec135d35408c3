package org.hotlap.campaign.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.summary.Summary;
import org.hotlap.campaign.internal.summary.Totals;
import org.hotlap.cli.CommandResult;

/**
 * What {@code campaign} and {@code merge} print for {@code --json}.
 *
 * @param counts over all rows in the folder
 * @param ran how many races this command ran
 * @param missing how many of the whole campaign have no row in the folder
 */
record CampaignOutput(int format, @JsonUnwrapped Totals.Counts counts, int ran, int missing, String report) {
    private static final int FORMAT = 1;

    static CommandResult of(CampaignManifest manifest, Summary summary, int ran, boolean passed) {
        int missing = manifest.races() - summary.counts().races();
        String rest = missing == 0
                ? ""
                : "\n" + missing + " of the campaign's " + manifest.races() + " races are not in this folder yet.";
        return new CommandResult(
                new CampaignOutput(
                        FORMAT, summary.counts(), ran, missing, summary.report().toString()),
                summary.text() + rest,
                passed);
    }
}
