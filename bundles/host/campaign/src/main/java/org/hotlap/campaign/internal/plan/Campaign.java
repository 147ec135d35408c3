package org.hotlap.campaign.internal.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FrozenEvent;

/**
 * A campaign file. Its races are numbered from 1 and worked out on demand, so that there may be any number of them.
 *
 * <p>A race is one combination of the values under {@code vary}, from the grid or drawn at random, at one point of the
 * grid under {@code across}.
 */
public final class Campaign {
    public static final int MAX_RACES = 10_000_000;

    private static final int FORMAT = 1;
    private static final double USUAL_STALL_S = 120;
    private static final double LONGEST_STALL_S = 86_400;

    /** Unless the file says otherwise, these are conditions of a race and not what is being compared. */
    static final Set<String> CONDITIONS = Set.of("seed", "track");

    private final Path file;
    private final Node document;
    private final List<String> options;
    private final List<Factor> varied;
    private final List<Factor> across;
    private final Optional<Integer> samples;
    private final long seed;
    private final int size;

    public Campaign(Path file) {
        this(file, read(file), List.of());
    }

    /** With further options for every race. */
    public Campaign(Path file, Node document, List<String> options) {
        this.file = file;
        this.document = document;
        this.options = options;
        document.requireFormat(FORMAT);
        document.allowOnly(
                "format",
                "profile",
                "plugins",
                "vary",
                "samples",
                "seed",
                "across",
                "rank_by",
                "judge",
                "expect",
                "stall_s",
                "objective",
                "confirm");
        varied = factors(document.get("vary"));
        across = document.find("across").map(Campaign::factors).orElse(List.of());
        samples = document.find("samples").map(node -> node.integer(1, MAX_RACES));
        seed = document.find("seed").map(this::seedOfDraws).orElse(1);
        refuseRepeatedKeys();
        long races = samples.map(Long::valueOf).orElseGet(() -> gridSize(varied)) * gridSize(across);
        size = requireWithinLimit(races);
    }

    /** A campaign's file, or for a frozen event, the campaign of that one race. */
    public static Node read(Path file) {
        return FrozenEvent.isOne(file)
                ? Node.parse("vary: {}", file.toString())
                        .with("profile", Node.of(file.toAbsolutePath().toString(), file.toString()))
                : Node.read(file);
    }

    /** What variants are ranked by, if not by their mean lap. */
    public Optional<Objective> objective() {
        return document.find("objective").map(Objective::read);
    }

    /** The file's name without its ending. */
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** How many races it has. */
    public int size() {
        return size;
    }

    /** All keys that are varied, in the file's order. */
    public List<String> keys() {
        return factors().stream().map(Factor::key).toList();
    }

    /** The keys whose values tell one variant from another. */
    public List<String> compared() {
        return document.find("rank_by")
                .map(named -> named.items().stream()
                        .map(key -> key.oneOf(keys(), same -> same))
                        .distinct())
                .orElseGet(() -> varied.stream().map(Factor::key).filter(key -> !CONDITIONS.contains(key)))
                .toList();
    }

    /** The one car whose laps and incidents count, if not all. */
    public Optional<Node> judged() {
        return document.find("judge");
    }

