package org.hotlap.ros2.internal.topics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.hotlap.dds.DdsSample;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Subscription;
import org.hotlap.dds.WaitSet;
import org.hotlap.vehicle.link.LinkListener;

/**
 * Hands messages to their handlers as they arrive, on a thread of its own, and reports those that are malformed or
 * come from a new publisher. No two handlers run at once.
 */
public final class MessageDispatcher implements TopicBus.Reader {
    /** How soon a change of feeds takes effect at the latest, and how often a topic that nobody publishes on is looked at. */
    private static final Duration GLANCE = Duration.ofMillis(20);

    private static final Duration INSPECTION = Duration.ofMillis(500);
    /** So that a flood of messages cannot hold up a tick. */
    private static final int MOST_ROUNDS = 256;

    private final Participant participant;
    private final LinkListener listener;
    private final WaitSet waitSet;
    private final Thread thread;
    private final Lock lock = new ReentrantLock();
    private final List<Slot<?>> slots = new ArrayList<>();
    private volatile List<TopicHandler<?>> wanted = List.of();
    private volatile boolean open = true;

    public MessageDispatcher(String name, Participant participant, LinkListener listener) {
        this.participant = participant;
        this.listener = listener;
        waitSet = participant.doorbell();
        thread = new Thread(this::serve, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void follow(List<TopicHandler<?>> feeds) {
        wanted = List.copyOf(feeds);
    }

    /** Hands over what its own thread has not got round to, unless that is at work. */
    @Override
    public void poll() {
        if (lock.tryLock()) {
            try {
                deliver();
            } finally {
                lock.unlock();
            }
        }
    }

    @Override
    public void close() {
        open = false;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        List<TopicHandler<?>> followed = List.of();
        long inspected = System.nanoTime();
        while (open) {
            waitSet.await(GLANCE);
            lock.lock();
            try {
                var feeds = wanted;
                if (!feeds.equals(followed)) {
                    subscribe(feeds);
                    followed = feeds;
                }
                deliver();
                if (System.nanoTime() - inspected > INSPECTION.toNanos()) {
                    inspected = System.nanoTime();
                    slots.forEach(Slot::inspect);
                }
            } finally {
                lock.unlock();
            }
        }
    }

    private void subscribe(List<TopicHandler<?>> feeds) {
        slots.stream().filter(slot -> !feeds.contains(slot.handler)).forEach(slot -> slot.subscription.close());
        slots.removeIf(slot -> !feeds.contains(slot.handler));
        for (var handler : feeds) {
            if (slots.stream().noneMatch(slot -> slot.handler.equals(handler))) {
                slots.add(new Slot<>(handler));
            }
        }
    }

    /** One message of each topic in turn, so that those which were sent together stay together. */
    private void deliver() {
        boolean more = true;
        for (int round = 0; more && round < MOST_ROUNDS; round++) {
            more = false;
            for (var slot : slots) {
                more |= slot.deliverOne();
            }
        }
    }

    private final class Slot<T> {
        private final TopicHandler<T> handler;
        private final Subscription<T> subscription;
        private long publisher;

        Slot(TopicHandler<T> handler) {
            this.handler = handler;
            subscription = participant.subscribe(handler.topic());
            waitSet.ringFor(subscription);
        }

        boolean deliverOne() {
            var sample = subscription.take();
            sample.ifPresent(this::handle);
            return sample.isPresent();
        }

        void inspect() {
            if (subscription.speakers() == 0 && subscription.metIncompatibleQos()) {
                listener.broken(
                        handler.topic().name(),
                        "its publisher offers less than the QoS asked for: set reliability to best_effort, and"
                                + " durability to volatile");
            }
        }

        private void handle(DdsSample<T> sample) {
            String name = handler.topic().name();
            if (publisher != 0 && publisher != sample.publisher()) {
                listener.restarted(name);
            }
            publisher = sample.publisher();
            handler.handle(sample::decode, listener);
        }
    }
}
