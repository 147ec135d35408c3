package org.hotlap.track.internal.shaping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.track.survey.Survey;
import org.hotlap.track.survey.TrackOptions.Side;

/** Lays the edges out from a centre line and its widths. */
final class CentreSections {
    /** Banking that follows curvature at least this closely was built to help the turns. */
    private static final double LEAST_CORRELATION = 0.5;

    private CentreSections() {}

    static List<CrossSection> of(Survey.Centre survey, SmoothTrace line, Consumer<String> notes) {
        var stations = line.loop().stations(1);
        double[] banking = stations.sample(t -> line.between(t, i -> survey.banking()[i]));
        int sign = raised(survey, banking, stations.sample(line.loop()::curvature), notes) == Side.RIGHT ? 1 : -1;
        var sections = new ArrayList<CrossSection>();
        for (int k = 0; k < banking.length; k++) {
            double t = stations.t()[k];
            var centre = line.at(t);
            double crossfall = sign * Math.tan(banking[k]);
            DoubleFunction<Vector> edge = d -> {
                var point = line.loop().beside(t, d);
                return new Vector(point.x(), point.y(), centre.z() - d * crossfall);
            };
            sections.add(new CrossSection(
                    edge.apply(line.between(t, i -> survey.left()[i])),
                    centre,
                    edge.apply(-line.between(t, i -> survey.right()[i]))));
        }
        return sections;
    }

    /** The edge that the file's positive banking lifts. */
    private static Side raised(Survey.Centre survey, double[] banking, double[] curvature, Consumer<String> notes) {
        if (survey.raised().isPresent() || dot(banking, banking) == 0) {
            return survey.raised().orElse(Side.RIGHT);
        }
        double correlation = dot(banking, curvature) / Math.sqrt(dot(banking, banking) * dot(curvature, curvature));
        if (Math.abs(correlation) < LEAST_CORRELATION) {
            return survey.usuallyRaised()
                    .orElseThrow(
                            () -> survey.line()
                                    .error(
                                            "the sign of the banking is ambiguous. Say which edge a positive"
                                                    + " value lifts with --banking-raises left or right (banking_raises in a profile)."));
        }
        var side = correlation > 0 ? Side.RIGHT : Side.LEFT;
        if (!survey.usuallyRaised().equals(Optional.of(side))) {
            notes.accept(survey.line().source() + ": positive banking is read as lifting the "
                    + side.name().toLowerCase(Locale.ROOT)
                    + " edge, so that it helps the turns. --banking-raises overrides that.");
        }
        return side;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
