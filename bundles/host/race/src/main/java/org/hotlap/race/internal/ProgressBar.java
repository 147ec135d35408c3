package org.hotlap.race.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.race.Race;
import org.hotlap.race.live.Outlet;

/** The leader's progress, on one line of a terminal. */
final class ProgressBar implements Outlet {
    private static final int WIDTH = 30;
    private static final int TICKS_PER_LOOK = 20;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream terminal;
    private long drawnAt = System.nanoTime() - REDRAW_NANOS;

    ProgressBar(PrintStream terminal) {
        this.terminal = terminal;
    }

    /** Whether standard error is a terminal. Java can only tell that of standard output, so Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // only Java 22 to 24 have a console without a terminal
    static boolean hasTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    @Override
    public void watch(Race race, long tick) {
        if (tick % TICKS_PER_LOOK != 0 || System.nanoTime() - drawnAt < REDRAW_NANOS) {
            return;
        }
        drawnAt = System.nanoTime();
        var leader = race.simulation().standings().get(0);
        int laps = race.profile().laps();
        int filled = (int) Math.max(
                0,
                WIDTH
                        * leader.distance()
                        / (laps * race.profile().course().track().length()));
        terminal.print(ERASE_LINE + "█".repeat(filled) + "░".repeat(WIDTH - filled) + "  lap "
                + Math.min(laps, leader.laps().size() + 1) + " of " + laps + ", " + leader.name() + " leads");
        terminal.flush();
    }

    @Override
    public void close() {
        terminal.print(ERASE_LINE);
        terminal.flush();
    }
}
