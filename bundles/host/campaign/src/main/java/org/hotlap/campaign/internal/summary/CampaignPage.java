package org.hotlap.campaign.internal.summary;

import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.report.Page;

/** {@code report.html}. */
final class CampaignPage {
    private static final int MOST_RANKED = 100;
    private static final int MOST_DRAWN = 20;
    private static final int MOST_LINES = 8;

    private final CampaignManifest manifest;
    private final Analysis analysis;
    private final Page page;

    CampaignPage(CampaignManifest manifest, Analysis analysis) {
        this.manifest = manifest;
        this.analysis = analysis;
        page = new Page("Campaign: " + manifest.name());
        page.paragraph(analysis.counts().text());
        if (analysis.counts().races() < manifest.races()) {
            page.paragraph("This is part of the campaign, which has " + manifest.races() + " races.");
        }
        addRanking();
        analysis.effects().forEach(this::addEffect);
        addProblems();
    }

    String html() {
        return page.html();
    }

    private void addRanking() {
        var ranking = analysis.ranking();
        page.heading(
                        ranking.size() > MOST_RANKED
                                ? "The best " + MOST_RANKED + " of " + ranking.size() + " variants"
                                : "Ranking")
                .paragraph("Fewest races with an incident or no result first, then most cars at the finish, then the "
                        + (manifest.objective() == null
                                ? "quickest."
                                : (manifest.figure().maximize() ? "greatest " : "least ")
                                        + manifest.figure().figure() + ".")
                        + " Brackets and bars are 95% confidence intervals over races: where they overlap, the order may be chance."
                        + (manifest.judge() == null ? "" : " Only the car " + manifest.judge() + " is judged.")
                        + (ranking.overflowed()
                                ? " Variants past the first " + Ranking.MOST_VARIANTS + " are not ranked."
                                : ""))
                .table(ranking.headings(analysis.valueAxis()), ranking.rows(MOST_RANKED));
        if (ranking.size() > 1) {
            page.figure(ranking.chart(MOST_DRAWN, analysis.valueTitle(), analysis.valueAxis()));
        }
    }

    private void addEffect(FactorEffect effect) {
        boolean comparable = !(effect.key().equals("track") && analysis.hasSeveralTracks());
        if (comparable || analysis.counts().withIncident() > 0) {
            page.heading("By " + effect.key());
        }
        if (comparable) {
            page.figure(effect.plot(analysis.valueTitle(), analysis.valueAxis(), ScoreStatistics::value));
        }
        if (analysis.counts().withIncident() > 0) {
            page.figure(effect.plot("Incidents", "Races with an incident, %", ScoreStatistics::incidents));
        }
    }

    private String noIncident() {
        var rate = analysis.counts().ratePer1000();
        return rate == null
                ? "There were none."
                : String.format(
                        Locale.ROOT,
                        "There were none in %,d car-laps, so with 95%% confidence there are fewer than %.2f per 1,000.",
                        analysis.counts().carLaps(),
                        rate.high());
    }

    private void addProblems() {
        page.heading("Incidents and failures");
        page.paragraph(
                analysis.problems().isEmpty()
                        ? noIncident()
                        : "Each command repeats its race. Add --report race.html, --trace race.csv or --record race.mcap to look into it.");
        for (var problem : analysis.problems()) {
            int more = problem.lines().size() - MOST_LINES;
            page.card(
                    "Race " + problem.race() + (problem.values().isEmpty() ? "" : ": " + problem.values()),
                    Stream.concat(
                                    problem.lines().stream().limit(MOST_LINES),
                                    Stream.ofNullable(more > 0 ? "… and " + more + " more" : null))
                            .toList(),
                    problem.command());
        }
        if (analysis.moreProblems() > 0) {
            page.paragraph("… and " + analysis.moreProblems() + " more races, which incidents.csv and junit.xml list.");
        }
    }
}
