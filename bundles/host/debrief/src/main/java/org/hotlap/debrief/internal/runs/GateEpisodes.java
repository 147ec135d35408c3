package org.hotlap.debrief.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gathers the gate's changes to the controller's commands into interventions. */
final class GateEpisodes {
    /** Smaller changes are the actuators' limits at work on noise. */
    private static final double LEAST_STEER_DEG = 0.2;

    private static final double LEAST_PEDAL_PCT = 3;

    /** A sample holds the largest change over so many seconds before it, and an intervention ends after this much quiet. */
    private static final double SAMPLE_S = 0.1;

    private static final double QUIET_S = 0.5;

    private final List<Episode> episodes = new ArrayList<>();

    private record Episode(double from, double to, double steer, double throttle, double brake) {
        Episode with(Episode next) {
            return new Episode(
                    from,
                    next.to,
                    larger(steer, next.steer),
                    larger(throttle, next.throttle),
                    larger(brake, next.brake));
        }

        List<String> changes() {
            var changes = new ArrayList<String>();
            if (Math.abs(steer) >= LEAST_STEER_DEG) {
                changes.add(String.format(
                        Locale.ROOT, "steered up to %.1f° further %s", Math.abs(steer), steer > 0 ? "left" : "right"));
            }
            if (Math.abs(throttle) >= LEAST_PEDAL_PCT) {
                changes.add(pedal("throttle", throttle));
            }
            if (Math.abs(brake) >= LEAST_PEDAL_PCT) {
                changes.add(pedal("brake", brake));
            }
            return changes;
        }
    }

    /** Takes what the gate added to the steering in degrees, and to the pedals in per cent. */
    void add(double time, double steer, double throttle, double brake) {
        if (Math.abs(steer) < LEAST_STEER_DEG && Math.max(Math.abs(throttle), Math.abs(brake)) < LEAST_PEDAL_PCT) {
            return;
        }
        var sample = new Episode(time - SAMPLE_S, time, steer, throttle, brake);
        int last = episodes.size() - 1;
        episodes.add(
                last >= 0 && time - episodes.get(last).to() <= QUIET_S
                        ? episodes.remove(last).with(sample)
                        : sample);
    }

    List<CarRun.RunEvent> all() {
        return episodes.stream()
                .map(e -> new CarRun.RunEvent(e.from(), e.to() - e.from(), "gate", String.join(", ", e.changes())))
                .toList();
    }

    private static String pedal(String name, double change) {
        return (change < 0 ? "eased the " : "raised the ") + name + " by up to " + Math.round(Math.abs(change)) + "%";
    }

    private static double larger(double a, double b) {
        return Math.abs(a) >= Math.abs(b) ? a : b;
    }
}