    /** How long a race may make no progress before it counts as hung. */
    public Duration stall() {
        double seconds = document.find("stall_s")
                .map(node -> node.number(1, LONGEST_STALL_S))
                .orElse(USUAL_STALL_S);
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    /** A sum over all that decides the races' results, apart from Hotlap itself. It is the same in any folder. */
    public String fingerprint() {
        var deciding = new LinkedHashMap<>(document.entries());
        deciding.remove("stall_s");
        return Fingerprint.ofInputs(document.replacedBy(deciding), folder());
    }

    /** The race with a number from 1 to {@link #size}. */
    public CampaignRace race(int number) {
        return race(number, levels(number));
    }

    /** Races that between them try every key: the first, and the first again with each other value in turn. */
    public Stream<Probe> probes() {
        var first = levels(1);
        var others = IntStream.range(0, first.size())
                .boxed()
                .flatMap(i -> factors().get(i).levelsToCheck().stream()
                        .filter(level -> !level.label().equals(first.get(i).label()))
                        .map(level -> {
                            var levels = new ArrayList<>(first);
                            levels.set(i, level);
                            return new Probe(race(1, levels), level.place());
                        }));
        return Stream.concat(Stream.of(new Probe(race(1, first), document.get("vary"))), others);
    }

    /** A race to be checked before the start, and the place in the file where its errors are reported. */
    public record Probe(CampaignRace race, Node place) {}

    private CampaignRace race(int number, List<Level> levels) {
        var byKey = new LinkedHashMap<String, Level>();
        IntStream.range(0, levels.size()).forEach(i -> byKey.put(keys().get(i), levels.get(i)));
        return race(number, byKey);
    }

    CampaignRace race(int number, Map<String, Level> levels) {
        var line = new RaceOptions(folder());
        document.find("profile")
                .filter(base -> levels.values().stream().noneMatch(level -> level.sets("profile")))
                .ifPresent(base -> line.add("profile", base));
        Stream.of("plugins", "expect").forEach(key -> document.find(key).ifPresent(value -> line.add(key, value)));
        var values = new LinkedHashMap<String, Object>();
        levels.forEach((key, level) -> {
            values.put(key, level.label());
            level.values().forEach(line::add);
        });
        return new CampaignRace(
                number,
                values,
                Stream.concat(line.arguments().stream(), options.stream()).toList());
    }

    private List<Level> levels(int number) {
        long conditions = gridSize(across);
        long variant = (number - 1) / conditions;
        var levels = new ArrayList<>(samples.isPresent() ? drawn(variant) : gridPoint(varied, variant));
        levels.addAll(gridPoint(across, (number - 1) % conditions));
        return levels;
    }

    /** Each key has its own stream of numbers, so that adding one leaves the draws of the others as they were. */
    private List<Level> drawn(long sample) {
        return varied.stream()
                .map(factor -> {
                    long stream = new SplittableRandom(
                                    (seed << Integer.SIZE) + factor.key().hashCode())
                            .nextLong();
                    return factor.draw(new SplittableRandom(stream + sample).nextDouble());
                })
                .toList();
    }

    /** The last key changes fastest. */
    static List<Level> gridPoint(List<Factor> factors, long index) {
        var levels = new ArrayDeque<Level>();
        long rest = index;
        for (int i = factors.size() - 1; i >= 0; i--) {
            levels.addFirst(factors.get(i).level(rest % factors.get(i).size()));
            rest /= factors.get(i).size();
        }
        return List.copyOf(levels);
    }

    long gridSize(List<Factor> factors) {
        return factors.stream().mapToLong(Factor::size).reduce(1, (races, more) -> requireWithinLimit(races * more));
    }

    private int requireWithinLimit(long races) {
        if (races > MAX_RACES) {
            throw document.get("vary")
                    .error("past the limit of " + MAX_RACES
                            + " races. List fewer values, or draw some with \"samples\".");
        }
        return (int) races;
    }

    private int seedOfDraws(Node node) {
        if (samples.isEmpty()) {
            throw node.error("this seed is for drawing \"samples\". The races' own seeds go under \"vary\".");
        }
        return node.integer(0, Integer.MAX_VALUE);
    }

    private void refuseRepeatedKeys() {
        document.find("across")
                .ifPresent(keys -> keys.entries().forEach((key, value) -> {
                    if (document.get("vary").find(key).isPresent()) {
                        throw value.error("this key is under \"vary\" too. Remove one.");
                    }
                }));
    }

    List<Factor> factors() {
        return Stream.concat(varied.stream(), across.stream()).toList();
    }

    private static List<Factor> factors(Node keys) {
        keys.allowOnly(keys.entries().keySet());
        return keys.entries().entrySet().stream()
                .map(entry -> Factor.read(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Path folder() {
        return file.toAbsolutePath().resolveSibling("").normalize();
    }
}
