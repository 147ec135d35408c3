package org.hotlap.pitwall.telemetry;

import java.util.Locale;
import java.util.function.Supplier;
import org.hotlap.cli.Json;
import org.hotlap.messages.ros.Std;
import org.hotlap.replay.RecordedTopic;

/**
 * One piece of telemetry. Each stands alone, so any may be lost or come late.
 *
 * @param kind such as {@code motion}, {@code health} or {@code paths}
 * @param car the place on the grid, or {@link #ALL}
 * @param time on the car's clock
 * @param body worked out by whoever sends or writes it, never on the control thread
 */
public record TelemetryMessage(Group group, String kind, int car, double time, Supplier<Object> body) {
    /** In place of a car: the whole race. */
    public static final int ALL = -1;

    static final String RESULT = "result";

    /** Messages that are kept and fetched together, the most needed first. */
    public enum Group {
        EVENTS,
        SIGNALS,
        SETUP,
        PATHS;

        /** Where a recording has them, as JSON. */
        public RecordedTopic<Std.String> topic() {
            return RecordedTopic.ofRun("pitwall/" + name().toLowerCase(Locale.ROOT), Std.String.class);
        }
    }

    /** Takes messages on the control thread, and must not wait. */
    public interface Sink {
        /** While no sink listens, telemetry costs next to nothing. */
        boolean listens();

        void post(TelemetryMessage message);
    }

    private record Written(String kind, int car, double t, Object body) {}

    /** Whether it is the final standings, after which nothing more comes. */
    public boolean isResult() {
        return kind.equals(RESULT);
    }

    public String json() {
        return Json.write(new Written(kind, car, rounded(time, 3), body.get()));
    }

    /** A number to a few decimals. JSON has none that is not finite, so such a one becomes zero. */
    static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Double.isFinite(value * scale) ? Math.rint(value * scale) / scale : 0;
    }
}
