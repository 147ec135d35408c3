package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapsTest {
    /** Metres in a degree at 45° north on WGS84, from the ellipsoid's two radii of curvature. */
    private static final double NORTH_M = 111_131.78;

    private static final double EAST_M = 78_846.84;

    private Surveys surveys;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        surveys = new Surveys(folder);
    }

    /** A counter-clockwise circle round 45° north, in a format that takes longitude and then latitude. */
    private static List<String> places(double radius, double longitude, String format) {
        var circle = FormulaCurve.circle(radius);
        return FormulaCurve.rows(
                200,
                u -> String.format(
                        Locale.ROOT,
                        format,
                        longitude + circle.x().applyAsDouble(u) / EAST_M,
                        45 + circle.y().applyAsDouble(u) / NORTH_M));
    }

    private static String feature(String properties, List<String> places) {
        return "{\"type\":\"Feature\",\"properties\":" + properties
                + ",\"geometry\":{\"type\":\"LineString\",\"coordinates\":" + places + "}}";
    }

    private static List<String> positions(double radius) {
        return places(radius, 9, "[%.9f,%.9f]");
    }

    private SurveyedTrack geoJson(List<String> features, String... options) {
        surveys.write("t.geojson", "{\"type\":\"FeatureCollection\",\"features\":", List.of(features + "}"));
        return surveys.load("t.geojson", options);
    }

    private static void assertIsTheCircle(Track track, double longitude) {
        assertThat(track.length()).isCloseTo(400 * Math.PI, within(0.1));
        assertThat(track.heading(0)).isCloseTo(Math.PI / 2, within(1e-3));
        assertThat(track.leftWidth(0)).isCloseTo(6, within(0.02));
        assertThat(Math.toDegrees(track.origin().orElseThrow().latitude())).isCloseTo(45, within(0.01));
        assertThat(Math.toDegrees(track.origin().orElseThrow().longitude())).isCloseTo(longitude, within(0.01));
    }

    @Test
    void namedDegreesComeInEitherOrder() {
        assertIsTheCircle(surveys.track("lon,lat,width", places(200, 9, "%.9f,%.9f,12")), 9);
        assertIsTheCircle(surveys.track("Latitude (deg),Longitude (deg),width", places(200, 9, "%2$.9f,%1$.9f,12")), 9);
    }

    @Test
    void unnamedDegreesAreOrderedOnlyIfJustOneOrderIsPossible() {
        var surveyed = surveys.survey("", places(200, -115, "%2$.9f,%1$.9f"), "width_m", "12");
        assertIsTheCircle(surveyed.track(), -115);
        assertThat(surveyed.notes()).singleElement().asString().contains("latitude first");
        var ambiguous = places(200, 9, "%.9f,%.9f");
        assertThatThrownBy(() -> surveys.track("", ambiguous, "width_m", "12"))
                .hasMessageContaining("--columns lat,lon");
        assertIsTheCircle(surveys.track("", ambiguous, "width_m", "12", "columns", "lon,lat"), 9);
    }

    @Test
    void aGivenOriginFixesTheFrame() {
        var track = surveys.track("lon,lat,alt,width", places(200, 9, "%.9f,%.9f,130,12"), "origin", "45,9,100");
        assertThat(track.toWorld(0, 0).x()).isCloseTo(200, within(0.02));
        assertThat(track.toWorld(track.length() / 4, 0).y()).isCloseTo(200, within(0.02));
        assertThat(track.toWorld(0, 0).z()).isCloseTo(30, within(0.01));
    }

    @Test
    void geoJsonGivesACentreLineOrBothEdges() {
        assertIsTheCircle(
                geoJson(List.of(feature("{\"width\":12}", positions(200)))).track(), 9);
        assertIsTheCircle(
                geoJson(List.of(feature("null", positions(206)), feature("{}", positions(194))))
                        .track(),
                9);
        assertThatThrownBy(() -> geoJson(List.of(feature("{}", positions(200)))))
                .hasMessageContaining("--width");
    }

    @Test
    void piecesAreJoinedAndAPitLaneIsLeftOut() {
        var lap = positions(200);
        var surveyed = geoJson(
                List.of(
                        feature("{\"name\":\"pits\"}", positions(180).subList(0, 30)),
                        feature("{}", lap.subList(0, 90)),
                        feature("{}", lap.subList(89, 200))),
                "width_m",
                "12");
        assertIsTheCircle(surveyed.track(), 9);
        assertThat(surveyed.notes()).singleElement().asString().contains("pits");
    }

    @Test
    void oneOfManyLoopsIsAskedFor() {
        var layouts = IntStream.of(100, 200, 300)
                .mapToObj(radius -> feature("{\"name\":\"r" + radius + "\"}", positions(radius)))
                .toList();
        assertThatThrownBy(() -> geoJson(layouts)).hasMessageContainingAll("--features", "r100");
        assertIsTheCircle(geoJson(layouts, "features", "R200", "width_m", "12").track(), 9);
    }

    @Test
    void kmlKmzAndGpxReadAlike() throws IOException {
        var kml = surveys.write(
                "t.kml",
                "<?xml version='1.0'?><kml xmlns='http://www.opengis.net/kml/2.2'><Document>"
                        + "<Placemark><Point><coordinates>9,45</coordinates></Point></Placemark><Placemark><name>lap</name><LineString><coordinates>",
                List.of(
                        String.join(" ", places(200, 9, "%.9f,%.9f,0")),
                        "</coordinates></LineString></Placemark></Document></kml>"));
        try (var zip =
                new ZipOutputStream(Files.newOutputStream(surveys.folder().resolve("t.kmz")))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            Files.copy(kml, zip);
        }
        surveys.write(
                "t.gpx",
                "<gpx><trk><trkseg>",
                List.of(String.join("", places(200, 9, "<trkpt lon='%.9f' lat='%.9f'/>")), "</trkseg></trk></gpx>"));
        for (String name : List.of("t.kml", "t.kmz", "t.gpx")) {
            assertIsTheCircle(surveys.load(name, "width_m", "12").track(), 9);
        }
    }

    @Test
    void xmlEntitiesAreNotFollowed() {
        var other = surveys.write("other.txt", "", places(200, 9, "%.9f,%.9f"));
        surveys.write(
                "t.kml",
                "<!DOCTYPE kml [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>",
                List.of("<kml><LineString><coordinates>&other;</coordinates></LineString></kml>"));
        assertThatThrownBy(() -> surveys.load("t.kml", "width_m", "12"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("t.kml:2");
    }
}
