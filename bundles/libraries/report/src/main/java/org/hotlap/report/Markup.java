package org.hotlap.report;

import java.util.Arrays;
import java.util.List;

/** Writes text and numbers into SVG and HTML. */
public final class Markup {
    static final String INK = "#1f2933";
    static final String MUTED = "#616e7c";
    static final String RULE = "#e4e7eb";
    static final String FONT = "system-ui,-apple-system,Segoe UI,Helvetica,Arial,sans-serif";

    private Markup() {}

    /** The text as content or as an attribute's value, without the characters that XML forbids. */
    public static String escape(String text) {
        var safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                boolean forbidden = c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
                safe.appendCodePoint(forbidden ? ' ' : c);
            }
        });
        return safe.toString();
    }

    /** Names that are cut to so many characters. Of those that begin alike, the part where they differ is kept. */
    static List<String> shortened(List<String> names, int most) {
        return names.stream()
                .map(name -> {
                    int shared = names.stream()
                            .mapToInt(other -> Arrays.mismatch(name.toCharArray(), other.toCharArray()))
                            .max()
                            .orElse(0);
                    int head = most / 3;
                    int skip = Math.min(shared + head - most, name.length() - most);
                    String kept = name.length() > most && shared >= most - 1
                            ? name.substring(0, head) + "…" + name.substring(head + skip + 1)
                            : name;
                    return kept.length() > most ? kept.substring(0, most - 1) + "…" : kept;
                })
                .toList();
    }

    /** A coordinate, to a hundredth of a pixel. */
    static String pixels(double value) {
        return String.valueOf(Math.round(value * 100) / 100.0);
    }

    /** A label whose anchor is start, middle or end. */
    static String label(double x, double y, String anchor, String text) {
        return "<text x='" + pixels(x) + "' y='" + pixels(y) + "' text-anchor='" + anchor + "' fill='" + MUTED + "'>"
                + escape(text) + "</text>\n";
    }

    static String title(String text) {
        return "<text x='16' y='24' font-size='15' font-weight='600' fill='" + INK + "'>" + escape(text) + "</text>\n";
    }

    static String line(double x1, double y1, double x2, double y2, String colour, double width) {
        return "<path d='M" + pixels(x1) + " " + pixels(y1) + "L" + pixels(x2) + " " + pixels(y2) + "' stroke='"
                + colour + "' stroke-width='" + pixels(width) + "'/>\n";
    }
}
