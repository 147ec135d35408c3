package org.hotlap.track.internal.shaping;

import java.util.Arrays;
import java.util.BitSet;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.curve.Smoother;
import org.hotlap.track.internal.frame.SplineTrack;

/**
 * Chooses a road's reference line. The edges do not depend on it, so it can be smoother than the surveyed centre, and
 * it cuts a corner whose inner edge would otherwise come close to the centre of the bend.
 */
final class ReferenceLine {
    /** How far it may leave the centre, as a part of the road's width. */
    private static final double TOLERANCE = 0.05;

    private static final double LEAST_TOLERANCE_M = 0.2;

    /** The lap keeps at least this part of the centre's length, or else the centre is followed closely. */
    private static final double LEAST_LENGTH = 0.996;

    /** But a kink tighter than this is rounded even at the cost of length. */
    private static final double KINK_RADIUS_M = 6;

    /** A bend is eased where its inner edge reaches further than this part of the way to its centre. */
    private static final double TIGHT = 0.65;

    private static final int MAX_EASINGS = 3;
    private static final double EASING = 1.6;
    private static final int EASED_SECTIONS = 15;

    private ReferenceLine() {}

    /** A loop over the t of the road's centre. */
    static Loop of(SurveyedRoad road) {
        var loop = eased(road, TOLERANCE);
        if (loop.stations(SplineTrack.SPACING_M).length()
                >= LEAST_LENGTH * road.centre().length()) {
            return loop;
        }
        var closer = eased(road, 0);
        double[] curvature = closer.stations(SplineTrack.SPACING_M).sample(closer::curvature);
        return Arrays.stream(curvature).allMatch(bend -> Math.abs(bend) < 1 / KINK_RADIUS_M) ? closer : loop;
    }

    private static Loop eased(SurveyedRoad road, double partOfWidth) {
        var centre = road.centre();
        double[] tolerance = new double[centre.size()];
        Arrays.setAll(
                tolerance, i -> Math.max(LEAST_TOLERANCE_M, partOfWidth * (road.width(i, 1) + road.width(i, -1))));
        var loop = Smoother.fit(centre, i -> tolerance[i]);
        for (int easing = 0; easing < MAX_EASINGS; easing++) {
            var tight = tightSections(road, loop);
            if (tight.isEmpty()) {
                break;
            }
            tight.stream().forEach(i -> tolerance[i] *= EASING);
            loop = Smoother.fit(centre, i -> tolerance[i]);
        }
        return loop;
    }

    private static BitSet tightSections(SurveyedRoad road, Loop loop) {
        var centre = road.centre();
        var tight = new BitSet();
        for (int i = 0; i < centre.size(); i++) {
            double curvature = loop.curvature(centre.t(i));
            int inside = curvature > 0 ? 1 : -1;
            double width = road.width(i, inside) + inside * Smoother.residual(loop, centre, i);
            for (int k = -EASED_SECTIONS; Math.abs(curvature) * width > TIGHT && k <= EASED_SECTIONS; k++) {
                tight.set(Math.floorMod(i + k, centre.size()));
            }
        }
        return tight;
    }
}
