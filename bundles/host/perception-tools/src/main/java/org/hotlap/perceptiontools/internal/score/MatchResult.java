package org.hotlap.perceptiontools.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Detection;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;

/**
 * The outcome of matching, for one car or one detection.
 *
 * @param range of the car or, for a false one, of the detection, in metres
 * @param error from a found car to its detection, seen from above, in metres; NaN, as the next two, if its place is not known
 * @param rangeError the same in range, as a part of the range
 * @param nees the squared error in units of the stated covariance; its mean is 2 if that is correct
 */
public record MatchResult(Kind kind, double range, double error, double rangeError, double nees) {
    /** Farther apart than this, a car and a detection without a box in an image are not the same. */
    private static final double SAME_PLACE_M = 2;

    private static final double SAME_BOX_OVERLAP = 0.5;

    /** A car of which less is in view need not be found, and finding it is no fault. */
    private static final double LEAST_IN_VIEW = 0.5;

    public enum Kind {
        FOUND,
        MISSED,
        FALSE
    }

    /** Gives each detection, best first, the car that fits it best among those still free. */
    public static List<MatchResult> of(LabelledScan sample, List<Detection> detections) {
        var free = new ArrayList<>(sample.truth());
        var results = new ArrayList<MatchResult>();
        var ranked = detections.stream()
                .filter(detection -> detection.label().equals(Detection.CAR))
                .sorted(Comparator.comparingDouble(Detection::score).reversed());
        for (var detection : ranked.toList()) {
            var match = free.stream()
                    .filter(car -> misfit(car.object(), detection) <= 1)
                    .min(Comparator.comparingDouble(car -> misfit(car.object(), detection)));
            match.ifPresent(free::remove);
            if (match.isEmpty()) {
                results.add(new MatchResult(Kind.FALSE, range(detection), 0, 0, 0));
            } else if (counts(match.get())) {
                results.add(
                        match.get().measured()
                                ? found(
                                        match.get().object(),
                                        detection,
                                        sample.frame().car().pose())
                                : new MatchResult(
                                        Kind.FOUND, range(match.get().object()), Double.NaN, Double.NaN, Double.NaN));
            }
        }
        free.stream()
                .filter(MatchResult::counts)
                .forEach(car -> results.add(new MatchResult(Kind.MISSED, range(car.object()), 0, 0, 0)));
        return results;
    }

    private static MatchResult found(Detection car, Detection detection, Pose own) {
        double x = detection.centre().x() - car.centre().x();
        double y = detection.centre().y() - car.centre().y();
        var c = detection.covariance();
        var toWorld = own.transform();
        return new MatchResult(
                Kind.FOUND,
                range(car),
                toWorld.toOuter(car.centre()).planDistance(toWorld.toOuter(detection.centre())),
                Math.abs(range(detection) / range(car) - 1),
                (c.yy() * x * x - 2 * c.xy() * x * y + c.xx() * y * y) / (c.xx() * c.yy() - c.xy() * c.xy()));
    }

    /** 0 for a perfect fit, and 1 for the worst that still counts. */
    private static double misfit(Detection car, Detection detection) {
        if (car.pixels().isPresent() && detection.pixels().isPresent()) {
            return (1 - car.pixels().get().overlap(detection.pixels().get())) / (1 - SAME_BOX_OVERLAP);
        }
        return car.centre().planDistance(detection.centre()) / SAME_PLACE_M;
    }

    private static boolean counts(Label car) {
        return car.inView().orElse(1) >= LEAST_IN_VIEW;
    }

    private static double range(Detection object) {
        return Math.hypot(object.centre().x(), object.centre().y());
    }
}
