package org.hotlap.report;

import java.util.Arrays;
import java.util.List;

/** Series over two axes, with a legend if there is more than one. */
public record LineChart(String title, String xLabel, String yLabel, List<PlotSeries> series) implements Figure {
    private static final int PLOT_HEIGHT = 200;
    private static final int LEFT = 76;
    private static final int RIGHT = WIDTH - 24;
    private static final int ABOVE = 8;
    private static final int BELOW = 50;

    public LineChart {
        series = List.copyOf(series);
    }

    @Override
    public int height() {
        return legend().bottom() + ABOVE + PLOT_HEIGHT + BELOW;
    }

    @Override
    public String elements() {
        int top = legend().bottom() + ABOVE;
        int bottom = top + PLOT_HEIGHT;
        var xAxis = xAxis();
        var yAxis = PlotAxis.covering(series.stream().map(PlotSeries::y), 5, 0.06);
        var across = xAxis.onto(LEFT, RIGHT);
        var down = yAxis.onto(bottom, top);
        var svg = new StringBuilder(Markup.title(title)).append(legend().draw());
        for (var tick : yAxis.ticks()) {
            double y = down.applyAsDouble(tick.doubleValue());
            svg.append(Markup.line(LEFT, y, RIGHT, y, Markup.RULE, tick.signum() == 0 ? 2 : 1));
            svg.append(Markup.label(LEFT - 8, y + 4, "end", tick.toPlainString()));
        }
        for (var tick : xAxis.ticks()) {
            double x = across.applyAsDouble(tick.doubleValue());
            svg.append(Markup.line(x, bottom, x, bottom + 4, Markup.MUTED, 1));
            svg.append(Markup.label(x, bottom + 18, "middle", tick.toPlainString()));
        }
        svg.append(Markup.line(LEFT, bottom, RIGHT, bottom, Markup.MUTED, 1));
        svg.append(Markup.label((LEFT + RIGHT) / 2.0, bottom + 36, "middle", xLabel));
        svg.append("<g transform='rotate(-90)'>")
                .append(Markup.label(-(top + bottom) / 2.0, 24, "middle", yLabel))
                .append("</g>\n");
        for (int i = 0; i < series.size(); i++) {
            svg.append(series.get(i).draw(Palette.colour(series, i), across, down));
        }
        return svg.toString();
    }

    private PlotAxis xAxis() {
        var axis = PlotAxis.covering(series.stream().map(PlotSeries::x), 10, 0);
        boolean counted =
                series.stream().flatMapToDouble(one -> Arrays.stream(one.x())).allMatch(x -> x == Math.rint(x));
        return counted ? axis.whole() : axis;
    }

    private Legend legend() {
        return new Legend(series.size() > 1 ? series : List.of());
    }
}
