package org.hotlap.pitwall.radio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.hotlap.pitwall.telemetry.Bulletin;
import org.hotlap.pitwall.telemetry.Bulletin.Group;

/** Chooses what goes on the air next: what is new, with the latest events and the track in rotation, since any may have been lost. */
final class Programme {
    private static final int MAX_WAITING = 2000;
    private static final int EVENTS_REPEATED = 40;
    private static final int ROUNDS_PER_REPEAT = 4;

    private final BlockingQueue<Bulletin> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Deque<Bulletin> setup = new ArrayDeque<>();
    private final Deque<Bulletin> events = new ArrayDeque<>();
    private long rounds;

    /** Never waits: what finds no room is lost, as it might be on the air. */
    void post(Bulletin bulletin) {
        var unused = waiting.offer(bulletin);
    }

    /** One round's bulletins, the most needed first. A wall that has just joined gets the track at once. */
    List<Bulletin> next(boolean newcomer) {
        var round = new ArrayList<Bulletin>();
        waiting.drainTo(round);
        round.stream().filter(bulletin -> bulletin.group() == Group.SETUP).forEach(setup::add);
        round.stream().filter(bulletin -> bulletin.group() == Group.EVENTS).forEach(events::add);
        events.stream()
                .min(Comparator.comparingDouble(Bulletin::time))
                .filter(oldest -> events.size() > EVENTS_REPEATED)
                .ifPresent(events::remove);
        int repeats = newcomer ? 2 : rounds % ROUNDS_PER_REPEAT == 0 ? 1 : 0;
        rounds++;
        for (int i = 0; i < repeats; i++) {
            rotate(setup, round);
            rotate(events, round);
        }
        // Among equals chance decides, so that a narrow link starves no one car.
        Collections.shuffle(round);
        round.sort(Comparator.comparing(Bulletin::group));
        return round;
    }

    private static void rotate(Deque<Bulletin> carousel, List<Bulletin> round) {
        if (!carousel.isEmpty()) {
            round.add(carousel.element());
            carousel.add(carousel.remove());
        }
    }
}
