package org.hotlap.campaign.internal;

import java.time.Duration;
import java.util.Locale;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.cli.Terminal;

/** How far a campaign has come: one line that is redrawn on a terminal, and otherwise a line now and then. */
final class Progress implements AutoCloseable {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(30);

    private final boolean terminal = Terminal.isPresent();
    private final long start = System.nanoTime();
    private final int kept;
    private final int races;
    private long lastLine = start - BETWEEN_LINES.toNanos();
    private int done;
    private int withIncident;

    /** For so many races, of which some are kept from an earlier run. */
    Progress(int races, int kept) {
        this.races = races;
        this.kept = kept;
        System.err.println("Races to run: " + (races - kept) + (kept > 0 ? ". Kept from before: " + kept + "." : "."));
    }

    void add(ResultRow row) {
        done++;
        withIncident += row.incidents().isEmpty() ? 0 : 1;
        String erase = terminal ? Terminal.ERASE_LINE : "";
        row.error().ifPresent(cause -> System.err.println(erase + "Race " + row.race() + " has no result: " + cause));
        long now = System.nanoTime();
        var left = Duration.ofNanos(now - start).dividedBy(done).multipliedBy((long) races - kept - done);
        String line = String.format(
                Locale.ROOT,
                "%d of %d races, %d with an incident, %d:%02d:%02d left",
                kept + done,
                races,
                withIncident,
                left.toHours(),
                left.toMinutesPart(),
                left.toSecondsPart());
        if (terminal) {
            System.err.print(erase + Terminal.bar((kept + done) / (double) races) + "  " + line);
        } else if (now - lastLine >= BETWEEN_LINES.toNanos()) {
            System.err.println(line);
            lastLine = now;
        }
    }

    @Override
    public void close() {
        System.err.print(terminal ? Terminal.ERASE_LINE : "");
    }
}
