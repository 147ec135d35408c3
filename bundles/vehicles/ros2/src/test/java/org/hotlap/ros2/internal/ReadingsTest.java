package org.hotlap.ros2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Node;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Identifiers;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Radars;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Vectornav;
import org.hotlap.ros2.internal.sensors.ReadingDelivery;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.ReadingSink;
import org.junit.jupiter.api.Test;

/** Readings that take more than one message. The messages are handed to the feeds, so none of this starts DDS. */
class ReadingsTest {
    private static final Sensor GNSS = new Sensor("gnss-top", Sensor.Kind.GNSS, Pose.ORIGIN, 0.05);
    private static final Sensor RADAR = new Sensor("radar", Sensor.Kind.RADAR, Pose.level(0, 0, Math.PI / 2), 0.05);
    private static final Novatel.Oem7Header NO_GPS_TIME =
            new Novatel.Oem7Header("", (short) 0, (byte) 0, 0, (byte) 0, (short) 0, 0, (byte) 0, 0, 0);
    private static final int RTK_FIXED = 50;

    private final List<Reading> readings = new ArrayList<>();
    private final List<String> clocks = new ArrayList<>();
    private final Map<String, TopicHandler<?>> handlers = new HashMap<>();

    ReadingsTest() {
        listen("dialect: novatel");
    }

    private void listen(String settings) {
        var link = (Ros2Connection) new Ros2Link()
                .configure(new LinkContext(
                        Node.parse(settings, "link"),
                        Path.of(""),
                        false,
                        List.of(
                                GNSS,
                                RADAR,
                                new Sensor("heading", Sensor.Kind.HEADING, Pose.ORIGIN, 1),
                                new Sensor("imu", Sensor.Kind.IMU, Pose.ORIGIN, 0.01)),
                        new Origin(0, 0, 0),
                        name -> new Ros2Transport()));
        var delivery = new ReadingDelivery(new StampsAsTimes(), link.motion(), true);
        link.channels()
                .forEach(channel -> channel.handlers(delivery)
                        .forEach(handler -> handlers.put(handler.topic().name(), handler)));
    }

    @Test
    void aFixIsAPositionAndTheVelocityOfTheSameTimeInEitherOrder() {
        position(1.00);
        velocity(1.05, 0, 30, 0, 0);
        assertThat(readings).isEmpty();

        position(1.05);
        position(1.10);
        velocity(1.10, 1, 0, 0, 0);

        assertThat(readings).extracting(Reading::time).containsExactly(1.05, 1.10);
        assertThat(readings)
                .extracting(fix -> ((Gnss) fix).solution())
                .containsExactly(Gnss.Solution.RTK_FIXED, Gnss.Solution.NONE);
    }

    @Test
    void fixesAreThinnedToTheSensorsRateButNotForTheirJitter() {
        for (int i = 0; i < 20; i++) {
            double time = 1 + i * 0.05 + (i % 2) * 0.02;
            position(time);
            velocity(time, 0, 30, 0, 0);
        }
        assertThat(readings).hasSize(20);

        for (int i = 0; i < 100; i++) {
            position(2 + i * 0.01);
            velocity(2 + i * 0.01, 0, 30, 0, 0);
        }
        assertThat(readings).hasSizeBetween(40, 42);
    }

    /** At 60 m/s and 0.3 rad/s, the receiver's 25 ms are 0.45 m/s across the car. */
    @Test
    void aVelocityThatIsOlderThanItsFixIsCarriedOn() {
        for (double time : new double[] {1, 1.05}) {
            position(time);
            velocity(time, 0, 60, Math.toDegrees(0.3 * (time - 0.025)), 0.025);
        }

        var truth = new Vector(60 * Math.sin(0.3 * 1.05), 60 * Math.cos(0.3 * 1.05), 0);
        assertThat(((Gnss) readings.get(1)).velocity().planDistance(truth)).isLessThan(0.01);
    }

    @Test
    void aPostThatASideRadarPassesStandsStillAndHasNoVelocityWithoutAFix() {
        position(1);
        velocity(1, 0, 60, 0, 0);
        var zero = new Geometry.Vector3(0, 0, 0);
        // This radar looks to the left, so the car's tail is along its y.
        var post = new Radars.RadarTrack(
                new Identifiers.UUID(new byte[16]),
                new Geometry.Point(5, 0, 0),
                new Geometry.Vector3(0, 60, 0),
                zero,
                zero,
                (short) 0,
                new float[6],
                new float[6],
                new float[6],
                new float[6]);

        hand("/radar/tracks", new Radars.RadarTracks(header(1.02), List.of(post)));
        hand("/radar/tracks", new Radars.RadarTracks(header(2), List.of(post)));

        var velocity = ((ObjectList) readings.get(1))
                .objects()
                .get(0)
                .motion()
                .orElseThrow()
                .velocity();
        assertThat(Math.hypot(velocity.x(), velocity.y())).isLessThan(1e-9);
        assertThat(((ObjectList) readings.get(2)).objects().get(0).motion()).isEmpty();
    }

