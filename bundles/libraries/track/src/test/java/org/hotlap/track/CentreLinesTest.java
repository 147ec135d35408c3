package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentreLinesTest {
    private static final FormulaCurve CIRCLE = FormulaCurve.circle(200);
    private static final double LAP = 400 * Math.PI;

    private Surveys surveys;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        surveys = new Surveys(folder);
    }

    private void assertRefused(String header, List<String> rows, String... complaints) {
        assertThatThrownBy(() -> surveys.track(header, rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(complaints);
    }

    @Test
    void repeatedRowsChangeNothing() {
        var rows = FormulaCurve.random(1).rows(500, ",5,7");
        var plain = surveys.track(FormulaCurve.HEADER, rows);
        rows.add(200, rows.get(200));
        rows.add(rows.get(0));
        rows.add(0, rows.get(0));
        var repeated = surveys.survey(FormulaCurve.HEADER, rows);
        assertThat(repeated.notes()).isEmpty();
        assertThat(Surveys.along(plain, repeated.track()::curvature)).isEqualTo(Surveys.along(plain, plain::curvature));
    }

    @Test
    void aSecondLapIsLeftOut() {
        var surveyed = surveys.survey(FormulaCurve.HEADER, FormulaCurve.rows(430, u -> CIRCLE.point(1.7 * u) + ",6,6"));
        assertThat(surveyed.track().length()).isCloseTo(LAP, within(0.1));
        assertThat(surveyed.notes()).singleElement().asString().contains("t.csv:255", "passes its start");
    }

    @Test
    void anOpenLoopIsRefusedWithItsGap() {
        var rows = FormulaCurve.stadium(1000, 1000 / Math.PI).rows(800, ",6,6");
        Collections.rotate(rows, -180);
        assertRefused(
                FormulaCurve.HEADER, rows.subList(0, 721), "t.csv:722", "the loop is open", "400 m", "5.0 m apart");
    }

    @Test
    void aStrayPointIsRefusedWithItsLine() {
        var rows = CIRCLE.rows(250, ",6,6");
        rows.set(100, "0,0,6,6");
        assertRefused(FormulaCurve.HEADER, rows, "t.csv:102", "doubles back");
    }

    @Test
    void whatCannotBeKnownIsAskedFor() {
        assertRefused("x,y", CIRCLE.rows(250, ""), "--width");
        assertRefused("", CIRCLE.rows(250, ",6,6"), "--columns");
        assertRefused("a,b", CIRCLE.rows(250, ""), "--columns");
        assertRefused("x,y,w_tr_left_m", CIRCLE.rows(250, ",6"), "none for the right width");
        assertRefused("x,y,width,banking", CIRCLE.rows(250, ",12,0.2"), "banking_rad or banking_deg");
        assertRefused(
                "x,y,width,banking_deg",
                FormulaCurve.rows(250, u -> CIRCLE.point(u) + ",12," + Math.sin(8 * Math.PI * u)),
                "--banking-raises");
    }

    @Test
    void impossibleSurveysAreRefused() {
        assertRefused(FormulaCurve.HEADER, CIRCLE.rows(250, ",6,-6"), "t.csv:2", "out of range");
        assertRefused(FormulaCurve.HEADER, CIRCLE.rows(3, ",6,6"), "3 distinct points");
        assertRefused(FormulaCurve.HEADER, FormulaCurve.circle(200_000).rows(250, ",6,6"), "100 km");
        assertRefused("x,y,width,banking_rad", CIRCLE.rows(250, ",12,9"), "t.csv:2", "limit of 60°");
        assertThatThrownBy(() -> surveys.load("imz")).hasMessageContaining("Did you mean \"ims\"?");
    }

    @Test
    void columnsAreFoundByNameInAnyOrderAndUnit() {
        var track = surveys.track(
                "Width Left (ft),Easting,Northing,right_width",
                FormulaCurve.rows(250, u -> "20," + CIRCLE.point(u) + ",4"));
        assertThat(track.leftWidth(50)).isCloseTo(6.096, within(0.01));
        assertThat(track.rightWidth(50)).isCloseTo(4, within(0.01));
        assertThat(surveys.track("", CIRCLE.rows(250, ",3,8"), "columns", "x,y,left,right")
                        .rightWidth(50))
                .isCloseTo(8, within(0.01));
        assertThat(surveys.track("", CIRCLE.rows(250, ""), "width_m", "9").leftWidth(50))
                .isCloseTo(4.5, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"banking_rad,-0.2", "banking_rad,0.2", "bank (deg),11.459", "banking,-11.459"})
    void bankingHelpsTheTurnWhateverItsSignAndUnit(String name, String value) {
        assertThat(surveys.track(FormulaCurve.HEADER + "," + name, CIRCLE.rows(250, ",6,6," + value))
                        .banking(70))
                .isCloseTo(0.2, within(1e-3));
    }

    @Test
    void adverseBankingCanBeStated() {
        assertThat(surveys.track("x,y,width,banking_rad", CIRCLE.rows(250, ",12,0.1"), "banking_raises", "left")
                        .banking(70))
                .isCloseTo(-0.1, within(1e-3));
    }

    @Test
    void widthsInTheBankedPlaneAreBroughtIntoPlanView() {
        var track = surveys.track("x_m,y_m,mu_rad,phi_rad,w_tr_right_m,w_tr_left_m", CIRCLE.rows(250, ",0,-0.35,-8,6"));
        assertThat(track.rightWidth(9)).isCloseTo(8 * Math.cos(0.35), within(0.01));
    }

    @Test
    void reversingSwapsSidesSlopesAndTurnsButKeepsTheStart() {
        String header = "x,y,z,right,left,banking_deg";
        var rows = FormulaCurve.rows(250, u -> CIRCLE.point(u) + "," + 10 * Math.sin(2 * Math.PI * u) + ",4,7,10");
        assertThat(surveys.track(header, rows).slope(0)).isCloseTo(Math.atan(10 / 200.0), within(1e-3));
        var track = surveys.track(header, rows, "reverse", "yes");
        assertThat(track.toWorld(0, 0).x()).isCloseTo(200, within(0.01));
        assertThat(track.slope(0)).isCloseTo(-Math.atan(10 / 200.0), within(1e-3));
        assertThat(track.curvature(0)).isCloseTo(-1 / 200.0, within(1e-5));
        assertThat(track.leftWidth(0)).isCloseTo(4, within(0.01));
        assertThat(Math.toDegrees(track.banking(0))).isCloseTo(-10, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"5000,0.1", "1250,0.3", "250,0.3"})
    void noiseIsSmoothedAway(int points, double sigma) {
        var random = new Random(1);
        var noisy = new FormulaCurve(
                u -> CIRCLE.x().applyAsDouble(u) + sigma * random.nextGaussian(),
                u -> CIRCLE.y().applyAsDouble(u) + sigma * random.nextGaussian());
        var surveyed = surveys.survey(FormulaCurve.HEADER, noisy.rows(points, ",6,6"));
        var track = surveyed.track();
        assertThat(surveyed.deviation()).isLessThanOrEqualTo(surveyed.tolerance());
        assertThat(surveyed.tolerance()).isBetween(2 * sigma, 6 * sigma);
        assertThat(track.length()).isCloseTo(LAP, withinPercentage(0.1));
        assertThat(Surveys.largest(track, s -> track.curvature(s) - 1 / 200.0)).isLessThan(0.002);
    }

    @Test
    void sparseAndUnevenPointsOfABendGiveTheBend() {
        var track = surveys.track(
                FormulaCurve.HEADER, FormulaCurve.rows(30, u -> CIRCLE.point(u + 0.008 * Math.sin(41 * u)) + ",6,6"));
        assertThat(Surveys.largest(
                        track,
                        s -> Math.hypot(
                                        track.toWorld(s, 0).x(),
                                        track.toWorld(s, 0).y())
                                - 200))
                .isLessThan(0.1);
    }

    @Test
    void aStraightThatAMapDrawsAsOneStrokeStaysStraight() {
        var rows = FormulaCurve.stadium(700, 40).rows(200, ",6,6");
        rows.removeIf(row -> Math.abs(Double.parseDouble(row.substring(0, row.indexOf(',')))) < 345);
        var track = surveys.track(FormulaCurve.HEADER, rows);
        assertThat(track.toWorld(350, 0).y()).isCloseTo(-40, within(0.1));
    }

    @Test
    void aSharpCornerIsRounded() {
        var square = FormulaCurve.polar(angle -> 100 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))));
        var track = surveys.track(FormulaCurve.HEADER, square.rows(160, ",6,6"));
        assertThat(1 / Surveys.largest(track, track::curvature)).isGreaterThan(4);
        assertThat(RaceLines.minimumCurvature(track, Surveys.CAR, 0.5).lapTime())
                .isBetween(15.0, 40.0);
    }
}
