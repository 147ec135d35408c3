package org.hotlap.track.internal.shaping;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.track.survey.Survey;

/** Recognises a track for model cars, whose bends and length would otherwise be reported as faults of the survey. */
public final class ScaleModel {
    /** Formula Student's courses are the narrowest that full-size cars race on, at 3 m. */
    private static final double NARROWEST_ROAD_M = 3;

    private static final int SAMPLES = 21;

    private ScaleModel() {}

    /** The error for a survey of such a track. */
    public static Optional<BadInputException> error(Survey survey) {
        var line = survey.traces().get(0);
        double width = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> width(survey, i * line.size() / SAMPLES))
                .sorted()
                .toArray()[SAMPLES / 2];
        return width > 0 && width < NARROWEST_ROAD_M
                ? Optional.of(line.error(String.format(
                        Locale.ROOT,
                        "the track is %.1f m wide, too small for this car. If it is a scale model, multiply its positions and widths by the scale.",
                        width)))
                : Optional.empty();
    }

    private static double width(Survey survey, int point) {
        if (survey instanceof Survey.Centre centre) {
            return centre.left()[point] + centre.right()[point];
        }
        var from = survey.traces().get(0).points().get(point);
        return survey.traces().get(1).points().stream()
                .mapToDouble(from::planDistance)
                .min()
                .orElse(0);
    }
}
