package org.hotlap.itests.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.can.Candump;
import org.hotlap.files.Node;
import org.hotlap.fit.internal.log.LogChannel;
import org.hotlap.fit.internal.log.LogOptions;
import org.hotlap.fit.internal.log.LogReader;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.mcap.Bag;
import org.hotlap.messages.Definition;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as other tools write them. */
class FileCasesIT {
    private static final Path FILES = Hotlap.CHECKOUT.resolve("itests/src/test/resources/files");
    private static final TrackOptions WIDE = TrackOptions.read(Map.of("width_m", Node.of("12", "--width")));
    /** Two straights of 300 m, and two half circles of 100 m radius. */
    private static final double LAP_M = 600 + 200 * Math.PI;

    @TempDir
    Path folder;

    @Test
    void aSessionFromPitLaneToPitLaneGivesOneFlyingLap() {
        var surveyed = Tracks.survey("session.csv", WIDE, FILES);
        assertThat(surveyed.track().length()).isCloseTo(LAP_M, within(1.0));
        assertThat(surveyed.notes()).singleElement().asString().contains("of the 3 laps", "session.csv:");
    }

    @Test
    void aLapTimersExportIsReadAsCsvAsVboxAndAsGpxInSegments() throws IOException {
        var places = Files.readAllLines(FILES.resolve("logger.csv")).stream()
                .skip(6)
                .map(row -> row.split(",", -1))
                .toList();
        var gpx = new StringBuilder("<gpx><trk><name>session</name><trkseg>");
        var vbo = new StringBuilder(
                "[header]\nsatellites\n\n[column names]\nsats time lat long\n\n[data]\n000 1.0 +0.0 +0.0\n");
        for (int i = 0; i < places.size(); i++) {
            var place = places.get(i);
            gpx.append(i % 70 == 69 ? "</trkseg><trkseg>" : "<trkpt lat='" + place[1] + "' lon='" + place[2] + "'/>");
            vbo.append("009 " + place[0] + " " + 60 * Double.parseDouble(place[1]) + " "
                    + -60 * Double.parseDouble(place[2]) + "\n");
        }
        for (var file : List.of(
                FILES.resolve("logger.csv"),
                Files.writeString(folder.resolve("a.gpx"), gpx + "</trkseg></trk></gpx>"),
                Files.writeString(folder.resolve("a.vbo"), vbo))) {
            var track = Tracks.survey(file.toString(), WIDE, folder).track();
            assertThat(track.length()).as("%s", file).isCloseTo(LAP_M, within(1.0));
            assertThat(Math.toDegrees(track.origin().orElseThrow().longitude())).isCloseTo(9, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"line.pcd, a point cloud", "other.json, not GeoJSON", "tenth.csv, '2.2 m wide, too small for this car'"
    })
    void whatIsNoTrackIsCalledWhatItIs(String name, String complaint) {
        assertThatThrownBy(() -> Tracks.survey(name, TrackOptions.NONE, FILES)).hasMessageContaining(complaint);
    }

    @Test
    void aLoggersNamesAndUnitsAreUnderstood() {
        var log = LogReader.read(FILES.resolve("named-log.csv"), LogOptions.NONE, 2.97, note -> {});
        assertThat(log.signals().get(LogChannel.SPEED).values()[0]).isCloseTo(20, within(1e-9));
        assertThat(log.signals().get(LogChannel.STEERING).values()[0]).isCloseTo(Math.toRadians(0.15), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"five-floats.pcd.bin, 1", "bright.mcap, 2"})
    void allFiveCarsAreFoundInEachCloud(String name, int clouds) {
        var result = SharedHotlap.json("detect", FILES.resolve(name), "--detector", "pointpillars");
        assertThat(result.path("points").asInt()).isEqualTo(1776 * clouds);
        assertThat(result.path("detections")).hasSize(5 * clouds);
    }

    @Test
    void theBusesShortFramesAndLongNumbersOfALogAreKept() throws IOException {
        var log = Files.writeString(
                folder.resolve("a.log"),
                Files.readString(FILES.resolve("short-and-64bit.log")) + "(1.03) can1 100#FFFF\n");
        SharedHotlap.json("can", FILES.resolve("car.dbc"), log, "--out", folder.resolve("a.csv"));
        assertThat(Files.readAllLines(folder.resolve("a.csv")))
                .endsWith(
                        "1.010000,engine,rpm,2000.0,rpm,can0",
                        "1.020000,serial,number,9007199254740993,,can0",
                        "1.030000,engine,rpm,65535.0,rpm,can1");
    }

    @Test
    void theDeltasOfALogAddUpToItsRate() {
        try (var log = new Candump(FILES.resolve("delta.log"))) {
            var times = Stream.generate(log::next)
                    .takeWhile(Optional::isPresent)
                    .map(entry -> entry.orElseThrow().time())
                    .toList();
            assertThat((times.size() - 1) / times.get(times.size() - 1)).isCloseTo(100, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"idl.mcap, angle, 0.25", "service.mcap, request[0].gear, 3"})
    void idlAndServicesAreRead(String name, String field, String value) {
        try (var bag = Bag.open(FILES.resolve(name))) {
            var message = bag.messages(channel -> true).iterator().next();
            var values = new HashMap<String, Object>();
            var schema = message.channel().schema();
            new Definition(schema.name(), schema.definition()).read(message.data(), values::put);
            assertThat(values.get(field)).hasToString(value);
        }
    }

    @Test
    void theOnlyTopicIsExportedAndATimeOfZeroIsAPlainNumber() throws IOException {
        SharedHotlap.json("export", FILES.resolve("zero-time.mcap"), "--out", folder.resolve("a.csv"));
        assertThat(Files.readAllLines(folder.resolve("a.csv"))).contains("0.000000000,1.0", "0.000000500,1.0");
    }
}
