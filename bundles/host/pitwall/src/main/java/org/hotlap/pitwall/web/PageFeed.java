package org.hotlap.pitwall.web;

import java.util.Map;
import org.hotlap.pitwall.radio.RadioOrder;

/** What the page shows: running cars, or a recording. */
public sealed interface PageFeed extends AutoCloseable permits LiveFeed, RecordedFeed {
    /** The JSON that answers a question of the page. */
    String answer(Map<String, String> query);

    /** Passes an order on, and waits for the car's answer. */
    RadioOrder.Receipt order(RadioOrder order) throws InterruptedException;

    @Override
    void close();
}
