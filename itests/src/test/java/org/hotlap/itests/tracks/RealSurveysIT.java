package org.hotlap.itests.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.files.Node;
import org.hotlap.itests.TestData;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public surveys, against the lengths that their sources state and the race lines that TUM published. */
class RealSurveysIT {
    private static final Car CAR = CarFile.load("av21");
    private static final double TUM_CLEARANCE_M = 0.75;
    private static final double TUM_SPACING_M = 5;

    private static Track load(String spec) {
        var options = TrackOptions.read(spec.endsWith("json") ? Map.of("width_m", Node.of("12", "width")) : Map.of());
        return Tracks.survey(spec, options, TestData.file("tracks")).track();
    }

    private static Polygon polygon(Track track, Line line) {
        int count = (int) track.length();
        var points = IntStream.range(0, count)
                .mapToObj(i -> track.toWorld(i * track.length() / count, line.offset(i * track.length() / count)))
                .map(point -> new double[] {point.x(), point.y()});
        return new Polygon(points.toList()).resampled(1);
    }

    /** Of two boundaries, the stated length is their mean. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tumftm-racetrack-database/tracks/IMS.csv|4022.3|0",
                "tumftm-racetrack-database/tracks/Monza.csv|5790.2|0",
                "tumftm-racetrack-database/tracks/Norisring.csv|2295.8|0",
                "tumftm-racetrack-database/tracks/Spa.csv|7000.1|0",
                "tumftm-racetrack-database/tracks/Spielberg.csv|4315.4|0",
                "tumftm-racetrack-database/tracks/Suzuka.csv|5802.9|0",
                "tumftm-racetrack-database/tracks/YasMarina.csv|5546.6|0",
                "tumftm-global-racetrajectory/berlin_2018.csv|2326.9|0",
                "tumrt-online-3d/LVMS_2d_centerline_banking.csv|2471.7|20",
                "tumrt-online-3d/mount_panorama_bounds_3d.csv|6249.9|",
                "tumrt-sampling-3d/lvms_3d_smoothed.csv|2471.8|20",
                "purdue-alvinye9/IMS_with_banking.csv|4068.4|9.3",
                "purdue-alvinye9/kentucky_left.csv,purdue-alvinye9/kentucky_right.csv|2378.6|0",
                "uva-deep-dynamics/lvms_inner_bound.csv,uva-deep-dynamics/lvms_outer_bound.csv|2471.7|0",
                "uva-deep-dynamics/putnam_inner_bound.csv,uva-deep-dynamics/putnam_outer_bound.csv|2852.8|",
                "bacinger-f1-circuits/it-1922.geojson|5793|0"
            })
    void aSurveyHasItsStatedLengthAndBanking(String spec, double length, Double banking) {
        var track = load(spec);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %+.2f%% |%n",
                track.name(),
                length,
                track.length(),
                100 * (track.length() / length - 1));
        assertThat(track.length()).isCloseTo(length, withinPercentage(0.5));
        var stations = IntStream.range(0, (int) track.length()).boxed().toList();
        assertThat(stations)
                .allMatch(s -> track.curvature(s) * track.leftWidth(s) < 0.81
                        && track.curvature(s) * track.rightWidth(s) > -0.81);
        if (banking != null) {
            assertThat(Math.toDegrees(
                            stations.stream().mapToDouble(track::banking).max().orElseThrow()))
                    .isCloseTo(banking, within(0.2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"IMS", "Monza", "Norisring", "Spa", "Spielberg", "Suzuka", "YasMarina"})
    void ourLineIsAsStraightAsTums(String name) {
        var track = load("tumftm-racetrack-database/tracks/" + name + ".csv");
        var line = RaceLines.minimumCurvature(
                track, CAR, TUM_CLEARANCE_M - CAR.body().width() / 2);
        double ours = polygon(track, line).resampled(TUM_SPACING_M).squaredCurvature();
        double theirs = Polygon.read(TestData.file("tracks/tumftm-racetrack-database/racelines/" + name + ".csv"), 0)
                .resampled(TUM_SPACING_M)
                .squaredCurvature();
        System.out.printf(
                Locale.ROOT, "| %s | %.5f | %.5f | %+.2f%% |%n", name, theirs, ours, 100 * (ours / theirs - 1));
        assertThat(ours).isLessThan(1.01 * theirs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IMS", "Monza", "Norisring", "Spa", "Spielberg", "Suzuka", "YasMarina"})
    void theCarsOutlineStaysInsideTheSurveyedEdges(String name) {
        var file = TestData.file("tracks/tumftm-racetrack-database/tracks/" + name + ".csv");
        var track = Tracks.load(file.toString());
        var line = RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN);
        double least = Double.POSITIVE_INFINITY;
        for (int side : new int[] {1, -1}) {
            var edge = Polygon.edge(file, side);
            for (double s = 0; s < track.length(); s++) {
                var car = track.poseAt(s, line.offset(s), line.heading(s)).transform();
                for (int end = -1; end <= 1; end++) {
                    var corner = car.toOuter(new Vector(
                            end * CAR.body().length() / 2, side * CAR.body().width() / 2, 0));
                    least = Math.min(least, -side * edge.leftOf(corner.x(), corner.y(), s / track.length()));
                }
            }
        }
        System.out.printf(Locale.ROOT, "| %s | outline %.2f m inside |%n", name, least);
        assertThat(least).isPositive();
    }

    @Test
    void publishedLinesAreReadOnTheirOwnTracks() {
        var ims = load("purdue-alvinye9/IMS_with_banking.csv");
        var imsLine = RaceLines.read(TestData.file("tracks/purdue-alvinye9/IMS_with_banking.csv"), ims, CAR);
        assertThat(polygon(ims, imsLine).length()).isCloseTo(4060.3, within(0.5));
        var lvms = load("tumrt-sampling-3d/lvms_3d_smoothed.csv");
        var lvmsLine =
                RaceLines.read(TestData.file("tracks/tumrt-sampling-3d/lvms_3d_dallaraAV21_gg_0.1.csv"), lvms, CAR);
        assertThat(polygon(lvms, lvmsLine).length()).isCloseTo(27.117 * 90, withinPercentage(0.2));
    }
}
