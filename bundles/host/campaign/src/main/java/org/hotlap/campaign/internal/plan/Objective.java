package org.hotlap.campaign.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;
import org.hotlap.race.RaceResult;

/**
 * The figure of a result by which races are compared.
 *
 * @param figure one of the usual ones, or a path into a car's result or the race's
 */
public record Objective(String figure, boolean maximize) {
    private static final String MEAN_LAP = "mean_lap_s";
    private static final String BEST_LAP = "best_lap_s";
    private static final String MEAN_LINE_ERROR = "mean_line_error_m";
    private static final String MAX_LINE_ERROR = "max_line_error_m";
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "lap_time",
            MEAN_LAP,
            "lap_time_s",
            MEAN_LAP,
            "lap_s",
            MEAN_LAP,
            "line_error",
            MEAN_LINE_ERROR,
            "line_error_m",
            MEAN_LINE_ERROR);

    public static final Objective LAP_TIME = new Objective(MEAN_LAP, false);

    /** Reads a figure, which is minimized, or {@code minimize} or {@code maximize} with one. */
    public static Objective read(Node node) {
        if (node.isMapping()) {
            node.allowOnly("minimize", "maximize");
            if (node.entries().size() != 1) {
                throw node.error("give one figure, as in {maximize: top_speed_mps}.");
            }
        }
        var name = node.isMapping() ? node.entries().values().iterator().next() : node;
        String written = name.word().replaceAll("[ -]", "_");
        String figure = OTHER_NAMES.getOrDefault(written, written);
        var known = Stream.concat(
                        Stream.of(MEAN_LAP, BEST_LAP, MEAN_LINE_ERROR, MAX_LINE_ERROR),
                        Stream.of(RaceResult.CarResult.class, RaceResult.class)
                                .flatMap(type -> Stream.of(type.getRecordComponents()))
                                .filter(part -> part.getType() != String.class)
                                .map(part ->
                                        PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(part.getName())))
                .distinct()
                .toList();
        if (!known.contains(figure.split("[.\\[]", -1)[0])) {
            throw name.error(
                    "a result has no figure \"" + name.text() + "\". " + Spelling.advice(figure, "Known", known));
        }
        return new Objective(figure, node.isMapping() && node.find("maximize").isPresent());
    }

    /** The mean of the cars' laps, without each car's first unless it has no other. NaN without a lap. */
    public static double meanLap(List<JsonNode> cars) {
        return cars.stream()
                .map(car -> car.path("laps_s"))
                .flatMap(laps -> laps.valueStream().skip(laps.size() > 1 ? 1 : 0))
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElse(Double.NaN);
    }

    /** The quickest of the cars' laps. NaN without a lap. */
    public static double bestLap(List<JsonNode> cars) {
        return numbers(cars, "laps_s").min().orElse(Double.NaN);
    }

    /** Its value in a result, of which these cars are judged; NaN if it has none. Several numbers give their mean. */
    public double of(JsonNode result, List<JsonNode> cars) {
        return switch (figure) {
            case MEAN_LAP -> meanLap(cars);
            case BEST_LAP -> bestLap(cars);
            case MEAN_LINE_ERROR -> numbers(cars, "line_error_m.mean").max().orElse(Double.NaN);
            case MAX_LINE_ERROR -> numbers(cars, "line_error_m.max").max().orElse(Double.NaN);
            default ->
                numbers(cars, figure)
                        .average()
                        .orElseGet(
                                () -> numbers(List.of(result), figure).average().orElse(Double.NaN));
        };
    }

    /** A value with its sign set so that less is better. */
    public double cost(double value) {
        return maximize ? -value : value;
    }

    private static DoubleStream numbers(List<JsonNode> parents, String path) {
        String pointer = "/" + path.replace("]", "").replaceAll("[.\\[]", "/");
        return parents.stream()
                .map(parent -> parent.at(pointer))
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble);
    }
}
