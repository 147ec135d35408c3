package org.hotlap.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The colours of plots. The n-th series has the n-th colour in every figure, so a car keeps its colour on a page. */
final class Palette {
    private static final List<String> SERIES = List.of(
            "#1f6fd0", "#e8590c", "#2b9348", "#c2255c", "#7048e8", "#0c9aa8", "#b08900", "#495057", "#e64980",
            "#74b816");

    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("red", "#d62828"),
            Map.entry("blue", "#1f6fd0"),
            Map.entry("green", "#2b9348"),
            Map.entry("orange", "#f77f00"),
            Map.entry("purple", "#7048e8"),
            Map.entry("yellow", "#d9b300"),
            Map.entry("teal", "#0c9aa8"),
            Map.entry("pink", "#f06595"),
            Map.entry("brown", "#8d5524"),
            Map.entry("grey", "#7b8794"),
            Map.entry("lime", "#82c91e"),
            Map.entry("navy", "#1b2a6b"));

    /** From low to high: deep blue, teal, amber, red. */
    private static final int[] SCALE = {0x283a9c, 0x1399b0, 0xe8b400, 0xd62828};

    private Palette() {}

    /** The colour that a series is named after, as cars often are, or else that of its place, counted from 0. */
    static String colour(PlotSeries series, int index) {
        return NAMED.getOrDefault(series.name().toLowerCase(Locale.ROOT), SERIES.get(index % SERIES.size()));
    }

    /** The colour of a value from 0 to 1. */
    static String shade(double part) {
        double place = Math.max(0, Math.min(1, part)) * (SCALE.length - 1);
        int below = Math.min(SCALE.length - 2, (int) place);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (SCALE[below] >> shift) & 0xff;
            int to = (SCALE[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
