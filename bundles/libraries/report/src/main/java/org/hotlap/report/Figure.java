package org.hotlap.report;

import java.util.List;

/** A drawing that can stand alone as an SVG file or inside a {@link Page}. */
public sealed interface Figure permits LineChart, IntervalChart, TrackMap, Figure.Stack {
    /** The width of every figure, in pixels. */
    int WIDTH = 960;

    /** In pixels. */
    int height();

    /** The SVG elements, without the document round them. */
    String elements();

    /** A whole SVG document. */
    default String svg() {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + height() + "' viewBox='0 0 "
                + WIDTH
                + " " + height() + "' font-family='" + Markup.FONT + "' font-size='12' stroke-linecap='round'"
                + " stroke-linejoin='round' role='img'>\n<rect width='100%' height='100%' fill='#fff'/>\n" + elements()
                + "</svg>\n";
    }

    /** Figures one below the other. */
    record Stack(List<Figure> figures) implements Figure {
        @Override
        public int height() {
            return figures.stream().mapToInt(Figure::height).sum();
        }

        @Override
        public String elements() {
            var svg = new StringBuilder();
            int top = 0;
            for (var figure : figures) {
                svg.append("<g transform='translate(0 ")
                        .append(top)
                        .append(")'>\n")
                        .append(figure.elements())
                        .append("</g>\n");
                top += figure.height();
            }
            return svg.toString();
        }
    }
}
