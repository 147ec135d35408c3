package org.hotlap.can;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;
import org.hotlap.vehicle.link.CanFrame;

/** Reads the output of {@code candump} a frame at a time: its log format, or its screen format with a time. */
public final class Candump implements AutoCloseable {
    private static final String STAMP =
            "\\((\\d{1,12})[.,](\\d{1,9})\\)\\s++(\\S++)\\s++(?:[RT]X\\s++[B-]\\s++[E-]\\s++)?(\\p{XDigit}{1,8})";
    private static final Pattern LOGGED =
            Pattern.compile(STAMP + "#((?:\\p{XDigit}{2}\\.?){0,8})(?:_\\p{XDigit})?(?:\\s++[RT])?");
    private static final Pattern SHOWN =
            Pattern.compile(STAMP + "\\s++\\[(\\d)]((?:\\s++\\p{XDigit}{2}\\b){0,8})(?:\\s++'.*')?");

    /** Remote frames, CAN FD frames, error frames on the screen, and candump's own remarks. */
    private static final Pattern OTHER = Pattern.compile(
            "(?i)" + STAMP + "(#R.*|##.*|\\s++\\[\\d\\d].*|.*remote request|.*ERRORFRAME)|(#|DROPCOUNT).*|");

    private static final int LONGEST_LINE = 8192;
    private static final long ERROR_FLAG = 1L << 29;
    private static final int STANDARD_DIGITS = 3;

    private final Path file;
    private final BufferedReader lines;
    private long line;

    /**
     * A data frame of classic CAN.
     *
     * @param time in seconds, as the log counts them
     * @param channel the interface that it came on
     */
    public record Entry(double time, String channel, CanFrame frame) {}

    public Candump(Path file) {
        this.file = file;
        try {
            lines = TextFile.open(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The next frame, or nothing at the end. A last line that was cut short by a loss of power is passed over. */
    public Optional<Entry> next() {
        try {
            for (var text = new StringBuilder(); ; text.setLength(0)) {
                boolean whole = readLine(text);
                String trimmed = text.toString().replace('\u00A0', ' ').strip();
                var entry = parse(trimmed);
                if (entry.isPresent() || (!whole && line > 1)) {
                    return entry;
                } else if (!OTHER.matcher(trimmed).matches()
                        && !LOGGED.matcher(trimmed).matches()) {
                    throw new BadInputException(file + ":" + line + ": this is no frame with a time. Record with "
                            + "\"candump -L\", which writes lines such as (1700000000.000100) can0 514#1122.");
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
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

    private static Optional<Entry> parse(String text) {
        var found = LOGGED.matcher(text);
        if (!found.matches() && !found.usePattern(SHOWN).matches()) {
            return Optional.empty();
        }
        byte[] bytes = HexFormat.of().parseHex(found.group(found.groupCount()).replaceAll("[\\s.]", ""));
        long id = Long.parseLong(found.group(4), 16);
        boolean cut = found.pattern().equals(SHOWN) && Integer.parseInt(found.group(5)) != bytes.length;
        return id >= ERROR_FLAG || cut
                ? Optional.empty()
                : Optional.of(new Entry(
                        Double.parseDouble(found.group(1) + "." + found.group(2)),
                        found.group(3),
                        CanFrame.of((int) id, found.group(4).length() > STANDARD_DIGITS, bytes.length, bytes)));
    }

    private BadInputException unreadable(IOException e) {
        return new BadInputException(file + ": cannot be read: " + TextFile.cause(e) + ".", e);
    }
}
