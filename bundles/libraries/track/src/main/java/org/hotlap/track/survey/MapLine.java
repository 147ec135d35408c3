package org.hotlap.track.survey;

import java.util.List;
import java.util.Optional;

/**
 * A line drawn on a map.
 *
 * @param places longitude and latitude in degrees, then the height in metres if there is one
 * @param width of the road in metres, if the map says
 */
record MapLine(String name, List<double[]> places, Optional<Double> width) {
    SurveyLine trace(String source, GeodeticProjection projection) {
        // Maps write a height of 0 for "on the ground".
        boolean hasHeights = places.stream().allMatch(place -> place.length > 2)
                && places.stream().anyMatch(place -> place[2] != 0);
        return projection.trace(
                source,
                places.stream().mapToDouble(place -> place[1]).toArray(),
                places.stream().mapToDouble(place -> place[0]).toArray(),
                places.stream()
                        .mapToDouble(place -> hasHeights ? place[2] : Double.NaN)
                        .toArray(),
                point -> ": point " + (point + 1) + " of \"" + name + "\"");
    }

    double[] first() {
        return places.get(0);
    }

    double[] last() {
        return places.get(places.size() - 1);
    }
}
