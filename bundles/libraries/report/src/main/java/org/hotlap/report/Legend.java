package org.hotlap.report;

import java.util.ArrayList;
import java.util.List;

/** The names of some series, in rows below a figure's title. */
record Legend(List<PlotSeries> series) {
    private static final int TOP = 34;
    private static final int LEFT = 16;
    private static final int ROW = 18;
    private static final int SWATCH = 26;
    private static final int LETTER = 7;
    private static final int LONGEST_NAME = 48;

    /** Where the figure may go on, in pixels from its top. */
    int bottom() {
        return TOP
                + (series.isEmpty() ? 0 : ROW * (places().get(series.size() - 1).row() + 1));
    }

    String draw() {
        var svg = new StringBuilder();
        var places = places();
        var names = names();
        for (int i = 0; i < series.size(); i++) {
            int x = places.get(i).x();
            int y = TOP + ROW * places.get(i).row() + ROW / 2;
            var swatch = new PlotSeries(
                    "",
                    new double[] {x + 2, x + SWATCH - 8},
                    new double[] {y, y},
                    series.get(i).style());
            svg.append(swatch.draw(Palette.colour(series, i), px -> px, py -> py));
            svg.append(Markup.label(x + SWATCH, y + 4, "start", names.get(i)));
        }
        return svg.toString();
    }

    private record Place(int x, int row) {}

    private List<Place> places() {
        var places = new ArrayList<Place>();
        var next = new Place(LEFT, 0);
        for (String name : names()) {
            int width = SWATCH + LETTER * name.length() + LEFT;
            var place = next.x() + width > Figure.WIDTH ? new Place(LEFT, next.row() + 1) : next;
            places.add(place);
            next = new Place(place.x() + width, place.row());
        }
        return places;
    }

    private List<String> names() {
        return Markup.shortened(series.stream().map(PlotSeries::name).toList(), LONGEST_NAME);
    }
}
