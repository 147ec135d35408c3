package org.hotlap.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Named points. One that is not finite is left out, and breaks a line. */
public record PlotSeries(String name, double[] x, double[] y, Style style) {
    /** More dots than this are drawn smaller. */
    private static final int CROWD = 600;

    /** How points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A line with a dot on each point, for a few values such as lap times. */
        MARKED,
        DOTS
    }

    public PlotSeries {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
        }
    }

    /** A plain line. */
    public PlotSeries(String name, double[] x, double[] y) {
        this(name, x, y, Style.LINE);
    }

    /** An upright bar at each x, from a low y to a high one. */
    public static PlotSeries bars(String name, double[] x, double[] low, double[] high) {
        double[] across = new double[3 * x.length];
        double[] up = new double[3 * x.length];
        for (int i = 0; i < x.length; i++) {
            Arrays.fill(across, 3 * i, 3 * i + 3, x[i]);
            System.arraycopy(new double[] {low[i], high[i], Double.NaN}, 0, up, 3 * i, 3);
        }
        return new PlotSeries(name, across, up);
    }

    /** The points, through a scale from each coordinate to pixels. */
    String draw(String colour, DoubleUnaryOperator across, DoubleUnaryOperator down) {
        String start = "<path fill='none' stroke='" + colour + "' ";
        String end = "'><title>" + Markup.escape(name) + "</title></path>\n";
        String line = "stroke-width='1.6' d='";
        return switch (style) {
            case LINE -> start + line + path(across, down, true) + end;
            case DASHED -> start + "stroke-dasharray='5 5' " + line + path(across, down, true) + end;
            case DOTS ->
                start + "stroke-width='" + (x.length > CROWD ? 2 : 4) + "' opacity='0.6' d='"
                        + path(across, down, false) + end;
            case MARKED ->
                start + line + path(across, down, true) + end + start + "stroke-width='6' d='"
                        + path(across, down, false) + end;
        };
    }

    /** A point within half a pixel of the last one drawn would not show, and is skipped. */
    private String path(DoubleUnaryOperator across, DoubleUnaryOperator down, boolean joined) {
        var path = new StringBuilder();
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        for (int i = 0; i < x.length; i++) {
            double px = across.applyAsDouble(x[i]);
            double py = down.applyAsDouble(y[i]);
            if (!Double.isFinite(px + py)) {
                lastX = Double.NaN;
            } else if (!(Math.abs(px - lastX) < 0.5 && Math.abs(py - lastY) < 0.5)) {
                boolean continues = joined && !Double.isNaN(lastX);
                path.append(continues ? 'L' : 'M')
                        .append(Markup.pixels(px))
                        .append(' ')
                        .append(Markup.pixels(py));
                path.append(continues ? "" : "h0");
                lastX = px;
                lastY = py;
            }
        }
        return path.toString();
    }
}
