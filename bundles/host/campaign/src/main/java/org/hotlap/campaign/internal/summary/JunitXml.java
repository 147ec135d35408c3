package org.hotlap.campaign.internal.summary;

import static org.hotlap.report.Markup.escape;

import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.files.Numerals;

/** {@code junit.xml}: a race is a test, a missed expectation its failure, and no result its error. */
record JunitXml(CampaignManifest manifest) {
    static final String END = "</testsuite>\n</testsuites>\n";

    String start(Totals.Counts counts) {
        String attributes = " name=\"" + escape(manifest.name()) + "\" tests=\"" + counts.races() + "\" failures=\""
                + counts.failed() + "\" errors=\"" + counts.errors() + "\">\n";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + attributes + "<testsuite" + attributes;
    }

    String test(ResultRow row) {
        String verdict = row.error()
                .map(cause -> element("error", cause, row))
                .orElse(row.failures().isEmpty() ? "" : element("failure", String.join("; ", row.failures()), row));
        return "  <testcase classname=\"" + escape(manifest.name()) + "\" name=\"race " + row.race() + ": "
                + escape(row.describe(manifest.keys())) + "\" time=\""
                + Numerals.show(row.json().path("wall_s").asDouble())
                + "\">" + verdict + "</testcase>\n";
    }

    private static String element(String tag, String message, ResultRow row) {
        return "<" + tag + " message=\"" + escape(message) + "\">" + escape(row.command()) + "</" + tag + ">";
    }
}