    @Test
    void aShortHeadersTimeCountsOnceAnotherLogsIsKnown() {
        var unknown = new Novatel.Oem7Header("", (short) 0, (byte) 0, 0, (byte) 20, (short) 2300, 0, (byte) 0, 0, 0);
        var known = new Novatel.Oem7Header("", (short) 0, (byte) 0, 0, (byte) 180, (short) 2300, 0, (byte) 0, 0, 0);
        var inspva = new Novatel.INSPVA(header(1), unknown, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        hand("/novatel_top/inspva", inspva);
        assertThat(clocks).doesNotContain("GPS");
        hand("/novatel_top/bestvel", new Novatel.BESTVEL(header(1), known, 0, RTK_FIXED, 0, 0, 0, 0, 0, 0));
        hand("/novatel_top/inspva", inspva);
        assertThat(clocks).filteredOn("GPS"::equals).hasSize(2);
    }

    @Test
    void vectornavsYawCountsOnceItHasAlignedAndAtTheSensorsRate() {
        listen("topics: {heading: {type: vectornav}}");
        var zero = new Geometry.Vector3(0, 0, 0);
        for (int i = 1; i <= 60; i++) {
            var status =
                    new Vectornav.InsStatus((byte) (i < 20 ? 1 : 2), false, false, false, false, false, false, false);
            hand(
                    "/vectornav/raw/common",
                    new Vectornav.CommonGroup(
                            header(i / 20.0),
                            (short) 0x7FFF,
                            0,
                            0,
                            0,
                            new Geometry.Vector3(-60, 0, 0),
                            new Geometry.Quaternion(0, 0, 0, 1),
                            zero,
                            new Geometry.Point(0, 0, 0),
                            zero,
                            zero,
                            zero,
                            zero,
                            zero,
                            0,
                            0,
                            0,
                            zero,
                            zero,
                            status,
                            0,
                            (short) 0));
        }

        assertThat(readings).extracting(Reading::time).containsExactly(1.0, 1.5, 2.5);
        // 60° west of north is 150° from east.
        assertThat(Math.toDegrees(((Heading) readings.get(0)).yaw())).isCloseTo(150, within(1e-9));
    }

    @Test
    void vectornavsStockFixHasNoPositionAndIsRefused() {
        listen("topics: {gnss-top: {type: vectornav}}");
        var zero = new Geometry.Vector3(0, 0, 0);
        var nowhere = new Geometry.Point(0, 0, 0);
        byte none = 0;
        var stock = new Vectornav.GpsGroup(
                header(1),
                (short) 0x210,
                new Vectornav.TimeUTC(none, none, none, none, none, none, none),
                0,
                (short) 0,
                none,
                (byte) 3,
                nowhere,
                nowhere,
                zero,
                zero,
                zero,
                0,
                0,
                none,
                none,
                new Vectornav.DOP(0, 0, 0, 0, 0, 0, 0));

        assertThatThrownBy(() -> hand("/vectornav/raw/gps", stock)).hasMessageContaining("BO1.gpsField");
        assertThat(readings).isEmpty();
    }

    private void position(double time) {
        byte none = 0;
        hand(
                "/novatel_top/bestpos",
                new Novatel.BESTPOS(
                        header(time),
                        NO_GPS_TIME,
                        0,
                        RTK_FIXED,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0.01f,
                        0.01f,
                        0.01f,
                        new byte[4],
                        0,
                        0,
                        none,
                        none,
                        none,
                        none,
                        none,
                        none,
                        none,
                        none));
    }

    private void velocity(double time, int status, double speed, double bearing, double latency) {
        hand(
                "/novatel_top/bestvel",
                new Novatel.BESTVEL(
                        header(time), NO_GPS_TIME, status, RTK_FIXED, (float) latency, 0, speed, bearing, 0, 0));
    }

    @SuppressWarnings("unchecked") // each topic has one type
    private <T> void hand(String topic, T message) {
        ((TopicHandler<T>) handlers.get(topic)).consumer().accept(message);
    }

    private static Std.Header header(double time) {
        return RosStamps.header(Math.round(time * 1e9), "");
    }

    private final class StampsAsTimes implements ReadingSink {
        @Override
        public void accept(Reading reading) {
            readings.add(reading);
        }

        @Override
        public double time(String clock, long stampNanos) {
            clocks.add(clock);
            return stampNanos / 1e9;
        }

        @Override
        public double now() {
            return 0;
        }

        @Override
        public void systemState(int code) {}

        @Override
        public void counter(String name, int value) {}

        @Override
        public void malformed(String source, String cause) {}

        @Override
        public void restarted(String source) {}

        @Override
        public void broken(String source, String cause) {}
    }
}
