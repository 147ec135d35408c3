package org.hotlap.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Images;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Std;
import org.junit.jupiter.api.Test;

class MessageTypeTest {
    private enum Colour {
        RED
    }

    private record Small(boolean on, double speedLimit, String name, Optional<Colour> colour) {}

    private static final Sensor RADAR = new Sensor("radar", Sensor.Kind.RADAR, Pose.ORIGIN, 0.05);
    private static final ObjectList OBJECTS = new ObjectList(
            RADAR,
            0.1 + 0.2,
            List.of(Detection.of("car", 0.9, new Vector(1, -0.0, 3), Covariance.round(2))
                    .withId(7)));

    @Test
    void numbersAreAlignedFromTheEndOfTheHeader() {
        var type = MessageType.of(Small.class);
        var bytes = type.encode(new Small(true, 1.0, "é", Optional.of(Colour.RED)));
        assertThat(HexFormat.of().formatHex(bytes.array(), bytes.arrayOffset(), bytes.limit()))
                .isEqualTo("00010000" + "0100000000000000" + "000000000000f03f" + "03000000c3a90000" + "01000000"
                        + "0400000052454400");
        assertThat(type.definition()).isEqualTo("bool on\nfloat64 speed_limit\nstring name\nstring[<=1] colour\n");
    }

    @Test
    void bigEndianMessagesAreReadToo() {
        var bytes = ByteBuffer.wrap(HexFormat.of().parseHex("00000000" + "00000002" + "00000003"));
        assertThat(MessageType.of(Builtin.Time.class).decode(bytes)).isEqualTo(new Builtin.Time(2, 3));
    }

    @Test
    void aReadingComesBackToTheLastBitWithItsSensor() {
        var type = MessageType.of(ObjectList.class, RADAR);
        assertThat(type.decode(type.encode(OBJECTS))).isEqualTo(OBJECTS);
        assertThat(type.definition()).doesNotContain("sensor").contains("MSG: hotlap_msgs/DetectionMotion");
    }

    @Test
    void aDefinitionAloneIsEnoughToReadAMessage() {
        var type = MessageType.of(ObjectList.class, RADAR);
        var values = new HashMap<String, Object>();
        new Definition(type.name(), type.definition()).read(type.encode(OBJECTS), values::put);
        assertThat(values).containsEntry("objects[0].centre.z", 3.0).containsEntry("objects[0].id[0]", 7);
    }

    @Test
    void commentsConstantsAndDefaultsAreNoFields() {
        var values = new HashMap<String, Object>();
        new Definition("a/B", "# note\nuint8 LOW = 1\nstring WORD=\"a # b\"\nuint8[2] pair [1, 2] # x=1\n")
                .read(ByteBuffer.wrap(new byte[] {0, 1, 0, 0, 5, -1}), values::put);
        assertThat(values).isEqualTo(Map.of("pair[0]", 5, "pair[1]", 255));
    }

    @Test
    void aTypeThatHoldsItselfIsRefused() {
        assertThatThrownBy(() ->
                        new Definition("a/B", "B inner").read(ByteBuffer.wrap(new byte[] {0, 1, 0, 0}), (k, v) -> {}))
                .hasMessageContaining("nested");
    }

    @Test
    void changedBytesGiveAValueOrAClearRefusal() {
        var objects = MessageType.of(ObjectList.class, RADAR);
        var clouds = MessageType.of(Sensors.PointCloud2.class);
        var images = MessageType.of(Sensors.Image.class);
        var header = new Std.Header(new Builtin.Time(0, 0), "f");
        var definition = new Definition(objects.name(), objects.definition());
        fuzz(objects.encode(OBJECTS), objects::decode);
        fuzz(objects.encode(OBJECTS), bytes -> definition.read(bytes, (k, v) -> {}));
        fuzz(
                clouds.encode(PointClouds.toMessage(header, new Cloud(RADAR, 0, new float[8]))),
                bytes -> PointClouds.toCloud(clouds.decode(bytes), RADAR, 0));
        fuzz(
                images.encode(Images.toMessage(header, new Image(RADAR, 0, 2, 2, new byte[12]))),
                bytes -> Images.toImage(images.decode(bytes), RADAR, 0));
    }

    private static void fuzz(ByteBuffer message, Consumer<ByteBuffer> reader) {
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 10_000; round++) {
            byte[] bytes = new byte[round % 10 == 0 ? random.nextInt(1, message.limit()) : message.limit()];
            message.get(0, bytes);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : 0x7f);
            }
            try {
                reader.accept(ByteBuffer.wrap(bytes));
            } catch (MalformedMessageException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 9900);
    }

    private record Before(double time, List<Double> path) {}

    private record After(double time, boolean added, List<Double> path, List<Before> more) {}

    @Test
    void aMessageRecordedBeforeItsRecordGrewIsReadWithTheNewFieldsEmpty() {
        var earlier = MessageType.of(Before.class);
        var message = earlier.encode(new Before(2, List.of(3.0, 4.0)));

        assertThat(MessageType.of(After.class).asRecorded(earlier.definition()).decode(message))
                .isEqualTo(new After(2, false, List.of(3.0, 4.0), List.of()));
    }
}
