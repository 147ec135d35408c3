package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.TuningPlan;
import org.hotlap.files.Numerals;
import org.hotlap.report.LineChart;
import org.hotlap.report.Page;
import org.hotlap.report.PlotSeries;

/** A tuning's {@code report.html}. */
public final class TuningPage {
    private static final int MOST_RANKED = 20;
    private static final int MOST_RULED_OUT = 10;

    private final TuningPlan plan;
    private final Tuning tuning;
    private final Page page;

    public TuningPage(TuningPlan plan, Tuning tuning, TuningResult result) {
        this.plan = plan;
        this.tuning = tuning;
        page = new Page("Tuning: " + plan.campaign().name()).paragraph(result.summary());
        result.warnings().forEach(warning -> page.paragraph("Warning: " + warning));
        var best = result.best();
        if (best != null) {
            page.table(
                    List.of("Key", "Best", "Min", "Max"),
                    plan.parameters().stream()
                            .map(one -> List.of(
                                    one.key(),
                                    Numerals.show(Objects.requireNonNull(best.get(one.key()))),
                                    Numerals.show(one.min()),
                                    Numerals.show(one.max())))
                            .toList());
            page.heading("On fresh seeds");
            addTable(tuning.confirmations());
        }
        if (!tuning.ranked().isEmpty()) {
            addSearch();
        }
        addRuledOut();
    }

    public String html() {
        return page.html();
    }

    private void addSearch() {
        var feasible = tuning.tried().stream()
                .filter(one -> one.number() > 0 && one.isFeasible())
                .toList();
        double[] numbers = feasible.stream().mapToDouble(Candidate::number).toArray();
        double[] values = feasible.stream().mapToDouble(Candidate::value).toArray();
        double[] soFar = values.clone();
        Arrays.parallelPrefix(soFar, plan.objective().maximize() ? Math::max : Math::min);
        String figure = plan.objective().figure();
        page.heading("The search")
                .figure(new LineChart(
                        "Candidates without an incident",
                        "candidate",
                        figure,
                        List.of(
                                new PlotSeries("candidate", numbers, values, PlotSeries.Style.DOTS),
                                new PlotSeries("best so far", numbers, soFar))));
        for (var parameter : plan.parameters()) {
            int index = plan.parameters().indexOf(parameter);
            page.figure(new LineChart(
                    "By " + parameter.key(),
                    parameter.key(),
                    figure,
                    List.of(new PlotSeries(
                            "candidate",
                            feasible.stream()
                                    .mapToDouble(one -> one.values().get(index))
                                    .toArray(),
                            values,
                            PlotSeries.Style.DOTS))));
        }
        page.heading("The best candidates");
        addTable(tuning.ranked().stream().limit(MOST_RANKED).toList());
    }

    private void addRuledOut() {
        var ruledOut = Stream.concat(tuning.confirmations().stream(), tuning.tried().stream())
                .filter(one -> one.fault().isPresent())
                .toList();
        if (!ruledOut.isEmpty()) {
            page.heading("Ruled out")
                    .paragraph("Candidates with an incident: " + ruledOut.size()
                            + ". Each command repeats the first race that went wrong.");
        }
        ruledOut.stream()
                .limit(MOST_RULED_OUT)
                .forEach(one -> one.races().stream()
                        .filter(race -> race.fault().isPresent())
                        .findFirst()
                        .ifPresent(race -> page.card(
                                one.number() == 0 ? "The profile as it was" : "Candidate " + one.number(),
                                race.fault().stream().toList(),
                                race.command())));
    }

    private void addTable(List<Candidate> candidates) {
        var headings =
                new ArrayList<>(List.of("Candidate", "Races", plan.objective().figure()));
        plan.parameters().forEach(parameter -> headings.add(parameter.key()));
        page.table(
                headings,
                candidates.stream()
                        .map(one -> {
                            var cells = new ArrayList<>(List.of(
                                    one.number() == 0 ? "The profile as it was" : String.valueOf(one.number()),
                                    String.valueOf(one.races().size()),
                                    one.isFeasible() ? Numerals.show(TuningResult.rounded(one.value())) : "ruled out"));
                            IntStream.range(0, plan.parameters().size())
                                    .forEach(i -> cells.add(
                                            one.values().isEmpty()
                                                    ? "-"
                                                    : Numerals.show(one.values().get(i))));
                            return List.copyOf(cells);
                        })
                        .toList());
    }
}
