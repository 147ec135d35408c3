package org.hotlap.pitwall.radio;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;

/** Lets each of one wall's orders through at most once, and only while it is fresh. */
final class OrderFilter {
    /** How long an order lives, in milliseconds. */
    static final long EXPIRY_MS = 3000;

    /** The same for a sample of a gamepad. */
    static final long CREEP_EXPIRY_MS = 100;

    private final Consumer<RadioOrder> operator;
    private final Map<Long, Answered> answered = new HashMap<>();
    private final Map<String, Long> latestByCar = new HashMap<>();

    private record Answered(long expiry, RadioOrder.Receipt receipt) {}

    OrderFilter(Consumer<RadioOrder> operator) {
        this.operator = operator;
    }

    /** An expiry too far ahead would let a packet be kept and played later. */
    static boolean isFresh(long expiry, long now) {
        return expiry >= now && expiry <= now + 2 * EXPIRY_MS;
    }

    /** A repeat does nothing, and gets the first receipt again, since that may have been lost. */
    RadioOrder.Receipt admit(RadioOrder.Numbered numbered, long expiry, long now) {
        answered.values().removeIf(old -> old.expiry() < now);
        if (!isFresh(expiry, now) || (numbered.order().isCreep() && now - (expiry - EXPIRY_MS) > CREEP_EXPIRY_MS)) {
            return new RadioOrder.Receipt(numbered.number(), false, "the command has expired.");
        }
        return answered.computeIfAbsent(
                        numbered.number(), number -> new Answered(expiry, carryOut(number, numbered.order())))
                .receipt();
    }

    private RadioOrder.Receipt carryOut(long number, RadioOrder order) {
        // A stop is carried out however late; nothing else may undo what was sent after it.
        if (!order.isStop() && number < latestByCar.getOrDefault(order.car(), 0L)) {
            return new RadioOrder.Receipt(number, false, "a later command has overtaken this one.");
        }
        try {
            operator.accept(order);
            latestByCar.merge(order.car(), number, Math::max);
            return new RadioOrder.Receipt(number, true, "accepted");
        } catch (BadInputException e) {
            return new RadioOrder.Receipt(number, false, String.valueOf(e.getMessage()));
        }
    }
}
