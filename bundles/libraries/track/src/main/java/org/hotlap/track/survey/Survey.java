package org.hotlap.track.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A track as its file has it, in the world frame. */
public sealed interface Survey {
    /** The widest road that is accepted, in metres. */
    double MAX_WIDTH_M = 100;

    /** The surveyed lines. */
    List<SurveyLine> traces();

    /**
     * A centre line with the road's widths and banking at each point.
     *
     * @param banking as the file has it, with whichever sign
     * @param raised the edge that positive banking lifts, if the user said
     * @param usuallyRaised the same by the custom of the file's format, if it has one
     */
    record Centre(
            SurveyLine line,
            double[] left,
            double[] right,
            double[] banking,
            Optional<TrackOptions.Side> raised,
            Optional<TrackOptions.Side> usuallyRaised)
            implements Survey {
        /** A level road of one width. */
        static Centre of(SurveyLine line, Optional<Double> width) {
            double[] half = new double[line.size()];
            Arrays.fill(
                    half,
                    width.orElseThrow(
                                    () -> line.error(
                                            "this is a line without widths. Give the road's width"
                                                    + " with --width M (width_m in a profile), or name two boundary files as LEFT,RIGHT."))
                            / 2);
            return new Centre(line, half, half, new double[line.size()], Optional.empty(), Optional.empty());
        }

        @Override
        public List<SurveyLine> traces() {
            return List.of(line);
        }
    }

    /**
     * The two boundaries, whose points need not be paired.
     *
     * @param sidesKnown false if nothing says which is which
     */
    record Edges(SurveyLine left, SurveyLine right, boolean sidesKnown) implements Survey {
        @Override
        public List<SurveyLine> traces() {
            return List.of(left, right);
        }
    }
}
