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
    /** How soon a change of handlers takes effect at the latest, and how often a topic without a publisher is checked. */
    private static final Duration WAKE_PERIOD = Duration.ofMillis(20);

    private static final Duration QOS_CHECK_PERIOD = Duration.ofMillis(500);
    /** So that a flood of messages cannot hold up a tick. */
    private static final int MOST_ROUNDS = 256;

    private final Participant participant;
    private final LinkListener listener;
    private final WaitSet waitSet;
    private final Thread thread;
    private final Lock lock = new ReentrantLock();
    private final List<Input<?>> inputs = new ArrayList<>();
    private volatile List<TopicHandler<?>> wanted = List.of();
    private volatile boolean open = true;

    public MessageDispatcher(String name, Participant participant, LinkListener listener) {
        this.participant = participant;
        this.listener = listener;
        waitSet = participant.waitSet();
        thread = new Thread(this::serve, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void follow(List<TopicHandler<?>> handlers) {
        wanted = List.copyOf(handlers);
    }

    /** Hands over what its own thread has not delivered yet, unless that thread is busy. */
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
        long checkedAt = System.nanoTime();
        while (open) {
            waitSet.await(WAKE_PERIOD);
            lock.lock();
            try {
                var handlers = wanted;
                if (!handlers.equals(followed)) {
                    subscribe(handlers);
                    followed = handlers;
                }
                deliver();
                if (System.nanoTime() - checkedAt > QOS_CHECK_PERIOD.toNanos()) {
                    checkedAt = System.nanoTime();
                    inputs.forEach(Input::checkQos);
                }
            } finally {
                lock.unlock();
            }
        }
    }

    private void subscribe(List<TopicHandler<?>> handlers) {
        inputs.stream().filter(input -> !handlers.contains(input.handler)).forEach(input -> input.subscription.close());
        inputs.removeIf(input -> !handlers.contains(input.handler));
        for (var handler : handlers) {
            if (inputs.stream().noneMatch(input -> input.handler.equals(handler))) {
                inputs.add(new Input<>(handler));
            }
        }
    }

    /** One message of each topic in turn, so that those which were sent together stay together. */
    private void deliver() {
        boolean more = true;
        for (int round = 0; more && round < MOST_ROUNDS; round++) {
            more = false;
            for (var input : inputs) {
                more |= input.deliverOne();
            }
        }
    }

    private final class Input<T> {
        private final TopicHandler<T> handler;
        private final Subscription<T> subscription;
        private long publisher;

        Input(TopicHandler<T> handler) {
            this.handler = handler;
            subscription = participant.subscribe(handler.topic());
            waitSet.attach(subscription);
        }

        boolean deliverOne() {
            var sample = subscription.take();
            sample.ifPresent(this::handle);
            return sample.isPresent();
        }

        void checkQos() {
            if (subscription.publisherCount() == 0 && subscription.metIncompatibleQos()) {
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
