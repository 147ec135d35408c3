package org.hotlap.can;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotlap.vehicle.link.CanFrame;

/**
 * One frame as candump prints it.
 *
 * @param stamp in seconds; NaN if the line has none
 * @param frame empty for any but a data frame of classic CAN
 */
record CandumpLine(double stamp, String channel, Optional<CanFrame> frame) {
    private static final Pattern START = Pattern.compile(
            "(?:\\((?:(?<seconds>\\d{1,20})|(?<date>\\d{4}-\\d\\d-\\d\\d)[ T](?<clock>\\d\\d:\\d\\d:\\d\\d))[.,](?<fraction>\\d{1,9})\\)\\s*+)?"
                    + "(?<channel>[^\\s(]\\S*+)\\s++(?:[RT]X\\s++[B-]\\s++[E-]\\s++)?(?<id>\\p{XDigit}{1,8})(?<rest>[#\\s].*)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern LOGGED =
            Pattern.compile("(?i)#((?:\\p{XDigit}{2}\\.?){0,8})(?:_\\p{XDigit})?(?:\\s++[RT])?");
    /** With -8 the length is the raw code in braces. With -a the bytes follow again as text. */
    private static final Pattern SHOWN = Pattern.compile(
            "\\s++(?:\\[([0-8])]|\\{(\\p{XDigit})})([\\s\\p{XDigit}`]*+)(?:'.*+|(?<=\\s`\\p{XDigit}{0,8}).*`)?");

    private static final Pattern NO_DATA = Pattern.compile(
            "(?i)#R\\p{XDigit}?(_\\p{XDigit})?(\\s++[RT])?|##.*|#\\p{XDigit}\\p{XDigit}:.*|\\s++\\[\\d{2,4}].*|.*remote request|.*ERRORFRAME");
    /** Comments, candump's own messages, and the lines with which -e explains an error frame. */
    private static final Pattern REMARK =
            Pattern.compile("(?i)|(#|//|DROPCOUNT|Enabling Logfile|Disabled standard output|\\S++ interface down"
                    + "|tx-timeout|lost-arbitration|controller-problem|protocol-violation|transceiver-status|no-acknowledgement|bus-off|bus-error"
                    + "|restarted-after-bus-off|error-counter).*");

    private static final Pattern COLOUR = Pattern.compile("\u001b\\[[\\d;]*+m");
    private static final long ERROR_FLAG = 1L << 29;
    private static final int STANDARD_DIGITS = 3;

    /** A line without the colours of -c, and without its padding. */
    static String plain(String line) {
        return COLOUR.matcher(line).replaceAll("").replace('\u00A0', ' ').strip();
    }

    static boolean isRemark(String line) {
        return REMARK.matcher(line).matches();
    }

    static Optional<CandumpLine> parse(String line) {
        var start = START.matcher(line);
        if (!start.matches() || line.startsWith("#")) {
            return Optional.empty();
        }
        String rest = start.group("rest");
        long id = Long.parseLong(start.group("id"), 16);
        var bytes = logged(rest).or(() -> shown(rest));
        if (bytes.isEmpty() && !NO_DATA.matcher(rest).matches()) {
            return Optional.empty();
        }
        var frame = bytes.filter(data -> id < ERROR_FLAG)
                .map(data -> CanFrame.of((int) id, start.group("id").length() > STANDARD_DIGITS, data.length, data));
        try {
            return Optional.of(new CandumpLine(stamp(start), start.group("channel"), frame));
        } catch (DateTimeParseException noSuchDate) {
            return Optional.empty();
        }
    }

    /** A date has no zone, and is taken as UTC. */
    private static double stamp(Matcher start) {
        if (start.group("fraction") == null) {
            return Double.NaN;
        }
        String seconds = start.group("seconds") != null
                ? start.group("seconds")
                : String.valueOf(LocalDateTime.parse(start.group("date") + "T" + start.group("clock"))
                        .toEpochSecond(ZoneOffset.UTC));
        return Double.parseDouble(seconds + "." + start.group("fraction"));
    }

    private static Optional<byte[]> logged(String rest) {
        var found = LOGGED.matcher(rest);
        return found.matches()
                ? Optional.of(HexFormat.of().parseHex(found.group(1).replace(".", "")))
                : Optional.empty();
    }

    /** With -i each byte has eight binary digits. With -S the last byte comes first, and backticks stand between them. */
    private static Optional<byte[]> shown(String rest) {
        var found = SHOWN.matcher(rest);
        if (!found.matches()) {
            return Optional.empty();
        }
        int length = Math.min(
                CanFrame.MAX_LENGTH, Integer.parseInt(Objects.requireNonNullElse(found.group(1), found.group(2)), 16));
        String data = found.group(3).strip();
        boolean swapped = data.matches("\\p{XDigit}++`.*");
        var words = List.of(data.split("[\\s`]++", -1));
        byte[] bytes = new byte[length];
        if (words.size() < length || (!data.contains("`") && words.size() > Math.max(1, length))) {
            return Optional.empty();
        }
        for (int i = 0; i < length; i++) {
            String word = words.get(swapped ? length - 1 - i : i);
            if (!word.matches("\\p{XDigit}{2}|[01]{8}")) {
                return Optional.empty();
            }
            bytes[i] = (byte) Integer.parseInt(word, word.length() == 2 ? 16 : 2);
        }
        return Optional.of(bytes);
    }
}
