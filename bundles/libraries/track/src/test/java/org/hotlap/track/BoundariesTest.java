package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.Track;
import org.hotlap.track.survey.TangentPlane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundariesTest {
    private static final FormulaCurve SHAPE = FormulaCurve.random(2);

    private Surveys surveys;

    @BeforeEach
    void writeEdges(@TempDir Path folder) {
        surveys = new Surveys(folder);
        surveys.write("ring_left.csv", "", SHAPE.beside(5).rows(900, ""));
        surveys.write(
                "ring_right.csv",
                "",
                FormulaCurve.rows(517, u -> SHAPE.beside(-5).point(u + 0.3)));
    }

    private static void assertIsTheRoad(Track track, FormulaCurve shape) {
        assertThat(Surveys.largest(track, s -> track.leftWidth(s) + track.rightWidth(s) - 10))
                .isLessThan(0.15);
        assertThat(track.ahead(0, track.toRoad(shape.pose(0.01)).s())).isPositive();
        assertThat(Surveys.outside(track, shape.pose(0.4))).isCloseTo(-5, within(0.1));
    }

    @Test
    void edgesNeedNeitherTheSameCountNorTheSameStart() {
        var surveyed = surveys.load("ring_left.csv,ring_right.csv");
        assertIsTheRoad(surveyed.track(), SHAPE);
        assertThat(surveyed.track().name()).isEqualTo("ring");
        assertThat(surveyed.notes()).isEmpty();
    }

    @Test
    void oneFileMayHoldEdgesOfDifferentCounts() {
        var left = SHAPE.beside(5).rows(300, "");
        var right = SHAPE.beside(-5).rows(900, "");
        var sideBySide = IntStream.range(0, 900)
                .mapToObj(i -> (i < 300 ? left.get(i) : ",") + "," + right.get(i))
                .toList();
        assertIsTheRoad(surveys.track("x_left,y_left,x_right,y_right", sideBySide), SHAPE);
        var labelled = Stream.concat(
                right.stream().map(row -> "Right," + row), left.stream().map(row -> "Left," + row));
        assertIsTheRoad(surveys.track("side,x,y", labelled.toList()), SHAPE);
    }

    @Test
    void loggedEdgesMayBeginBeforeTheReceiverHasAFix() {
        var start = SHAPE.pose(0);
        var plane = new TangentPlane(new Origin(Math.toRadians(36), Math.toRadians(-115), 0));
        for (int side : new int[] {1, -1}) {
            var rows = new ArrayList<>(List.of("0,0,0", "1,,"));
            for (int i = 0; i < 700; i++) {
                var pose = SHAPE.beside(5 * side).pose(i / 700.0);
                var place = plane.toPlace(new Vector(pose.x() - start.x(), pose.y() - start.y(), 0));
                rows.add((i + 2) + "," + place.latitude() + "," + place.longitude());
            }
            surveys.write(side > 0 ? "log_left.csv" : "log_right.csv", "time,lat,lon", rows);
        }
        var surveyed = surveys.load("log_left.csv,log_right.csv");
        var track = surveyed.track();
        assertThat(Surveys.largest(track, s -> track.leftWidth(s) + track.rightWidth(s) - 10))
                .isLessThan(0.15);
        assertThat(surveyed.notes()).hasSize(2).allMatch(note -> note.contains("2 rows without a position"));
    }

    @Test
    void swappedFilesAreNoted() {
        surveys.write("right.csv", "", SHAPE.beside(-5).rows(700, ""));
        var surveyed = surveys.load("right.csv,ring_left.csv");
        assertIsTheRoad(surveyed.track(), SHAPE);
        assertThat(surveyed.notes()).singleElement().asString().contains("this is the right edge");
    }

    @Test
    void edgesThatRunAgainstEachOtherAreDrivenWithLeftOnTheLeft() {
        surveys.write(
                "back.csv", "", FormulaCurve.rows(700, u -> SHAPE.beside(5).point(-u)));
        assertIsTheRoad(surveys.load("back.csv,ring_right.csv").track(), SHAPE);
    }

    @Test
    void edgesMayCrossThemselves() {
        var eight = FormulaCurve.eight();
        assertIsTheRoad(
                surveys.track(
                        "left_x,left_y,right_x,right_y",
                        FormulaCurve.rows(
                                400,
                                u -> eight.beside(5).point(u) + ","
                                        + eight.beside(-5).point(u))),
                eight);
    }

    @Test
    void theEdgesHeightsGiveBankingAndHeight() {
        var circle = FormulaCurve.circle(150);
        var track = surveys.track(
                "right_bound_x,right_bound_y,right_bound_z,left_bound_x,left_bound_y,left_bound_z",
                FormulaCurve.rows(
                        400,
                        u -> circle.beside(-5).point(u) + ",102,"
                                + circle.beside(5).point(u) + ",100"));
        assertThat(track.banking(33)).isCloseTo(Math.atan(0.2), within(1e-3));
        assertThat(track.toWorld(33, -5).z()).isCloseTo(102, within(0.01));
    }

    @Test
    void edgesOfDifferentTracksAreRefused() {
        surveys.write("other.csv", "", FormulaCurve.circle(100).rows(200, ""));
        assertThatThrownBy(() -> surveys.load("ring_left.csv,other.csv"))
                .hasMessageContaining("two edges of one track");
        assertThatThrownBy(() -> surveys.load("ring_left.csv,none.csv"))
                .hasMessageContainingAll("none.csv", "no such file");
    }
}
