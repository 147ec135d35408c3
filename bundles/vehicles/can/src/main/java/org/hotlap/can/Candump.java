package org.hotlap.can;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;
import org.hotlap.vehicle.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** Reads the output of {@code candump} a frame at a time, in its log format or any of its screen formats. */
public final class Candump implements AutoCloseable {
    private static final int LONGEST_LINE = 20_000;
    private static final int LOOK_AHEAD = 200;
    /** Stamps below this many seconds are no dates, and may be the times between frames. */
    private static final double LONGEST_DELTA = 1e5;
    /** Of the steps between stamps, the part that falls: about half between deltas, and a few where buses interleave. */
    private static final double LEAST_FALLING_DELTAS = 0.15;

    private static final double MOST_FALLING_TIMES = 0.05;

    private final Path file;
    private final BufferedReader lines;
    private final Deque<CandumpLine> ahead = new ArrayDeque<>();
    private @Nullable Stamps stamps;
    private @Nullable Boolean timed;
    private long line;
    private long otherFrames;
    private double elapsed;

    /** What the number before each frame counts. */
    public enum Stamps {
        /** Seconds since some start, as with {@code -ta}, {@code -tz}, {@code -tA} and {@code -L}. */
        ABSOLUTE,
        /** Seconds since the frame before, as with {@code -td}. */
        DELTA
    }

    /**
     * A data frame of classic CAN.
     *
     * @param time in seconds, as the log counts them; NaN if it has no stamps
     * @param channel the interface that it came on
     */
    public record Entry(double time, String channel, CanFrame frame) {}

    /** Finds from the first stamps what they count. */
    public Candump(Path file) {
        this(file, Optional.empty());
    }

    public Candump(Path file, Optional<Stamps> stamps) {
        this.file = file;
        this.stamps = stamps.orElse(null);
        try {
            lines = TextFile.open(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The next frame, or nothing at the end. A last line that was cut short by a loss of power is passed over. */
    public Optional<Entry> next() {
        if (stamps == null) {
            Stream.generate(this::read)
                    .limit(LOOK_AHEAD)
                    .takeWhile(Optional::isPresent)
                    .forEach(next -> ahead.add(next.orElseThrow()));
            stamps = kindOf(ahead.stream().mapToDouble(CandumpLine::stamp).toArray());
        }
        for (var next = take(); next.isPresent(); next = take()) {
            var found = next.get();
            elapsed = (stamps == Stamps.DELTA ? elapsed : 0) + found.stamp();
            if (found.frame().isPresent()) {
                return Optional.of(
                        new Entry(elapsed, found.channel(), found.frame().get()));
            }
            otherFrames++;
        }
        return Optional.empty();
    }

    /** How many remote, error, CAN FD and CAN XL frames have been passed over. */
    public long otherFrames() {
        return otherFrames;
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Stamps kindOf(double[] first) {
        if (first.length < 3 || !DoubleStream.of(first).allMatch(stamp -> stamp < LONGEST_DELTA)) {
            return Stamps.ABSOLUTE;
        }
        double falling = IntStream.range(1, first.length)
                        .filter(i -> first[i] < first[i - 1])
                        .count()
                / (first.length - 1.0);
        boolean steady =
                first[1] > 0 && DoubleStream.of(first).skip(1).allMatch(stamp -> stamp == first[1]) && first[0] == 0;
        // The first delta is zero. A log that starts later has had its head cut off, or counts time and is out of
        // order.
        if (steady || (falling >= LEAST_FALLING_DELTAS && first[0] == 0 && !drifts(first))) {
            return Stamps.DELTA;
        } else if (falling <= MOST_FALLING_TIMES || drifts(first)) {
            return Stamps.ABSOLUTE;
        }
        throw new BadInputException(
                file + ": its stamps are ambiguous: they may be times, or the times between frames. Say which with"
                        + " --stamps absolute or --stamps delta (stamps in a profile).");
    }

    /** Whether all of the last quarter of some stamps are later than all of the first. */
    private static boolean drifts(double[] stamps) {
        int quarter = stamps.length / 4;
        return quarter > 2
                && Arrays.stream(stamps, stamps.length - quarter, stamps.length)
                                .min()
                                .orElseThrow()
                        > Arrays.stream(stamps, 0, quarter).max().orElseThrow();
    }

    private Optional<CandumpLine> take() {
        return ahead.isEmpty() ? read() : Optional.of(ahead.remove());
    }

    private Optional<CandumpLine> read() {
        try {
            for (var text = new StringBuilder(); ; text.setLength(0)) {
                boolean whole = readLine(text);
                String plain = CandumpLine.plain(text.toString());
                var parsed = CandumpLine.parse(plain);
                if (parsed.isPresent()) {
                    requireLikeTheFirst(!Double.isNaN(parsed.get().stamp()));
                    return parsed;
                } else if (!whole && (line > 1 || plain.isEmpty())) {
                    return Optional.empty();
                } else if (!CandumpLine.isRemark(plain)) {
                    throw new BadInputException(
                            file + ":" + line + ": this is no frame as candump writes one. Record with "
                                    + "\"candump -L\", which writes lines such as (1700000000.000100) can0 514#1122.");
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private void requireLikeTheFirst(boolean stamped) {
        if (timed != null && timed != stamped) {
            throw new BadInputException(file + ":" + line
                    + ": some frames have a time and some have none. Keep one run of candump to a file.");
        }
        timed = stamped;
    }

    /** Says whether the line had its end. */
    private boolean readLine(StringBuilder text) throws IOException {
        line++;
        for (int next = lines.read(); next >= 0; next = lines.read()) {
            if (next == '\n' || next == '\r') {
                lines.mark(1);
                if (next == '\r' && lines.read() != '\n') {
                    lines.reset();
                }
                return true;
            } else if (text.append((char) next).length() > LONGEST_LINE) {
                throw new BadInputException(
                        file + ":" + line + ": longer than " + LONGEST_LINE + " characters. Name a log of candump.");
            }
        }
        return false;
    }

    private BadInputException unreadable(IOException e) {
        return TextFile.unreadable(file, e);
    }
}
