package org.hotlap.race.internal;

import java.io.PrintStream;
import org.hotlap.cli.Terminal;
import org.hotlap.race.Race;
import org.hotlap.race.live.RaceOutput;

/** The leader's progress, on one line of a terminal. */
final class ProgressBar implements RaceOutput {
    private static final int TICKS_PER_CHECK = 20;
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintStream terminal;
    private long drawnAt = System.nanoTime() - REDRAW_NANOS;

    ProgressBar(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public void watch(Race race, long tick) {
        if (tick % TICKS_PER_CHECK != 0 || System.nanoTime() - drawnAt < REDRAW_NANOS) {
            return;
        }
        drawnAt = System.nanoTime();
        var leader = race.simulation().standings().get(0);
        int laps = race.profile().laps();
        double part =
                leader.distance() / (laps * race.profile().course().track().length());
        terminal.print(Terminal.ERASE_LINE + Terminal.bar(part) + "  lap "
                + Math.min(laps, leader.laps().size() + 1) + " of " + laps + ", " + leader.name() + " leads");
        terminal.flush();
    }

    @Override
    public void close() {
        terminal.print(Terminal.ERASE_LINE);
        terminal.flush();
    }
}
