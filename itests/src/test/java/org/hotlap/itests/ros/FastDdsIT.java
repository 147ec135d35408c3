package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Publisher;
import org.hotlap.dds.Qos;
import org.hotlap.dds.Subscription;
import org.hotlap.messages.Definition;
import org.hotlap.messages.MessageDialect;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Can;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Radars;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Tf2;
import org.hotlap.messages.ros.Visualization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each message goes to a peer on Fast DDS, which reads it by definitions of its own, writes it anew and sends it back. */
@ExtendWith(InLoopback.class)
class FastDdsIT {
    private static final int MESSAGES = 12;
    private static final List<Class<?>> WITH_DIALECTS = List.of(
            Autonoma.VehicleInputs.class,
            Autonoma.ToRaptor.class,
            Autonoma.RaceControl.class,
            Novatel.BESTPOS.class,
            Novatel.BESTVEL.class,
            Novatel.HEADING2.class,
            Novatel.INSPVA.class,
            Novatel.RAWIMU.class);
    private static final List<Class<?>> OTHERS = List.of(
            Autonoma.VehicleData.class,
            Autonoma.PowertrainData.class,
            Can.Frame.class,
            Radars.RadarTracks.class,
            Sensors.Imu.class,
            Sensors.PointCloud2.class,
            Sensors.Image.class,
            Sensors.CompressedImage.class,
            Nav.Odometry.class,
            Nav.Path.class,
            Tf2.TFMessage.class,
            Visualization.MarkerArray.class);

    @Test
    void everyTypeCrossesAndComesBack() {
        cross(
                0,
                MessageDialect.AWSIM,
                Stream.concat(WITH_DIALECTS.stream(), OTHERS.stream()).toList());
    }

    @Test
    void soDoTheOtherDialects() {
        cross(1, MessageDialect.DSPACE, WITH_DIALECTS);
        cross(DdsNetwork.LAST_DOMAIN, MessageDialect.NOVATEL, WITH_DIALECTS);
    }

    @Test
    void aCloudOfEightMegabytesCrossesAndComesBack() {
        var random = new SplittableRandom(1);
        var lidar = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);
        try (var peer = new FastDdsPeer(MessageDialect.AWSIM, 0);
                var participant = Participant.join(DdsNetwork.LOOPBACK)) {
            var path = RoundTrip.open(participant, peer, MessageDialect.AWSIM, Sensors.PointCloud2.class);
            peer.meet();
            for (int sweep = 0; sweep < 3; sweep++) {
                float[] points = new float[500_000 * Cloud.STRIDE];
                for (int i = 0; i < points.length; i++) {
                    points[i] = random.nextFloat();
                }
                var message = PointClouds.toMessage(
                        new Std.Header(new Builtin.Time(sweep, 0), "lidar"), new Cloud(lidar, 0, points));
                var checksum = new CRC32();
                checksum.update(message.data());

                var seen = path.there(message);

                assertThat(message.data()).hasSize(8_000_000);
                assertThat(seen.get("data.crc32").asLong()).isEqualTo(checksum.getValue());
                assertThat(Arrays.equals(
                                PointClouds.toCloud(path.back(), lidar, 0).points(), points))
                        .isTrue();
            }
        }
    }

    private static void cross(int domain, MessageDialect dialect, List<Class<?>> records) {

        try (var peer = new FastDdsPeer(dialect, domain);
                var participant = Participant.join(new DdsNetwork(domain, "lo"))) {
            var paths = records.stream()
                    .map(record -> RoundTrip.open(participant, peer, dialect, record))
                    .toList();
            peer.meet();
            var filler = new Filler(dialect, 1);
            for (int i = 0; i < MESSAGES; i++) {
                paths.forEach(path -> check(path, filler));
            }
        }
    }

    private static <T> void check(RoundTrip<T> path, Filler filler) {
        T message = filler.fill(path.record());
        var type = path.out().topic().type();
        var seen = path.there(message).properties().iterator();
        new Definition(type.name(), type.definition()).read(type.encode(message), (name, value) -> {
            var field = seen.next();
            // Grouped fields have a dot for an underscore, and a status of one member has no name for that member.
            assertThat(field.getKey().replace('.', '_')).as(type.name()).startsWith(name.replace('.', '_'));
            if (value instanceof Number number) {
                assertThat(field.getValue().doubleValue()).as(field.getKey()).isEqualTo(number.doubleValue());
            } else {
                assertThat(field.getValue().asText()).as(field.getKey()).isEqualTo(value.toString());
            }
        });
        assertThat(seen).as(type.name()).isExhausted();
        assertThat(path.back()).usingRecursiveComparison().isEqualTo(message);
    }

    private record RoundTrip<T>(Class<T> record, FastDdsPeer peer, Publisher<T> out, Subscription<T> in) {
        static <T> RoundTrip<T> open(
                Participant participant, FastDdsPeer peer, MessageDialect dialect, Class<T> record) {
            var type = MessageType.in(dialect, record);
            var there = new DdsTopic<>("/there/" + record.getSimpleName(), type, Qos.DEFAULT);
            var back = new DdsTopic<>("/back/" + record.getSimpleName(), type, Qos.DEFAULT);
            peer.subscribe(there.name(), type.name());
            peer.publish(back.name(), type.name());
            return new RoundTrip<>(record, peer, participant.publish(there), participant.subscribe(back));
        }

        JsonNode there(T message) {
            Polling.until("the peer is found", () -> out.subscriberCount() == 1 && in.publisherCount() == 1);
            assertThat(out.send(message)).isTrue();
            return peer.echo(out.topic().name(), in.topic().name());
        }

        T back() {
            return Polling.get("a message on " + in.topic().name(), in::take).decode();
        }
    }
}
