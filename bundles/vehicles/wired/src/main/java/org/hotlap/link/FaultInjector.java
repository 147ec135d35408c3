package org.hotlap.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.WireFault;

/** The faults that a simulated car has on its links, and their effect on its reports. */
final class FaultInjector {
    private static final double DELAY = 0.4;
    private static final long CLOCK_STEP_NANOS = -1_000_000_000;

    private final Map<WireFault, Double> ends = new EnumMap<>(WireFault.class);
    private final Map<Sensor, Gnss> lastFixes = new HashMap<>();
    private final Deque<Reading> delayed = new ArrayDeque<>();
    private long sequence;

    void begin(WireFault fault, double until) {
        ends.merge(fault, until, Math::max);
    }

    boolean has(WireFault fault, double time) {
        return time < ends.getOrDefault(fault, Double.NEGATIVE_INFINITY);
    }

    CarReport report(Readings readings, int systemState, long epochNanos) {
        double time = readings.time();
        var sent = new ArrayList<Reading>();
        while (!delayed.isEmpty() && delayed.element().time() + DELAY <= time) {
            sent.add(delayed.remove());
        }
        for (var reading : readings.fresh()) {
            if (reading instanceof Gnss fix) {
                (has(WireFault.LATE_MESSAGE, time) ? delayed : sent).add(perhapsFrozen(fix, time));
            } else {
                sent.add(reading);
            }
        }
        sequence += has(WireFault.FROZEN_COUNTER, time) ? 0 : 1;
        return new CarReport(
                sequence,
                new Readings(time, sent),
                systemState,
                epochNanos + (has(WireFault.CLOCK_STEP, time) ? CLOCK_STEP_NANOS : 0));
    }

    private Gnss perhapsFrozen(Gnss fix, double time) {
        var last = lastFixes.get(fix.sensor());
        if (last != null && has(WireFault.FROZEN_VALUES, time)) {
            return new Gnss(
                    fix.sensor(), fix.time(), last.position(), last.velocity(), last.solution(), last.positionError());
        }
        lastFixes.put(fix.sensor(), fix);
        return fix;
    }
}
