package org.hotlap.perceptiontools.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.perception.Detection;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.jspecify.annotations.Nullable;

/** Collects the match results of many scans, and sums them up by range. */
public final class DetectionScores {
    private static final int[][] BANDS_M = {{0, 30}, {30, 60}, {60, 100}, {100, 150}, {0, 100}};

    private final List<MatchResult> results = new ArrayList<>();
    private int scans;

    /**
     * The results between two ranges. A figure with no samples is absent.
     *
     * @param positionErrorM the mean
     * @param rangeError the median, as a part of the range
     * @param nees the mean squared error in units of the stated covariance, which is 2 if that is correct
     */
    public record Band(
            int fromM,
            int toM,
            int cars,
            int falseCars,
            @Nullable Double precision,
            @Nullable Double recall,
            @Nullable Double positionErrorM,
            @Nullable Double rangeError,
            @Nullable Double nees) {
        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %3d to %3d m | %5d | %5d | %9s | %7s | %14s | %11s | %4s |\n",
                    fromM,
                    toM,
                    cars,
                    falseCars,
                    percent(precision),
                    percent(recall),
                    positionErrorM == null ? "" : String.format(Locale.ROOT, "%.2f m", positionErrorM),
                    percent(rangeError),
                    nees == null ? "" : String.format(Locale.ROOT, "%.1f", nees));
        }

        private static String percent(@Nullable Double share) {
            return share == null ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
        }
    }

    /** Bands that follow each other, and last one over the first hundred metres. */
    public record Table(int scans, List<Band> bands) {
        public String text() {
            return scans + " scans\n\n"
                    + "| Range        |  Cars | False | Precision |  Recall | Position error | Range error | NEES |\n"
                    + "| ------------ | ----: | ----: | --------: | ------: | -------------: | ----------: | ---: |\n"
                    + bands.stream().map(Band::row).collect(Collectors.joining());
        }
    }

    public void add(LabelledScan sample, List<Detection> detections) {
        scans++;
        results.addAll(MatchResult.of(sample, detections));
    }

    public Table table() {
        return new Table(
                scans, Stream.of(BANDS_M).map(band -> band(band[0], band[1])).toList());
    }

    private Band band(int from, int to) {
        var byKind = results.stream()
                .filter(result -> result.range() >= from && result.range() < to)
                .collect(Collectors.groupingBy(MatchResult::kind));
        var found = byKind.getOrDefault(MatchResult.Kind.FOUND, List.of());
        int cars = found.size()
                + byKind.getOrDefault(MatchResult.Kind.MISSED, List.of()).size();
        int falseCars = byKind.getOrDefault(MatchResult.Kind.FALSE, List.of()).size();
        double[] rangeErrors = found.stream()
                .mapToDouble(MatchResult::rangeError)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return new Band(
                from,
                to,
                cars,
                falseCars,
                ratio(found.size(), found.size() + falseCars),
                ratio(found.size(), cars),
                ratio(found.stream().mapToDouble(MatchResult::error).sum(), found.size()),
                rangeErrors.length == 0 ? null : rangeErrors[rangeErrors.length / 2],
                ratio(found.stream().mapToDouble(MatchResult::nees).sum(), found.size()));
    }

    private static @Nullable Double ratio(double sum, int count) {
        return count == 0 || Double.isNaN(sum) ? null : sum / count;
    }
}
