package org.hotlap.track.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;
import org.hotlap.car.Maths;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.frame.CrossSections;
import org.hotlap.track.internal.frame.SplineTrack;

/**
 * A track as its designer states it: straights and arcs, starting eastwards from the world's origin. Curvature,
 * banking, width and height blend from each section into the next.
 *
 * @param transition the length of each blend, in metres
 */
record TrackLayout(double transition, List<Section> sections) {
    private static final double STEP_M = 2;

    /**
     * A straight or an arc.
     *
     * @param turn the change of heading in degrees, positive to the left
     * @param banking in degrees
     * @param climb the height gained, in metres
     */
    record Section(double length, double turn, double banking, double width, double climb) {}

    /** The same track driven the other way, and turned so that it still starts eastwards. */
    TrackLayout reversed() {
        var backwards = new ArrayList<Section>();
        for (var section : sections) {
            backwards.add(
                    0, new Section(section.length, -section.turn, -section.banking, section.width, -section.climb));
        }
        return new TrackLayout(transition, backwards);
    }

    TrackLayout withWidth(double width) {
        return new TrackLayout(
                transition,
                sections.stream()
                        .map(section ->
                                new Section(section.length, section.turn, section.banking, width, section.climb))
                        .toList());
    }

    SplineTrack build(String name, Optional<Origin> origin) {
        var stations = centreLine().stations(SplineTrack.SPACING_M);
        double[] halfWidth = stations.sample(s -> blended(s, Section::width) / 2);
        var surface = new CrossSections(
                halfWidth,
                halfWidth,
                stations.sample(s -> Math.toRadians(blended(s, Section::banking))),
                stations.sample(s -> accumulated(s, Section::climb)));
        return new SplineTrack(name, stations, surface, origin);
    }

    /** How far the end of the last section is from the start of the first. */
    Vector gap() {
        var points = walk();
        return points[points.length - 1];
    }

    /** The centimetres by which rounded dimensions fail to close are spread over the lap. */
    private Loop centreLine() {
        var points = walk();
        int count = points.length - 1;
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = points[i].x() - points[count].x() * i / count;
            y[i] = points[i].y() - points[count].y() * i / count;
        }
        return Loop.through(x, y, length());
    }

    private Vector[] walk() {
        int count = (int) Math.ceil(length() / STEP_M);
        double step = length() / count;
        var points = new Vector[count + 1];
        points[0] = new Vector(0, 0, 0);
        for (int i = 0; i < count; i++) {
            // Gauss's two-point rule.
            double early = Math.toRadians(accumulated((i + 0.5 - 0.5 / Math.sqrt(3)) * step, Section::turn));
            double late = Math.toRadians(accumulated((i + 0.5 + 0.5 / Math.sqrt(3)) * step, Section::turn));
            points[i + 1] = new Vector(
                    points[i].x() + step * (Math.cos(early) + Math.cos(late)) / 2,
                    points[i].y() + step * (Math.sin(early) + Math.sin(late)) / 2,
                    0);
        }
        return points;
    }

    private double length() {
        return sections.stream().mapToDouble(Section::length).sum();
    }

    /** A property at s. The first and last sections are alike, so no blend spans the start line. */
    private double blended(double s, ToDoubleFunction<Section> property) {
        double value = property.applyAsDouble(sections.get(0));
        double joint = 0;
        for (int i = 1; i < sections.size(); i++) {
            joint += sections.get(i - 1).length();
            double change = property.applyAsDouble(sections.get(i)) - property.applyAsDouble(sections.get(i - 1));
            value += change * Maths.smoothStep((s - joint) / transition + 0.5);
        }
        return value;
    }

    /** The sum up to s of what each section spreads over its length: the exact integral of the same blend. */
    private double accumulated(double s, ToDoubleFunction<Section> amount) {
        double rate = amount.applyAsDouble(sections.get(0)) / sections.get(0).length();
        double sum = rate * s;
        double joint = 0;
        for (int i = 1; i < sections.size(); i++) {
            joint += sections.get(i - 1).length();
            double next =
                    amount.applyAsDouble(sections.get(i)) / sections.get(i).length();
            double u = Math.max(0, (s - joint) / transition + 0.5);
            sum += (next - rate) * transition * (u < 1 ? u * u * u * u * (2.5 + u * (u - 3)) : u - 0.5);
            rate = next;
        }
        return sum;
    }
}
