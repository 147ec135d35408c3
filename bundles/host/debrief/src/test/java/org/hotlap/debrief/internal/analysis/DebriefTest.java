package org.hotlap.debrief.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.debrief.internal.runs.RunFile;
import org.hotlap.debrief.internal.runs.RunFiles;
import org.hotlap.files.Node;
import org.hotlap.mcap.McapWriter;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Std;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.TrackSetup;
import org.hotlap.recorder.setup.RecordedSetup.CarFiles;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;
import org.hotlap.track.survey.TangentPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up car follows the middle of the road at a steady speed, and is slower over a stretch of its second lap. */
class DebriefTest {
    private static final double SPEED = 20;
    private static final double SLOW = 16;
    private static final double STRETCH_M = 80;
    private static final Car CAR = CarFile.load("av21");
    private static final TrackSetup COURSE = TrackSetup.of(
            Node.parse("track: {use: road, corners: {T5: Hairpin}, origin: '40,-86'}", "test"),
            Path.of(""),
            Overrides.NONE);
    private static final Track TRACK = COURSE.track();

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private record Sample(double time, Pose pose, double speed) {}

    private static List<Sample> drive() {
        double slowFrom = TRACK.length() + COURSE.corners().get("hairpin").apex() - STRETCH_M / 2;
        double slowFor = STRETCH_M / SLOW;
        return DoubleStream.iterate(-2, t -> t < 2 * TRACK.length() / SPEED + 5, t -> t + 0.1)
                .mapToObj(t -> {
                    double slowed = Math.max(0, Math.min(slowFor, t - slowFrom / SPEED));
                    double s = SPEED * t - (SPEED - SLOW) * slowed;
                    return new Sample(
                            1e9 + t,
                            TRACK.poseAt(s, 0, Angles.wrap(TRACK.heading(s))),
                            slowed > 0 && slowed < slowFor ? SLOW : SPEED);
                })
                .toList();
    }

    private Stint read(Path file) {
        var runs = RunFiles.open(file, RunFile.Options.NONE, notes::add);
        return new Stint(runs.read(runs.cars().get(0), TRACK.origin()), COURSE, new CarFiles(CAR, CAR), notes::add);
    }

    private Stint table(String header, Function<Sample, String> row) throws IOException {
        return read(Files.writeString(
                folder.resolve("log.csv"),
                header + "\n" + drive().stream().map(row).collect(Collectors.joining("\n"))));
    }

    private static Debrief assertTheSlowingIsFound(Stint stint) {
        var debrief = Debrief.of(new LapTrace(stint.lap(2)), new LapTrace(stint.best()), List.of());
        double staged = STRETCH_M / SLOW - STRETCH_M / SPEED;

        assertThat(debrief.reference().timeS()).isCloseTo(TRACK.length() / SPEED, within(0.005));
        assertThat(debrief.corners())
                .allSatisfy(corner -> assertThat(corner.lossS())
                        .isCloseTo(corner.name().equals("Hairpin") ? staged : 0, within(0.005)));
        assertThat(debrief.corners().stream()
                        .mapToDouble(Debrief.CornerRow::lossS)
                        .sum())
                .isCloseTo(debrief.lossS(), within(0.001));
        assertThat(debrief.findings())
                .singleElement()
                .asString()
                .startsWith("Hairpin costs 1.00 s.")
                .containsPattern("slows to (15.9|16.0) m/s against (19.9|20.0)");
        return debrief;
    }

    @Test
    void aLogWithOnlyTimeAndPositionIsEnough() throws IOException {
        assertTheSlowingIsFound(table(
                "t,x,y", at -> at.time() + "," + at.pose().x() + "," + at.pose().y()));
    }

    @Test
    void aLoggersExportInLatitudeAndLongitudeKeepsItsOtherColumns() throws IOException {
        var plane = new TangentPlane(TRACK.origin().orElseThrow());
        var stint = table(
                "Session 4\n\nTime [s];GPS Latitude [deg];GPS Longitude [deg];Speed [km/h];Heading [deg];Oil temp [C]",
                at -> {
                    var place =
                            plane.toPlace(new Vector(at.pose().x(), at.pose().y(), 0));
                    return DoubleStream.of(
                                    at.time(),
                                    place.latitude(),
                                    place.longitude(),
                                    3.6 * at.speed(),
                                    90 - Math.toDegrees(at.pose().yaw()),
                                    95)
                            .mapToObj(value -> String.format(Locale.GERMANY, "%.9f", value))
                            .collect(Collectors.joining(";"));
                });

        assertTheSlowingIsFound(stint);
        assertThat(new LapTrace(stint.best()).get("Oil temp [C]")).containsOnly(95);
        assertThat(notes).singleElement().asString().contains("the yaw does not count from x towards y");
    }

    @Test
    void aBagsOdometryIsARun() throws IOException {
        var topic = RecordedTopic.ofRun("odom", Nav.Odometry.class);
        var bag = folder.resolve("bag.mcap");
        try (var file = FileChannel.open(bag, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            var writer = new McapWriter(file, "ros2", "test");
            int channel = writer.add(topic.channel());
            for (var at : drive()) {
                var header = new Std.Header(Builtin.Time.ofNanos(Recording.nanos(at.time())), "map");
                writer.write(
                        channel,
                        Recording.nanos(at.time()),
                        topic.type()
                                .encode(Nav.Odometry.of(
                                        header, "car", new CarState(0, at.pose(), at.speed(), 0, 0, 0, 0, 0))));
            }
            writer.finish();
        }

        assertTheSlowingIsFound(read(bag));
    }

    @Test
    void aLapWithAGapInItsDataIsLeftOut() throws IOException {
        var stint = table(
                "t,x,y",
                at -> Math.abs(at.time() - 1e9 - 60) < 4
                        ? ""
                        : at.time() + "," + at.pose().x() + "," + at.pose().y());

        assertThat(stint.laps()).extracting(Lap::number).containsExactly(2);
        assertThat(notes).singleElement().asString().contains("lap 1", "gap");
    }

    @Test
    void theLimitLapTakesTheLinesTimeAtAllOfTheGrip() {
        var limit = new LapTrace(LimitLap.of(COURSE, CAR));

        assertThat(limit.lap().time()).isCloseTo(COURSE.line(CAR).lapTime(), within(0.001));
        assertThat(limit.corners())
                .allSatisfy(corner -> assertThat(corner.gripUsed()).isCloseTo(1, within(0.04)));
    }
}
