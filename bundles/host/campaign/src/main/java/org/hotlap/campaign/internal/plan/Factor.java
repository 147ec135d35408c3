package org.hotlap.campaign.internal.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;

/** A key that is varied, with the values that it takes. */
sealed interface Factor {
    double LARGEST = 1e9;

    String key();

    /** How many values a grid has of it. */
    long size();

    /** The value at an index below {@link #size}. */
    Level level(long index);

    /** The value for a random number from 0 up to 1. */
    default Level draw(double chance) {
        return level((long) (chance * (double) size()));
    }

    /** Those that may be refused where the others are not. */
    default List<Level> levelsToCheck() {
        return List.of(draw(0), draw(Math.nextDown(1.0)));
    }

    /** Reads a list, {@code from} and {@code to}, {@code min} and {@code max}, or named cases. */
    static Factor read(String key, Node node) {
        if (!node.isMapping()) {
            return Listed.of(
                    key,
                    node,
                    node.items().stream().map(value -> Level.of(key, value)).toList());
        } else if (node.entries().values().stream().allMatch(Node::isMapping)) {
            return Cases.read(key, node);
        } else if (node.find("min").or(() -> node.find("max")).isPresent()) {
            node.allowOnly("min", "max");
            double min = node.get("min").number(-LARGEST, LARGEST);
            return new Span(key, node, min, node.get("max").number(min, LARGEST));
        } else if (node.find("from").or(() -> node.find("to")).isPresent()) {
            return Stepped.read(key, node);
        }
        throw node.error("give a list of values, {from: A, to: B, step: C}, {min: A, max: B}, or named cases such as"
                + " {quick: {laps: 1}, long: {laps: 20}}.");
    }

    /** Values one by one. */
    record Listed(String key, List<Level> levels) implements Factor {
        private static final int MOST_CHECKED = 50;

        static Listed of(String key, Node place, List<Level> levels) {
            if (levels.isEmpty()) {
                throw place.error("there is no value. List at least one, or remove the key.");
            }
            var seen = new HashSet<Object>();
            for (var level : levels) {
                if (!seen.add(level.label())) {
                    throw level.place().error("this value appears twice, and would give the same race. Remove one.");
                }
            }
            return new Listed(key, levels);
        }

        @Override
        public long size() {
            return levels.size();
        }

        @Override
        public Level level(long index) {
            return levels.get((int) index);
        }

        @Override
        public List<Level> levelsToCheck() {
            return levels.subList(0, Math.min(levels.size(), MOST_CHECKED));
        }
    }

    /** Named cases. Samples draw each as often as its key "weight" says, and any {@code min} and {@code max} within it. */
    record Cases(Listed listed, double[] weights) implements Factor {
        private static final String WEIGHT = "weight";

        static Cases read(String key, Node node) {
            var levels = new ArrayList<Level>();
            node.entries().forEach((name, values) -> {
                var settings = new LinkedHashMap<>(values.entries());
                settings.remove(WEIGHT);
                levels.add(Level.named(name, values.replacedBy(settings)));
            });
            return new Cases(
                    Listed.of(key, node, levels),
                    node.entries().values().stream()
                            .mapToDouble(values -> values.find(WEIGHT)
                                    .map(weight -> weight.number(1 / LARGEST, LARGEST))
                                    .orElse(1.0))
                            .toArray());
        }

        @Override
        public String key() {
            return listed.key();
        }

        @Override
        public long size() {
            return listed.size();
        }

        @Override
        public Level level(long index) {
            return listed.level(index);
        }

        @Override
        public Level draw(double chance) {
            double left = chance * DoubleStream.of(weights).sum();
            int index = 0;
            while (index < weights.length - 1 && left >= weights[index]) {
                left -= weights[index++];
            }
            return drawn(level(index), new SplittableRandom(Double.doubleToLongBits(chance)));
        }

        @Override
        public List<Level> levelsToCheck() {
            return listed.levelsToCheck().stream()
                    .map(level -> drawn(level, new SplittableRandom(0)))
                    .toList();
        }

        private static Level drawn(Level level, SplittableRandom random) {
            return new Level(level.label(), drawn(level.values(), random), level.place());
        }

        /** An expectation's min and max are its bounds. */
        private static Map<String, Node> drawn(Map<String, Node> entries, SplittableRandom random) {
            var drawn = new LinkedHashMap<String, Node>();
            entries.forEach(
                    (key, value) -> drawn.put(key, key.startsWith("expect") ? value : drawn(key, value, random)));
            return drawn;
        }

        private static Node drawn(String key, Node value, SplittableRandom random) {
            if (value.isList()) {
                return value.replacedBy(value.items().stream()
                        .map(item -> drawn(key, item, random))
                        .toList());
            } else if (value.isMapping() && value.entries().keySet().equals(Set.of("min", "max"))) {
                return Objects.requireNonNull(Factor.read(key, value)
                        .draw(random.nextDouble())
                        .values()
                        .get(key));
            }
            return value.isMapping() ? value.replacedBy(drawn(value.entries(), random)) : value;
        }
    }

    /** Evenly spaced numbers. They are decimals, so that the steps of 0.1 from 0 reach 0.3. */
    record Stepped(String key, Node place, BigDecimal from, BigDecimal step, long size) implements Factor {
        static Stepped read(String key, Node node) {
            node.allowOnly("from", "to", "step");
            var from = BigDecimal.valueOf(node.get("from").number(-LARGEST, LARGEST));
            var to = BigDecimal.valueOf(node.get("to").number(from.doubleValue(), LARGEST));
            var step = BigDecimal.valueOf(
                    node.find("step").map(n -> n.number(1 / LARGEST, LARGEST)).orElse(1.0));
            var steps = to.subtract(from).divide(step, 0, RoundingMode.FLOOR);
            if (steps.signum() == 0 && to.compareTo(from) > 0) {
                throw node.error(
                        "a step of " + Numerals.show(step.doubleValue()) + " passes the end. Give a smaller \"step\".");
            }
            return new Stepped(
                    key,
                    node,
                    from,
                    step,
                    steps.min(BigDecimal.valueOf(2 * LARGEST)).longValue() + 1);
        }

        @Override
        public Level level(long index) {
            return Level.of(key, from.add(step.multiply(BigDecimal.valueOf(index))), place);
        }
    }

    /** Any number between two, to about a ten-thousandth of their distance. */
    record Span(String key, Node place, double min, double max) implements Factor {
        private static final int DIGITS = 4;

        @Override
        public long size() {
            throw place.error(
                    "a grid cannot hold every number from min to max. Put this under \"vary\" with \"samples\","
                            + " or write {from: A, to: B, step: C}.");
        }

        @Override
        public Level level(long index) {
            return draw((double) index / (double) size());
        }

        @Override
        public Level draw(double chance) {
            int decimals = max > min ? DIGITS - (int) Math.floor(Math.log10(max - min)) : 0;
            var value = BigDecimal.valueOf(min + chance * (max - min)).setScale(decimals, RoundingMode.HALF_EVEN);
            return Level.of(key, value.max(BigDecimal.valueOf(min)).min(BigDecimal.valueOf(max)), place);
        }
    }
}
