package org.hotlap.track.internal.shaping;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.track.internal.curve.ClosedPolygon;
import org.hotlap.track.internal.curve.Loop;

/** The road between its surveyed edges, against which any reference line can be measured. */
final class SurveyedRoad {
    /** An edge is looked for this far before and after a place, which keeps other stretches of the lap out of it. */
    private static final double SEARCH_M = 20;

    private final List<CrossSection> sections;
    private final ClosedPolygon centre;

    SurveyedRoad(List<CrossSection> sections) {
        this.sections = sections;
        centre = new ClosedPolygon(sections.stream().map(CrossSection::centre).toList());
    }

    /** The same road from the same start, the other way round. */
    static List<CrossSection> reversed(List<CrossSection> sections) {
        return IntStream.range(0, sections.size())
                .mapToObj(i ->
                        sections.get((sections.size() - i) % sections.size()).turned())
                .toList();
    }

    ClosedPolygon centre() {
        return centre;
    }

    /** The distance from the centre to the left edge (side 1) or the right (−1) along a cross-section. */
    double width(int section, int side) {
        return centre.corner(section).planDistance(edge(section, side));
    }

    /** Where an edge crosses a normal: its distance from the reference line, and its height. */
    record Crossing(double width, double height) {}

    /** The crossing of the left edge (side 1) or the right (−1) with the normal of a loop over the centre's t. */
    Crossing crossing(Loop reference, double t, int side) {
        var base = reference.beside(t, 0);
        var unit = reference.beside(t, 1);
        double cos = unit.y() - base.y();
        double sin = base.x() - unit.x();
        int here = centre.cornerBefore(t);
        int reach = (int) (SEARCH_M * centre.size() / centre.length());
        Crossing nearest = null;
        var from = edge(here - reach, side);
        for (int i = here - reach + 1; i <= here + reach; i++) {
            var to = edge(i, side);
            double before = (from.x() - base.x()) * cos + (from.y() - base.y()) * sin;
            double after = (to.x() - base.x()) * cos + (to.y() - base.y()) * sin;
            if (before <= 0 && after > 0) {
                double part = before / (before - after);
                double x = from.x() + part * (to.x() - from.x()) - base.x();
                double y = from.y() + part * (to.y() - from.y()) - base.y();
                double width = side * (y * cos - x * sin);
                if (nearest == null || Math.abs(width) < Math.abs(nearest.width())) {
                    nearest = new Crossing(width, from.z() + part * (to.z() - from.z()));
                }
            }
            from = to;
        }
        // Inside a bend that is tighter than the road is wide, the edge runs backwards and the normal may miss it.
        return nearest != null
                ? nearest
                : new Crossing(width(here, side), edge(here, side).z());
    }

    private Vector edge(int index, int side) {
        var section = sections.get(Math.floorMod(index, sections.size()));
        return side > 0 ? section.left() : section.right();
    }
}
