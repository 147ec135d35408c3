package org.hotlap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Progress on one line of standard error. */
public final class Terminal {
    public static final String ERASE_LINE = "\r\u001b[K";

    private static final int BAR_WIDTH = 30;

    private Terminal() {}

    /** Whether standard error is a terminal. Java can only tell that of standard output, so Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // only Java 22 to 24 have a console without a terminal
    public static boolean isPresent() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** A bar that is filled to a part from 0 to 1. */
    public static String bar(double part) {
        int filled = (int) (BAR_WIDTH * Math.max(0, Math.min(1, part)));
        return "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
    }
}
