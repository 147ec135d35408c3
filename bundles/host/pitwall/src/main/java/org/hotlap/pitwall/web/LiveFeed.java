package org.hotlap.pitwall.web;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hotlap.files.Node;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.pitwall.radio.RadioOrder;
import org.hotlap.pitwall.radio.WallRadio;

/** Running cars. The page asks for what has come since it last asked, so a slow one holds nothing up. */
public final class LiveFeed implements PageFeed {
    private static final int KEPT = 4000;

    /** A browser lets a tab in the background ask only once a second. */
    private static final long LAST_POLL_MS = 2000;

    private final Inbox inbox = new Inbox();
    private final WallRadio radio;
    private volatile boolean asked;
    private volatile boolean closing;

    private static final class Inbox implements WallRadio.Listener {
        private final String[] latest = new String[KEPT];
        private long count;
        private int run;
        private long heardAt = System.nanoTime();

        @Override
        public synchronized void restarted() {
            run++;
            Arrays.fill(latest, null);
        }

        @Override
        public synchronized void message(String json) {
            latest[(int) (count++ % KEPT)] = json;
            heardAt = System.nanoTime();
        }

        synchronized String after(long seen) {
            String messages = LongStream.range(Math.max(Math.max(0, seen), count - KEPT), count)
                    .mapToObj(i -> latest[(int) (i % KEPT)])
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(","));
            return "\"run\":" + run + ",\"next\":" + count + ",\"quiet_ms\":"
                    + (System.nanoTime() - heardAt) / 1_000_000 + ",\"bulletins\":[" + messages + "]";
        }
    }

    public LiveFeed(RadioEndpoint endpoint) {
        radio = new WallRadio(endpoint.address(), endpoint.key(), inbox);
    }

    @Override
    public String answer(Map<String, String> query) {
        long seen = (long) Node.of(query.getOrDefault("after", "0"), "after").number(0, Long.MAX_VALUE);
        asked = true;
        return "{\"live\":true,\"closing\":" + closing + ",\"refused\":" + radio.refused() + "," + inbox.after(seen)
                + "}";
    }

    @Override
    public RadioOrder.Receipt order(RadioOrder order) throws InterruptedException {
        return radio.send(order);
    }

    /** Tells the pages that the server is about to close, and waits for them to fetch the result. */
    public void announceEnd() {
        closing = true;
        if (asked) {
            new CompletableFuture<>()
                    .completeOnTimeout(true, LAST_POLL_MS, TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    @Override
    public void close() {
        radio.close();
    }
}
