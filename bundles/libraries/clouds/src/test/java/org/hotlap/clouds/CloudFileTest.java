package org.hotlap.clouds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CloudFileTest {
    /** The fields are out of order and of mixed types, and one that is not used has two values. */
    private static final String HEADER = """
            # .PCD v0.7
            FIELDS ring intensity z y x
            SIZE 2 1 8 4 4
            TYPE U U F F F
            COUNT 2 1 1 1 1
            WIDTH 3
            HEIGHT 1
            POINTS 3
            DATA\s""";

    private static final String ASCII = HEADER + "ascii\n0 0 255 0.5 -2 1.25\n0 0 51 nan nan nan\n0 0 0 3 2 1\n";
    private static final float[] POINTS = {1.25f, -2, 0.5f, 1, Float.NaN, Float.NaN, Float.NaN, 0.2f, 1, 2, 3, 0};

    static Stream<byte[]> files() {
        return Stream.of(
                bytes(ASCII),
                bytes("\uFEFF" + ASCII.replace("\n", "\r\n") + "\r\n"),
                bytes(ASCII.toUpperCase(Locale.ROOT).replace('.', ',').replace(' ', '\t')),
                binary(),
                compressed());
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyEncodingGivesTheSamePoints(byte[] file) {
        assertThat(CloudFile.isPcd(file)).isTrue();
        assertThat(CloudFile.fromPcd("a.pcd", file)).containsExactly(POINTS);
    }

    @ParameterizedTest
    @CsvSource({
        "POINTS 3, POINTS 4, a.pcd: the header promises 4 points",
        "POINTS 3, POINTS 2, a.pcd:12:",
        "POINTS 3, POINTS 99999999999, the limit is",
        "1.25, 1.2.5, a.pcd:10: \"1.2.5\" is not a number",
        "z y x, z y w, FIELDS has no x",
        "SIZE 2 1 8, SIZE 2 1 3, a.pcd:4: TYPE",
        "ascii, zip, a.pcd:9: DATA"
    })
    void aFaultIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> CloudFile.fromPcd("a.pcd", bytes(ASCII.replace(right, wrong))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 2000)
    void aDamagedFileIsReadOrRefused(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        byte[] whole = files().toList().get(random.nextInt(5));
        byte[] file = Arrays.copyOf(whole, whole.length - (random.nextBoolean() ? 0 : random.nextInt(whole.length)));
        file[random.nextInt(file.length)] = (byte) random.nextInt();
        try {
            assertThat(CloudFile.fromPcd("a.pcd", file).length).isIn(0, POINTS.length);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("a.pcd");
        }
    }

    @Test
    void aKittiFileReadsBackUnlessItIsCutShort() {
        byte[] file = CloudFile.kitti(POINTS);
        assertThat(FloatCloud.points("a.bin", file, 4)).containsExactly(POINTS);
        assertThatThrownBy(() -> FloatCloud.points("a.bin", Arrays.copyOf(file, 20), 4))
                .hasMessageContaining("not a whole number of points");
    }

    private static byte[] binary() {
        var body = ByteBuffer.allocate(63);
        body.order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < POINTS.length; i += 4) {
            body.putInt(0).put((byte) Math.round(255 * POINTS[i + 3])).putDouble(POINTS[i + 2]);
            body.putFloat(POINTS[i + 1]).putFloat(POINTS[i]);
        }
        return joined("binary\n", body.array());
    }

    /** The twelve zeros of the rings are one literal, then a long reference into its own output. */
    private static byte[] compressed() {
        var rest = ByteBuffer.allocate(51);
        rest.order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {-1, 51, 0});
        IntStream.range(0, 3).forEach(i -> rest.putDouble(POINTS[4 * i + 2]));
        IntStream.of(1, 5, 9, 0, 4, 8).forEach(i -> rest.putFloat(POINTS[i]));
        var body = ByteBuffer.allocate(66);
        body.order(ByteOrder.LITTLE_ENDIAN).putInt(58).putInt(63).put(new byte[] {0, 0, (byte) 0xE0, 2, 0});
        body.put((byte) 31).put(rest.array(), 0, 32).put((byte) 18).put(rest.array(), 32, 19);
        return joined("binary_compressed\n", body.array());
    }

    private static byte[] joined(String encoding, byte[] body) {
        var file = new ByteArrayOutputStream();
        file.writeBytes(bytes(HEADER + encoding));
        file.writeBytes(body);
        return file.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
