package org.hotlap.process.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;

/** Copies what a plugin prints to standard error, each line after its name. */
final class OutputRelay {
    private static final int LONGEST_LINE = 4000;

    private final String prefix;
    private final String folder;
    private final Thread thread;
    private volatile String lastLine = "";

    /** The plugin runs in a temporary folder, whose path is left out so that tracebacks name the user's files. */
    OutputRelay(Process process, String name, Path folder) {
        prefix = "[" + name + "] ";
        this.folder = folder.toAbsolutePath() + "/";
        thread = new Thread(() -> copy(process.inputReader(StandardCharsets.UTF_8)), "hotlap-output-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    /** The last one that was not blank. */
    String lastLine() {
        return lastLine;
    }

    /** Waits for the end of the output. */
    void await(Duration timeout) {
        try {
            thread.join(timeout.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void copy(Reader output) {
        var line = new StringBuilder();
        try (output) {
            for (int next = output.read(); next >= 0; next = output.read()) {
                line.append((char) next);
                if (next == '\n' || line.length() >= LONGEST_LINE) {
                    print(line);
                }
            }
        } catch (IOException e) {
            line.append(" (the rest is lost: ").append(e.getMessage()).append(')');
        }
        print(line);
    }

    private void print(StringBuilder line) {
        String text = line.toString().replace(folder, "").stripTrailing();
        line.setLength(0);
        if (!text.isEmpty()) {
            lastLine = text.strip();
            System.err.println(prefix + text);
        }
    }
}
