package org.hotlap.pitwall.radio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.hotlap.pitwall.telemetry.TelemetryMessage;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;

/**
 * Chooses what is sent next: what is new, with the latest events and the track in rotation, since any may have been
 * lost. The result goes in every round.
 */
final class SendScheduler {
    private static final int MAX_WAITING = 2000;
    private static final int EVENTS_REPEATED = 40;
    private static final int ROUNDS_PER_REPEAT = 4;

    private final BlockingQueue<TelemetryMessage> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Deque<TelemetryMessage> setup = new ArrayDeque<>();
    private final Deque<TelemetryMessage> events = new ArrayDeque<>();
    private long rounds;
    private Optional<TelemetryMessage> result = Optional.empty();

    /** Never waits: what finds no room is lost, as it might be in transmission. */
    void post(TelemetryMessage message) {
        var unused = waiting.offer(message);
    }

    /** One round's messages, the most needed first. A wall that has just joined gets the track at once. */
    List<TelemetryMessage> next(boolean wallJoined) {
        var round = new ArrayList<TelemetryMessage>();
        waiting.drainTo(round);
        result.ifPresent(round::add);
        result = result.or(
                () -> round.stream().filter(TelemetryMessage::isResult).findFirst());
        round.stream().filter(message -> message.group() == Group.SETUP).forEach(setup::add);
        round.stream()
                .filter(message -> message.group() == Group.EVENTS && !message.isResult())
                .forEach(events::add);
        events.stream()
                .min(Comparator.comparingDouble(TelemetryMessage::time))
                .filter(oldest -> events.size() > EVENTS_REPEATED)
                .ifPresent(events::remove);
        int repeats = wallJoined ? 2 : rounds % ROUNDS_PER_REPEAT == 0 ? 1 : 0;
        rounds++;
        for (int i = 0; i < repeats; i++) {
            rotate(setup, round);
            rotate(events, round);
        }
        // The order within a group is random, so that a slow link does not always drop the same car.
        Collections.shuffle(round);
        round.sort(Comparator.comparing(TelemetryMessage::group));
        return round;
    }

    private static void rotate(Deque<TelemetryMessage> repeated, List<TelemetryMessage> round) {
        if (!repeated.isEmpty()) {
            round.add(repeated.element());
            repeated.add(repeated.remove());
        }
    }
}
