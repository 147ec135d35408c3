package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for what another process does, for far longer than it should take. */
final class Polling {
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(5);

    private Polling() {}

    static void until(String what, BooleanSupplier condition) {
        get(what, () -> Optional.of(what).filter(unused -> condition.getAsBoolean()));
    }

    /** What is sent before two peers have found each other is lost. */
    static void repeat(Runnable send, BooleanSupplier done) {
        until("the link has reacted", () -> {
            send.run();
            return done.getAsBoolean();
        });
    }

    static <T> T get(String what, Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        var found = attempt.get();
        while (found.isEmpty()) {
            assertThat(System.nanoTime() < deadline).as(what).isTrue();
            LockSupport.parkNanos(PAUSE.toNanos());
            found = attempt.get();
        }
        return found.get();
    }
}
