package org.hotlap.slots.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.hotlap.slots.status.MissedTicks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A missed tick's timeline tells its causes apart. Load can only lengthen these times, so no bound depends on it. */
class TickTimelineTest {
    private static final long LONG_NANOS = Duration.ofMillis(30).toNanos();
    private static final long WAIT_NANOS = Duration.ofMillis(5).toNanos();

    private final TickTimer timer = new TickTimer();
    private final Workers workers = new ThreadedWorkers("red", timer);

    @BeforeEach
    void passTheOpening() {
        for (int i = 0; i <= ThreadedWorkers.OPENING_TICKS; i++) {
            timer.await();
            timer.done();
        }
        workers.begin(ThreadedWorkers.OPENING_TICKS + 1);
    }

    @Test
    void aStrategyThatBlocksIsNamedAndItsEndIsFilledInLater() {
        var release = new CompletableFuture<Boolean>();
        var job = new Job<>(1, "controller slow", 0, false, release::join);
        timer.await();
        workers.submit(job);
        assertThat(workers.ended(job, 0, WAIT_NANOS)).isFalse();
        timer.done();
        assertThat(miss().answered()).isFalse();
        assertThat(miss().timeline().calls().get(0).endedMs()).isNull();

        sleep();
        release.complete(true);
        while (miss().timeline().calls().get(0).endedMs() == null) {
            sleep();
        }
        assertThat(miss().timeline().calls()).singleElement().satisfies(call -> {
            assertThat(call.car() + ": " + call.strategy()).isEqualTo("red: controller slow");
            assertThat(call.awaitedUntilMs() - call.submittedMs()).isGreaterThanOrEqualTo(5);
            assertThat(call.endedMs() - call.awaitedUntilMs()).isGreaterThanOrEqualTo(30);
            assertThat(call.cpuMs()).isLessThan(20);
        });
        workers.dismiss(new Job<>(1, "controller slow", 0, false, () -> true));
    }

    @Test
    void aHostThatComputesTooLongShowsInItsCpuTime() {
        timer.await();
        long end = Threads.cpuNanos() + LONG_NANOS;
        while (Threads.cpuNanos() < end) {
            Thread.onSpinWait();
        }
        timer.done();
        assertThat(miss().answered()).isTrue();
        assertThat(miss().timeline().cpuMs()).isGreaterThanOrEqualTo(30);
    }

    @Test
    void workAndCollectionsBetweenTicksShowBeforeTheTickBegins() {
        System.gc();
        sleep();
        timer.await();
        timer.done();
        var timeline = miss().timeline();
        assertThat(timeline.readyMs()).isGreaterThanOrEqualTo(20).isLessThanOrEqualTo(timeline.beganMs());
        assertThat(timeline.cpuMs()).isLessThan(10);
        assertThat(timeline.gcPauses()).isPositive();
    }

    private MissedTicks.Miss miss() {
        assertThat(timer.missed().count()).isOne();
        return timer.missed().first().get(0);
    }

    private static void sleep() {
        long end = System.nanoTime() + LONG_NANOS;
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }
}
