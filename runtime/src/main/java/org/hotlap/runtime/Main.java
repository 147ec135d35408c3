package org.hotlap.runtime;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.framework.BundleException;

/** The program's entry. */
public final class Main {
    private static final int INTERNAL_FAULT = 70;

    private Main() {}

    /** Runs one command with the bundles under the folder that the property {@code hotlap.home} names. */
    public static void main(String[] arguments) throws BundleException, IOException {
        // Felix's own threads would keep a process alive whose main thread has died.
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            thread.getThreadGroup().uncaughtException(thread, fault);
            System.exit(INTERNAL_FAULT);
        });
        var container = new Container(Path.of(System.getProperty("hotlap.home")));
        System.exit(container.run(arguments));
    }
}
