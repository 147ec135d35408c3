package org.hotlap.track.internal.shaping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hotlap.api.geometry.Vector;
import org.hotlap.track.internal.curve.ClosedPolygon;
import org.hotlap.track.survey.Survey;

/** Pairs the points of two boundaries, by walking along both and always taking the step that keeps them closer. */
final class EdgeSections {
    /** Directions are compared over this many points, which are a metre apart. */
    private static final int BASELINE = 5;

    private static final int POINTS_PER_SECTION = 3;

    private EdgeSections() {}

    /** The cross-sections in the order of the points. Where the two disagree on that, the way that puts left on the left wins. */
    static List<CrossSection> of(Survey.Edges survey, SmoothTrace left, SmoothTrace right, Consumer<String> notes) {
        var first = new ClosedPolygon(left.points());
        var secondPoints = new ArrayList<>(right.points());
        boolean opposed = areOpposed(first, new ClosedPolygon(secondPoints));
        if (opposed) {
            Collections.reverse(secondPoints);
        }
        var sections = walk(survey, first, new ClosedPolygon(secondPoints));
        boolean swapped = leftness(sections) < 0;
        if (opposed) {
            notes.accept(survey.right().source() + ": the two edges run in opposite directions; the lap follows the "
                    + (swapped && survey.sidesKnown() ? "second" : "first") + ". --reverse turns it round.");
        } else if (swapped && survey.sidesKnown()) {
            notes.accept(
                    survey.left().source() + ": going by the order of its points, this is the right edge, and it is"
                            + " used as that. --reverse turns the lap round.");
        }
        var sided = swapped ? sections.stream().map(CrossSection::turned).toList() : sections;
        return opposed && swapped && survey.sidesKnown() ? SurveyedRoad.reversed(sided) : sided;
    }

    private static List<CrossSection> walk(Survey.Edges survey, ClosedPolygon first, ClosedPolygon second) {
        var sections = new ArrayList<CrossSection>();
        int start = nearest(second, first.corner(0));
        for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
            var a = first.corner(i);
            var b = second.corner(start + j);
            if (a.planDistance(b) > Survey.MAX_WIDTH_M) {
                throw survey.left()
                        .error(String.format(
                                Locale.ROOT,
                                "at x = %.1f, y = %.1f the other edge is more than %.0f m away. Give two edges of one track, in the"
                                        + " same coordinates.",
                                a.x(),
                                a.y(),
                                Survey.MAX_WIDTH_M));
            }
            if ((i + j) % POINTS_PER_SECTION == 0) {
                sections.add(new CrossSection(
                        a, new Vector((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, (a.z() + b.z()) / 2), b));
            }
            boolean firstIsCloser = first.corner(i + 1).planDistance(b) <= a.planDistance(second.corner(start + j + 1));
            if (j == second.size() || (i < first.size() && firstIsCloser)) {
                i++;
            } else {
                j++;
            }
        }
        return sections;
    }

    private static boolean areOpposed(ClosedPolygon first, ClosedPolygon second) {
        double agreement = 0;
        for (int i = 0; i < first.size(); i += first.size() / (2 * BASELINE) + 1) {
            int j = nearest(second, first.corner(i));
            agreement += Math.cos(first.heading(i, i + BASELINE) - second.heading(j, j + BASELINE));
        }
        return agreement < 0;
    }

    /** Positive if the cross-sections' left ends are on the left. */
    private static double leftness(List<CrossSection> sections) {
        double sum = 0;
        for (int i = 1; i < sections.size(); i++) {
            var from = sections.get(i - 1).centre();
            var to = sections.get(i).centre();
            var left = sections.get(i).left();
            sum += (to.x() - from.x()) * (left.y() - to.y()) - (to.y() - from.y()) * (left.x() - to.x());
        }
        return sum;
    }

    private static int nearest(ClosedPolygon ring, Vector point) {
        int best = 0;
        for (int i = 1; i < ring.size(); i++) {
            best = ring.corner(i).planDistance(point) < ring.corner(best).planDistance(point) ? i : best;
        }
        return best;
    }
}
