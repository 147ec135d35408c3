package org.hotlap.link.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Reading;
import org.hotlap.vehicle.link.ReadingSink;

/** Holds the readings that have arrived until the next tick, and keeps out those that are late or frozen. */
public final class ReadingQueue extends MessageMonitor implements ReadingSink {
    /** The age in seconds past which a reading is dropped. A scan takes longer to make and to send. */
    private static final double OLDEST = 0.25;

    private static final double OLDEST_SCAN = 0.5;

    /** Of the queue, and of the part of it in which large readings are still taken. */
    private static final int CAPACITY = 4096;

    private static final int SCAN_CAPACITY = 256;

    private final BlockingQueue<Reading> queue = new ArrayBlockingQueue<>(CAPACITY);
    private final FrozenSensorCheck frozenSensorCheck = new FrozenSensorCheck(diagnostics());
    private final AtomicInteger systemState = new AtomicInteger(-1);

    public ReadingQueue(DoubleSupplier clock) {
        super(clock);
    }

    @Override
    public void accept(Reading reading) {
        String name = reading.sensor().name();
        boolean scan = reading instanceof Scan;
        if (Double.isNaN(reading.time())) {
            diagnostics().warn("early " + name, name + " has a stamp in the future, and was dropped");
        } else if (now() - reading.time() > (scan ? OLDEST_SCAN : OLDEST)) {
            diagnostics().warn("late " + name, name + " arrives too late to be used");
        } else if ((scan && queue.size() > SCAN_CAPACITY) || !queue.offer(reading)) {
            diagnostics().warn("flood", "more readings arrive than can be taken, such as those of " + name);
        }
    }

    @Override
    public void systemState(int code) {
        systemState.set(code);
    }

    /** The unit's newest state, if it has been heard since the last call. */
    public OptionalInt takeSystemState() {
        int code = systemState.getAndSet(-1);
        return code < 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** In order of arrival. */
    public List<Reading> take() {
        var fresh = new ArrayList<Reading>();
        queue.drainTo(fresh);
        fresh.removeIf(reading -> !frozenSensorCheck.admit(reading));
        return fresh;
    }
}
