package org.hotlap.itests.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackCommandsIT {
    @TempDir
    Path folder;

    private Path ring(String name, String header, DoubleFunction<String> widths) {
        AtomicFile.write(
                folder.resolve(name),
                IntStream.range(0, 200)
                        .mapToObj(i -> 150 * Math.cos(i * Math.PI / 100) + "," + 150 * Math.sin(i * Math.PI / 100)
                                + widths.apply(i))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
        return folder.resolve(name);
    }

    @Test
    void infoDescribesAndDrawsASurvey() throws IOException {
        var track = ring(
                "a&b.csv", "x_m,y_m,w_tr_right_m,w_tr_left_m,banking_deg", i -> ",5," + (i < 100 ? 5 : 7) + ",-12");
        var info = SharedHotlap.json("track", "info", track, "--plot", folder.resolve("map.svg"));
        assertThat(info.get("length_m").asDouble()).isCloseTo(300 * Math.PI, within(0.1));
        assertThat(info.get("min_width_m").asDouble()).isCloseTo(10, within(0.1));
        assertThat(info.get("max_width_m").asDouble()).isCloseTo(12, within(0.1));
        assertThat(info.get("max_banking_deg").asDouble()).isCloseTo(12, within(0.01));
        assertThat(Files.readString(folder.resolve("map.svg")))
                .startsWith("<svg")
                .contains("a&#38;b, 942 m", "Banking")
                .doesNotContain("NaN");
    }

    @Test
    void aMapInDegreesIsReadInsideTheFramework() {
        AtomicFile.write(
                folder.resolve("t.kml"),
                IntStream.range(0, 100)
                        .mapToObj(
                                i -> 0.002 * Math.cos(i * Math.PI / 50) + 30 + "," + 0.002 * Math.sin(i * Math.PI / 50))
                        .collect(Collectors.joining(
                                " ", "<kml><LineString><coordinates>", "</coordinates></LineString></kml>")));
        var info = SharedHotlap.json("track", "info", folder.resolve("t.kml"), "--width", 11);
        assertThat(info.at("/origin/longitude_deg").asDouble()).isCloseTo(30.002, within(1e-9));
        assertThat(info.get("length_m").asDouble())
                .isCloseTo(2 * Math.PI * 0.002 * (111_319.5 + 110_574.3) / 2, within(0.5));
    }

    @Test
    void aTrackNarrowerThanTheCarIsRefused() {
        var run = SharedHotlap.run("track", "info", ring("t.csv", "x,y,width", i -> i > 50 && i < 60 ? ",1.5" : ",12"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("1.5 m wide at s = 2", "1.93 m wide").hasLineCount(1);
    }

    @Test
    void theWrittenLineTakesTheReportedLap() throws IOException {
        var out = folder.resolve("line.csv");
        var result = SharedHotlap.json(
                "track", "line", "road", "--out", out, "--obstacle", "1600,-5", "--plot", folder.resolve("line.svg"));
        assertThat(Files.readString(out)).startsWith("s_m,x_m,y_m,speed_mps");
        var rows = Polygon.rows(out);
        var line = Polygon.read(out, 1);
        assertThat(IntStream.range(0, rows.size())
                        .mapToDouble(i -> line.side(i) / rows.get(i)[3])
                        .sum())
                .isCloseTo(result.get("lap_s").asDouble(), withinPercentage(0.1));
        assertThat(rows)
                .filteredOn(row -> Math.abs(row[8] - 1600) < 4.9)
                .isNotEmpty()
                .allMatch(row -> row[9] > -5 + 1.93);
        assertThat(Files.readString(folder.resolve("line.svg"))).contains("obstacle");
    }

    @Test
    void tumsFormIsClosedCountsFromNorthAndReadsBack() {
        var out = folder.resolve("traj.csv");
        double lap = SharedHotlap.json("track", "line", "texas", "--out", out, "--format", "tum")
                .get("lap_s")
                .asDouble();
        var rows = Polygon.rows(out);
        assertThat(rows.get(rows.size() - 1)).hasSize(7).containsSequence(Arrays.copyOfRange(rows.get(0), 1, 7));
        assertThat(Angles.between(Polygon.read(out, 1).heading(0), rows.get(0)[3]))
                .isCloseTo(-Math.PI / 2, within(0.01));
        assertThat(SharedHotlap.json("track", "line", "texas", "--from", out)
                        .get("lap_s")
                        .asDouble())
                .isCloseTo(lap, withinPercentage(0.1));
    }

    @Test
    void onARingTheFastestLineHugsTheInsideWhereTheStraightestHugsTheOutside() {
        var out = folder.resolve("line.csv");
        var track = ring("t.csv", "x,y,width", i -> ",12");
        var fastest = Hotlap.json("track", "line", track, "--method", "time", "--margin", 1, "--out", out);
        assertThat(Polygon.read(out, 1).length() / (2 * Math.PI)).isCloseTo(144 + 1 + 1.93 / 2, within(0.3));
        assertThat(fastest.get("dynamic_lap_s").asDouble())
                .isCloseTo(fastest.get("lap_s").asDouble(), withinPercentage(3));
        assertThat(fastest.get("lap_s").asDouble())
                .isLessThan(RaceLines.minimumCurvature(Tracks.load(track.toString()), CarFile.load("av21"), 1)
                        .lapTime());
    }
}
