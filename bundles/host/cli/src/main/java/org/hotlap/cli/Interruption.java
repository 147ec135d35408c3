package org.hotlap.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command end cleanly on Ctrl-C or a plain kill: the process waits until the result has been printed. */
public final class Interruption {
    private static final int TIMEOUT_S = 30;
    private static final CountDownLatch PRINTED = new CountDownLatch(1);

    private Interruption() {}

    /** From now on an interruption runs {@code stop}, which is to make the command return soon. */
    public static void onInterrupt(Runnable stop) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop.run();
            try {
                boolean unused = PRINTED.await(TIMEOUT_S, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    /** The shell has printed all that it will. */
    public static void finished() {
        PRINTED.countDown();
    }
}
