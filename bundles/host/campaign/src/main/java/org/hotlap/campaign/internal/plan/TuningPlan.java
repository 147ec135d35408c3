package org.hotlap.campaign.internal.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;

/**
 * A campaign file as {@code hotlap tune} reads it. A candidate is a value for each parameter, or none at all for the
 * profile as it is. Candidate 0 is that profile, and a race's number follows from its candidate and its conditions.
 */
public final class TuningPlan {
    /** So many of the best candidates are tried on fresh seeds, until one has no incident. */
    public static final int FINALISTS = 3;

    private static final int USUAL_CANDIDATES_EACH = 30;
    private static final int MOST_CANDIDATES = 10_000;
    private static final int MOST_PARAMETERS = 100;
    private static final int USUAL_FRESH_SEEDS = 3;
    private static final int MOST_FRESH_SEEDS = 1000;
    private static final int MOST_CONDITIONS = 1000;
    private static final long FIRST_FRESH_SEED = 1_000_001;
    private static final String SEED = "seed";

    private final Node document;
    private final Campaign campaign;
    private final Objective objective;
    private final List<Parameter> parameters;
    private final List<Factor> conditions;
    private final List<Factor> freshConditions;
    private final int candidates;

    /** With further options for every race. */
    public TuningPlan(Path file, List<String> options) {
        var written = Node.read(file);
        objective = Objective.read(written.get("objective"));
        long keys = written.get("vary").entries().values().stream()
                .filter(Node::isMapping)
                .count();
        document = written.find("samples").isPresent()
                ? written
                : written.with(
                        "samples", written.replacedBy(String.valueOf(USUAL_CANDIDATES_EACH * Math.max(1, keys))));
        candidates = document.get("samples").integer(1, MOST_CANDIDATES);
        campaign = new Campaign(file, document, options);
        var varied = document.get("vary").entries().keySet();
        parameters = campaign.factors().stream()
                .filter(factor -> varied.contains(factor.key()))
                .flatMap(factor -> Parameter.of(factor).stream())
                .toList();
        if (parameters.isEmpty() || parameters.size() > MOST_PARAMETERS) {
            throw document.get("vary")
                    .error("give 1 to " + MOST_PARAMETERS
                            + " ranges to search, as in controller.offset_m: {min: 0.05, max: 2}.");
        }
        conditions = campaign.factors().stream()
                .filter(factor -> parameters.stream().noneMatch(one -> one.key().equals(factor.key())))
                .toList();
        freshConditions = Stream.concat(
                        conditions.stream().filter(factor -> !factor.key().equals(SEED)), Stream.of(freshSeeds()))
                .toList();
        if (size(conditions) > MOST_CONDITIONS) {
            throw document.error("past the limit of " + MOST_CONDITIONS + " conditions for each candidate.");
        }
    }

    public Campaign campaign() {
        return campaign;
    }

    public Objective objective() {
        return objective;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The most that the search may try. */
    public int candidates() {
        return candidates;
    }

    /** Of the search's random numbers. */
    public int seed() {
        return document.find(SEED)
                .map(node -> node.integer(0, Integer.MAX_VALUE))
                .orElse(1);
    }

    /** The highest number that a race can have. */
    public int mostRaces() {
        return (candidates + 1) * size(conditions) + (FINALISTS + 1) * size(freshConditions);
    }

    /** A candidate under each of the conditions. */
    public List<CampaignRace> races(int candidate, List<Double> values) {
        return races(candidate * size(conditions), conditions, values);
    }

    /** The same on fresh seeds, for the profile (0) or a finalist (from 1). */
    public List<CampaignRace> confirmation(int finalist, List<Double> values) {
        return races((candidates + 1) * size(conditions) + finalist * size(freshConditions), freshConditions, values);
    }

    /** The arguments of a candidate with only those conditions that have one value. */
    public List<String> arguments(List<Double> values) {
        return races(0, conditions.stream().filter(factor -> factor.size() == 1).toList(), values)
                .get(0)
                .arguments();
    }

    /** An error in the objective, to be thrown. */
    public BadInputException objectiveError(String message) {
        return document.get("objective").error(message);
    }

    private List<CampaignRace> races(int before, List<Factor> factors, List<Double> values) {
        return IntStream.range(0, size(factors))
                .mapToObj(index -> {
                    var point = Campaign.gridPoint(factors, index);
                    var levels = new LinkedHashMap<String, Level>();
                    // The parameters come last, so that a condition cannot replace what holds them.
                    IntStream.range(0, factors.size())
                            .forEach(i -> levels.put(factors.get(i).key(), point.get(i)));
                    IntStream.range(0, values.size())
                            .forEach(i -> levels.put(
                                    parameters.get(i).key(), parameters.get(i).level(values.get(i))));
                    return campaign.race(before + index + 1, levels);
                })
                .toList();
    }

    /** They begin past any that the search uses. */
    private Factor freshSeeds() {
        long first = conditions.stream()
                .filter(factor -> factor.key().equals(SEED))
                .flatMap(factor -> LongStream.range(0, Math.min(factor.size(), MOST_CONDITIONS))
                        .mapToObj(factor::level))
                .mapToLong(level -> level.label() instanceof Long used ? used + 1 : 0)
                .reduce(FIRST_FRESH_SEED, Math::max);
        int count = document.find("confirm")
                .map(node -> node.integer(1, MOST_FRESH_SEEDS))
                .orElse(USUAL_FRESH_SEEDS);
        return new Factor.Stepped(SEED, document, BigDecimal.valueOf(first), BigDecimal.ONE, count);
    }

    private int size(List<Factor> factors) {
        return (int) campaign.gridSize(factors);
    }
}
