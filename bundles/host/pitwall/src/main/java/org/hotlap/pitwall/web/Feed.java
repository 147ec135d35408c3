package org.hotlap.pitwall.web;

import java.util.Map;
import org.hotlap.pitwall.radio.Order;

/** What the page shows: running cars, or a recording. */
public sealed interface Feed extends AutoCloseable permits LiveFeed, RecordedFeed {
    /** The JSON that answers a question of the page. */
    String answer(Map<String, String> query);

    /** Passes an order on, and waits for the car's answer. */
    Order.Receipt order(Order order) throws InterruptedException;

    @Override
    void close();
}
