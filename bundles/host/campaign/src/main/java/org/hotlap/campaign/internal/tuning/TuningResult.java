package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.TuningPlan;
import org.hotlap.files.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * What a tuning found.
 *
 * @param best the winner's values by key; absent if no candidate got through without an incident
 * @param search the objective under the search's conditions
 * @param confirmation the objective on fresh seeds
 * @param confirmed whether the winner does better there than the profile
 * @param onBound the keys whose best value is at an end of their range
 */
public record TuningResult(
        String objective,
        boolean maximize,
        int candidates,
        int races,
        @Nullable Map<String, Double> best,
        @Nullable Gain search,
        @Nullable Gain confirmation,
        boolean confirmed,
        List<String> onBound,
        List<String> warnings) {

    /** The objective of the profile as it was, which is absent if that had an incident, and of the winner. */
    public record Gain(@Nullable Double before, double after) {
        static Gain of(Candidate profile, Candidate winner) {
            return new Gain(profile.isFeasible() ? rounded(profile.value()) : null, rounded(winner.value()));
        }

        String text() {
            return (before == null ? "an incident" : Numerals.show(before)) + " before, " + Numerals.show(after)
                    + " after";
        }
    }

    public static TuningResult of(TuningPlan plan, Tuning tuning) {
        var objective = plan.objective();
        var tried = tuning.tried();
        var again = tuning.confirmations();
        int races = Stream.concat(tried.stream(), again.stream())
                .mapToInt(one -> one.races().size())
                .sum();
        var warnings = new ArrayList<>(again.stream()
                .skip(1)
                .filter(one -> !one.isFeasible())
                .map(one -> "Candidate " + one.number() + " failed on fresh seeds: "
                        + one.fault().orElse("it has no value") + ".")
                .toList());
        var winner = again.stream().skip(1).filter(Candidate::isFeasible).findFirst();
        if (winner.isEmpty()) {
            warnings.add(
                    "No candidate got through without an incident, so there is no best.yaml. Choose safer ranges or easier conditions.");
            return new TuningResult(
                    objective.figure(),
                    objective.maximize(),
                    tried.size() - 1,
                    races,
                    null,
                    null,
                    null,
                    false,
                    List.of(),
                    warnings);
        }
        var best = new LinkedHashMap<String, Double>();
        var onBound = new ArrayList<String>();
        for (var parameter : plan.parameters()) {
            double value = winner.get().values().get(best.size());
            best.put(parameter.key(), value);
            parameter.bound(value).ifPresent(end -> {
                onBound.add(parameter.key());
                warnings.add(parameter.key() + " is on a bound: " + Numerals.show(value) + " is at the " + end
                        + " of its range, and the optimum may lie beyond.");
            });
        }
        boolean confirmed = !again.get(0).isFeasible()
                || objective.cost(winner.get().value())
                        < objective.cost(again.get(0).value());
        if (!confirmed) {
            warnings.add("On fresh seeds the winner does no better than the profile as it was.");
        }
        var searched = tried.stream()
                .filter(one -> one.number() == winner.get().number())
                .findFirst()
                .orElseThrow();
        return new TuningResult(
                objective.figure(),
                objective.maximize(),
                tried.size() - 1,
                races,
                best,
                Gain.of(tried.get(0), searched),
                Gain.of(again.get(0), winner.get()),
                confirmed,
                onBound,
                warnings);
    }

    /** In a sentence or three. */
    public String summary() {
        return candidates + " candidates were tried in " + races + " races."
                + (search == null || confirmation == null
                        ? ""
                        : " " + objective + " in the search: " + search.text() + ". On fresh seeds: "
                                + confirmation.text() + ".");
    }

    static double rounded(double value) {
        return Math.rint(value * 1e5) / 1e5;
    }
}
