package org.hotlap.debrief.internal.page;

import static org.hotlap.debrief.internal.analysis.CornerFigures.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.debrief.internal.analysis.CornerFigures;
import org.hotlap.debrief.internal.analysis.Debrief;
import org.hotlap.debrief.internal.analysis.Findings;
import org.hotlap.debrief.internal.analysis.Lap;
import org.hotlap.debrief.internal.analysis.LapTrace;
import org.hotlap.debrief.internal.analysis.LimitLap;
import org.hotlap.debrief.internal.analysis.ModelCheck;
import org.hotlap.debrief.internal.runs.Signals;
import org.hotlap.profile.TrackSetup;
import org.hotlap.track.laps.Corner;

/**
 * All that the page shows.
 *
 * @param laps those that can be plotted: the debriefed one, its reference, and as many more as there is room for
 * @param findings of each of those laps against each
 */
public record PageData(Debrief debrief, Road road, List<PlottedLap> laps, List<List<List<String>>> findings) {
    private static final int MOST_LAPS = 24;

    /** A value takes up to five bytes, and the page is to stay under 5 MB. */
    private static final int MOST_VALUES = 700_000;

    private static final int MOST_EVENTS = 3000;

    /** A signal has this many steps over its range, or up to ten times as many. The time has tenths of a millisecond. */
    private static final double RESOLUTION = 1000;

    private static final int TIME_DECIMALS = 4;
    private static final int MOST_DECIMALS = 6;

    /** A signal as whole numbers of 10^−decimals, each the change from the one before. */
    public record Packed(int decimals, long[] changes) {
        static Packed of(double[] values, int decimals) {
            double scale = Math.pow(10, decimals);
            long[] changes = new long[values.length];
            Arrays.setAll(
                    changes, i -> Math.round(values[i] * scale) - (i == 0 ? 0 : Math.round(values[i - 1] * scale)));
            return new Packed(decimals, changes);
        }

        static Packed of(double[] values) {
            var range = DoubleStream.of(values).summaryStatistics();
            return of(values, (int)
                    Math.min(MOST_DECIMALS, Math.ceil(Math.log10(RESOLUTION / (range.getMax() - range.getMin())))));
        }
    }

    /** The track at the laps' stations. */
    public record Road(Packed x, Packed y, Packed heading, Packed left, Packed right, List<Corner> corners) {
        static Road of(TrackSetup course) {
            var track = course.track();
            int steps = LapTrace.steps(track);
            Function<DoubleUnaryOperator, Packed> along = value -> Packed.of(
                    IntStream.rangeClosed(0, steps)
                            .mapToDouble(i -> value.applyAsDouble(i * track.length() / steps))
                            .toArray(),
                    2);
            return new Road(
                    along.apply(s -> track.toWorld(s, 0).x()),
                    along.apply(s -> track.toWorld(s, 0).y()),
                    along.apply(track::heading),
                    along.apply(track::leftWidth),
                    along.apply(track::rightWidth),
                    course.corners().all());
        }
    }

    /** A lap by distance. It began at {@code startS} on its run's clock. */
    public record PlottedLap(
            String label,
            Debrief.LapRow row,
            double startS,
            List<CornerFigures> corners,
            List<ModelCheck> model,
            Map<String, Packed> signals) {
        public static PlottedLap of(LapTrace trace) {
            var signals = new LinkedHashMap<String, Packed>();
            trace.signals()
                    .forEach((name, values) -> signals.put(
                            name, name.equals(Signals.TIME) ? Packed.of(values, TIME_DECIMALS) : Packed.of(values)));
            var row = Debrief.LapRow.of(trace.lap());
            return new PlottedLap(
                    row.label(),
                    row,
                    rounded(trace.lap().clockAt(0), 3),
                    trace.corners(),
                    ModelCheck.of(trace),
                    signals);
        }
    }

    /** With the limit lap, and the quickest of the other laps of both runs. */
    public static PageData of(Debrief debrief, LapTrace lap, LapTrace reference) {
        var stint = lap.lap().stint();
        var traces = new ArrayList<>(List.of(lap, reference));
        if (!LimitLap.is(debrief.reference().source())) {
            traces.add(new LapTrace(LimitLap.of(stint.course(), stint.files().actual())));
        }
        int room = MOST_VALUES
                / (LapTrace.steps(stint.course().track())
                        * Math.max(lap.signals().size(), reference.signals().size()));
        Stream.of(stint, reference.lap().stint())
                .distinct()
                .flatMap(either -> either.laps().stream())
                .filter(other -> !other.equals(lap.lap()) && !other.equals(reference.lap()))
                .sorted(Comparator.comparingDouble(Lap::time))
                .limit(Math.max(0, Math.min(MOST_LAPS, room) - traces.size()))
                .forEach(other -> traces.add(new LapTrace(other)));
        return new PageData(
                debrief.withFirstEvents(MOST_EVENTS),
                Road.of(stint.course()),
                traces.stream().map(PlottedLap::of).toList(),
                traces.stream()
                        .map(one -> traces.stream()
                                .map(other -> Findings.of(one, other))
                                .toList())
                        .toList());
    }
}
