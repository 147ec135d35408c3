package org.hotlap.recorder.internal.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** What waits to be written. It is bounded, and its lock is never held while the disk is used. */
public final class Backlog {
    /** Past this many bytes of images and clouds, no more are taken. */
    static final long MAX_SCAN_BYTES = 64L << 20;

    /** Past this many items nothing is taken. One car makes some 130 a second. */
    static final int MAX_ITEMS = 20_000;

    /** The writer is woken for this many items, and otherwise sleeps until its time. */
    private static final int BATCH_ITEMS = 1000;

    /** Or for this many bytes of scans, so that they are gone before the garbage collector would have to copy them. */
    private static final long BATCH_SCAN_BYTES = 1 << 20;

    private final boolean mayWait;
    private List<Item> items = new ArrayList<>();
    private long scanBytes;
    private long droppedScans;
    private long droppedTicks;
    private boolean closed;

    /** Something to write, on the recorder's thread. */
    public interface Item {
        void write() throws IOException;
    }

    /** A backlog that may wait never drops. */
    public Backlog(boolean mayWait) {
        this.mayWait = mayWait;
    }

    /** Whether a tick's scans, of so many bytes together, will be taken. If not, they count as dropped. */
    synchronized boolean admits(int scans, long bytes) {
        boolean room = mayWait || scanBytes + bytes <= MAX_SCAN_BYTES;
        droppedScans += room ? 0 : scans;
        return room;
    }

    /** Queues an item that holds so many bytes of scans, and says whether there was room. */
    public synchronized boolean add(long bytes, Item item) {
        while (mayWait && isBatchReady() && !closed) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        if (closed || items.size() >= MAX_ITEMS) {
            return false;
        }
        items.add(item);
        scanBytes += bytes;
        if (isBatchReady()) {
            notifyAll();
        }
        return true;
    }

    synchronized void addTick(long bytes, Item tick) {
        droppedTicks += add(bytes, tick) ? 0 : 1;
    }

    /** All that has come by a time of {@link System#nanoTime}, or sooner if that is much; absent after the last. */
    public synchronized Optional<List<Item>> take(long deadline) throws InterruptedException {
        while (!closed && !isBatchReady() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        var batch = items;
        items = new ArrayList<>();
        scanBytes = 0;
        notifyAll();
        return closed && batch.isEmpty() ? Optional.empty() : Optional.of(batch);
    }

    public synchronized Map<String, Long> dropped() {
        return new TreeMap<>(Map.of("scans", droppedScans, "ticks", droppedTicks));
    }

    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private boolean isBatchReady() {
        return items.size() >= BATCH_ITEMS || scanBytes >= BATCH_SCAN_BYTES;
    }
}
