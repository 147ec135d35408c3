package org.hotlap.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The colours of plots. The n-th series has the n-th colour in every figure, so a car keeps its colour on a page. */
final class Palette {
    private static final List<String> NAMES = List.of(
            "blue", "orange", "green", "red", "purple", "teal", "yellow", "grey", "pink", "lime", "brown", "navy");
    private static final List<String> SERIES = List.of(
            "#1f6fd0", "#f77f00", "#2b9348", "#d62828", "#7048e8", "#0c9aa8", "#d9b300", "#7b8794", "#f06595",
            "#82c91e", "#8d5524", "#1b2a6b");

    /** From low to high: deep blue, teal, amber, red. */
    private static final int[] SCALE = {0x283a9c, 0x1399b0, 0xe8b400, 0xd62828};

    private Palette() {}

    /** The colour that one of some series is named after, as cars often are, or else the next that none of them is named after. */
    static String colour(List<PlotSeries> all, int index) {
        var names = all.stream()
                .map(series -> series.name().toLowerCase(Locale.ROOT))
                .toList();
        var free = IntStream.range(0, NAMES.size())
                .filter(i -> !names.contains(NAMES.get(i)))
                .boxed()
                .toList();
        int unnamedBefore = (int) names.stream()
                .limit(index)
                .filter(name -> !NAMES.contains(name))
                .count();
        int named = NAMES.indexOf(names.get(index));
        return SERIES.get(
                named >= 0 ? named : free.isEmpty() ? index % SERIES.size() : free.get(unnamedBefore % free.size()));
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
