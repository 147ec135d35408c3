package org.hotlap.debrief.internal.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.fit.signal.TimeSeries;

/**
 * One car's signals over time, from any source. It always has a position, a direction of travel and a speed.
 *
 * @param learned the estimator's last report, as the pit wall has it
 */
public record CarRun(
        String source, String car, Map<String, TimeSeries> signals, List<RunEvent> events, Optional<JsonNode> learned) {
    /** Rates of change are taken over so many seconds to each side. */
    public static final double SMOOTHING_S = 0.2;

    /** Something that happened to the car, and for how many seconds. */
    public record RunEvent(double time, double duration, String kind, String detail) {}

    public CarRun {
        var x = signals.get(Signals.X);
        var y = signals.get(Signals.Y);
        if (x == null || y == null || x.times().length < 2) {
            throw new BadInputException(
                    source + ": there are no positions of " + car + ". Give a run in which it drove.");
        }
        signals = new LinkedHashMap<>(signals);
        signals.computeIfAbsent(
                Signals.SPEED, name -> x.with(t -> Math.hypot(x.rate(t, SMOOTHING_S), y.rate(t, SMOOTHING_S))));
        signals.compute(Signals.COURSE, (name, yaw) -> (yaw != null ? yaw : course(x, y)).unwrappedWithoutOutliers());
    }

    /** A run that is signals alone. */
    public CarRun(String source, String car, Map<String, TimeSeries> signals) {
        this(source, car, signals, List.of(), Optional.empty());
    }

    public boolean has(String name) {
        return signals.containsKey(name);
    }

    public TimeSeries get(String name) {
        return Objects.requireNonNull(signals.get(name));
    }

    public Pose pose(double time) {
        return Pose.level(
                get(Signals.X).at(time),
                get(Signals.Y).at(time),
                get(Signals.COURSE).at(time));
    }

    /** The direction of travel. */
    static TimeSeries course(TimeSeries x, TimeSeries y) {
        return x.with(t -> Math.atan2(y.rate(t, SMOOTHING_S), x.rate(t, SMOOTHING_S)));
    }
}
