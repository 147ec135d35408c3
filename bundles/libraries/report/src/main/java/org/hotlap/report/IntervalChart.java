package org.hotlap.report;

import java.util.List;

/** Named estimates one below the other, each a dot on the bar of its interval. What is not finite is left out. */
public record IntervalChart(String title, String xLabel, List<Bar> bars) implements Figure {
    private static final int TOP = 40;
    private static final int ROW = 24;
    private static final int BELOW = 50;
    private static final int RIGHT = WIDTH - 32;
    private static final int LETTER = 7;
    private static final int LONGEST_NAME = 52;
    private static final String COLOUR = "#1f6fd0";

    /** One row. */
    public record Bar(String name, double estimate, double low, double high) {}

    public IntervalChart {
        bars = List.copyOf(bars);
    }

    @Override
    public int height() {
        return TOP + ROW * bars.size() + BELOW;
    }

    @Override
    public String elements() {
        var names = Markup.shortened(bars.stream().map(Bar::name).toList(), LONGEST_NAME);
        int left = 32 + LETTER * names.stream().mapToInt(String::length).max().orElse(0);
        int bottom = TOP + ROW * bars.size();
        var axis = PlotAxis.covering(
                bars.stream().map(bar -> new double[] {bar.estimate(), bar.low(), bar.high()}), 8, 0.04);
        var across = axis.onto(left, RIGHT);
        var svg = new StringBuilder(Markup.title(title));
        for (var tick : axis.ticks()) {
            double x = across.applyAsDouble(tick.doubleValue());
            svg.append(Markup.line(x, TOP, x, bottom, Markup.RULE, tick.signum() == 0 ? 2 : 1));
            svg.append(Markup.label(x, bottom + 16, "middle", tick.toPlainString()));
        }
        svg.append(Markup.label((left + RIGHT) / 2.0, bottom + 36, "middle", xLabel));
        for (int i = 0; i < bars.size(); i++) {
            var bar = bars.get(i);
            double y = TOP + ROW * (i + 0.5);
            svg.append(Markup.label(left - 12, y + 4, "end", names.get(i)));
            svg.append(new PlotSeries(bar.name(), new double[] {bar.low(), bar.high()}, new double[] {y, y})
                    .draw(COLOUR, across, same -> same));
            svg.append(
                    new PlotSeries(bar.name(), new double[] {bar.estimate()}, new double[] {y}, PlotSeries.Style.MARKED)
                            .draw(COLOUR, across, same -> same));
        }
        return svg.toString();
    }
}
