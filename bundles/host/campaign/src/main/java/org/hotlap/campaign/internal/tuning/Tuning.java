package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.campaign.internal.plan.TuningPlan;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.cli.Json;

/** A search and its confirmation. All that it decides follows from the races' results, so any process can go on with it. */
public final class Tuning {
    private final TuningPlan plan;
    private final CampaignManifest manifest;
    private final Search search;
    private final Map<Integer, RaceOutcome> outcomes = new HashMap<>();
    private final Map<List<Double>, Integer> firstWith = new HashMap<>();
    private final List<Double> costs = new ArrayList<>();
    private final List<Candidate> tried = new ArrayList<>();
    private final List<Candidate> confirmations = new ArrayList<>();

    /** Of the generation that is being raced. */
    private List<double[]> points;

    /** The search starts from the values that the profile has, and from the middle of a range where it has none. */
    public Tuning(TuningPlan plan, CampaignManifest manifest, Function<String, Optional<Double>> stated) {
        this.plan = plan;
        this.manifest = manifest;
        search = new Search(
                plan.parameters().stream()
                        .map(parameter -> stated.apply(parameter.key())
                                .map(parameter::placeOf)
                                .orElse(0.5))
                        .toList(),
                plan.seed(),
                plan.candidates());
        points = search.next(costs);
    }

    public void add(ResultRow row) {
        outcomes.putIfAbsent(row.race(), RaceOutcome.of(row, manifest));
    }

    /** Goes as far as the results allow, and returns the races that it needs next; none at the end. */
    public List<CampaignRace> needed() {
        var missing = new ArrayList<CampaignRace>();
        boolean searching = true;
        while (searching && missing.isEmpty()) {
            searching = takeGeneration(missing);
        }
        if (missing.isEmpty()) {
            confirm(missing);
        }
        return missing;
    }

    /** In order, with the profile first, and each set of values once. */
    List<Candidate> tried() {
        return tried;
    }

    /** On fresh seeds: the profile, and then each finalist that was needed. */
    List<Candidate> confirmations() {
        return confirmations;
    }

    /** Those of the search that have no incident, the best first. */
    List<Candidate> ranked() {
        return tried.stream()
                .skip(1)
                .filter(Candidate::isFeasible)
                .sorted(Comparator.comparingDouble(this::cost))
                .toList();
    }

    /** Returns false once the search has converged or used up its candidates. */
    private boolean takeGeneration(List<CampaignRace> missing) {

        var generation = new LinkedHashMap<Integer, Candidate>();
        if (tried.isEmpty()) {
            generation.put(0, candidate(0, List.of(), plan.races(0, List.of()), missing));
        }
        var numbers = new ArrayList<Integer>();
        for (double[] point : points.subList(0, Math.min(points.size(), plan.candidates() - costs.size()))) {
            var values = IntStream.range(0, point.length)
                    .mapToObj(i -> plan.parameters().get(i).at(point[i]))
                    .toList();
            int number = firstWith.computeIfAbsent(values, fresh -> costs.size() + numbers.size() + 1);
            numbers.add(number);
            generation.computeIfAbsent(number, same -> candidate(number, values, plan.races(number, values), missing));
        }
        if (missing.isEmpty()) {
            generation.values().stream()
                    .filter(one -> one.number() > costs.size() || tried.isEmpty())
                    .forEachOrdered(tried::add);
            numbers.forEach(number -> costs.add(cost(Objects.requireNonNull(generation.get(number)))));
            requireFigure();
            points = costs.size() < plan.candidates() && !points.isEmpty() ? search.next(costs) : List.of();
        }
        return !numbers.isEmpty();
    }

    private void confirm(List<CampaignRace> missing) {
        confirmations.clear();
        var finalists = ranked().stream().limit(TuningPlan.FINALISTS).toList();
        for (int place = 1; place <= finalists.size(); place++) {
            if (place == 1) {
                confirmations.add(candidate(0, List.of(), plan.confirmation(0, List.of()), missing));
            }
            var finalist = finalists.get(place - 1);
            var again = candidate(
                    finalist.number(), finalist.values(), plan.confirmation(place, finalist.values()), missing);
            confirmations.add(again);
            if (!missing.isEmpty() || again.isFeasible()) {
                return;
            }
        }
    }

    private Candidate candidate(int number, List<Double> values, List<CampaignRace> races, List<CampaignRace> missing) {
        var known = new ArrayList<RaceOutcome>();
        for (var race : races) {
            var outcome = outcomes.get(race.number());
            if (outcome == null) {
                missing.add(race);
            } else if (outcome.varied().equals(Json.write(race.varied()))) {
                known.add(outcome);
            } else {
                throw new BadInputException(
                        "Race " + race.number()
                                + " in the folder has other values than the search asks for: a campaign ran there, or an earlier race gave two results. Name another folder.");
            }
        }
        return new Candidate(number, values, known);
    }

    private double cost(Candidate candidate) {
        return candidate.isFeasible()
                ? plan.objective().cost(candidate.value())
                : Search.INFEASIBLE * (1 + candidate.faultShare());
    }

    private void requireFigure() {
        if (tried.stream().noneMatch(Candidate::isFeasible)
                && tried.stream().anyMatch(one -> one.fault().isEmpty())) {
            throw plan.objectiveError("races without an incident give no number for "
                    + plan.objective().figure() + ". Check its path in a result; a line error needs two laps or more.");
        }
    }
}
