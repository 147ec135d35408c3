package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hotlap.clouds.CloudFile;
import org.hotlap.files.Numerals;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dataset} and {@code detect} together: what the one writes, the other finds again. */
class DetectIT {
    @TempDir
    static Path folder;

    private static Path cloud;
    private static JsonNode written;

    @BeforeAll
    static void stageScenes() {
        written = Hotlap.json("dataset", "--out", folder.resolve("staged"), "--scenes", 2, "--seed", 7);
        cloud = folder.resolve("staged/kitti/training/velodyne/000000.bin");
    }

    @Test
    void carsAreFoundWhereTheKittiLabelsPutThemAndAreDrawn() throws IOException {
        var picture = folder.resolve("cloud.png");
        var found = Hotlap.json("detect", cloud, "--detector", "pointpillars", "--picture", picture);
        var plain = rows(folder.resolve("staged/kitti/training/label_2/000000.txt")).stream()
                .filter(label -> label[2] == 0 && Math.abs(label[13]) < 60)
                .toList();
        assertThat(written.get("clouds").asInt()).isEqualTo(2);
        assertThat(found.get("points").asLong()).isEqualTo(Files.size(cloud) / 16);
        assertThat(plain)
                .isNotEmpty()
                .allSatisfy(label -> assertThat(found.get("detections"))
                        .anyMatch(car ->
                                Math.hypot(number(car, "x_m") - label[13], number(car, "y_m") + label[11]) < 0.5
                                        && Math.abs(Math.cos(number(car, "yaw_rad") + label[14])) < 0.2));
        var drawn = ImageIO.read(picture.toFile());
        int[] pixels = drawn.getRGB(0, 0, drawn.getWidth(), drawn.getHeight(), null, 0, drawn.getWidth());
        assertThat(IntStream.of(pixels).filter(rgb -> rgb == 0xFF39FF7A).count())
                .isGreaterThan(50L * plain.size());
    }

    @Test
    void aJpegIsLabelledByTheDetectorAsTheSimulatorLabelledItsOriginal() throws IOException {
        var truth = IntStream.range(0, written.get("images").asInt())
                .mapToObj(i -> "%06d".formatted(i))
                .flatMap(name -> rows(folder.resolve("staged/yolo/labels/train/" + name + ".txt")).stream()
                        .map(label -> Map.entry(name, label)))
                .filter(entry -> Math.abs(entry.getValue()[1] - 0.5) < 0.4)
                .max(Comparator.comparingDouble(entry -> entry.getValue()[4]))
                .orElseThrow();
        var jpeg = folder.resolve("photo.JPG");
        var original = folder.resolve("staged/yolo/images/train/" + truth.getKey() + ".png");
        ImageIO.write(ImageIO.read(original.toFile()), "jpeg", jpeg.toFile());

        var result = Hotlap.json("dataset", jpeg, "--detector", "yolo", "--out", folder.resolve("auto"));

        assertThat(result.get("labelled_by").asText()).isEqualTo("detector");
        assertThat(folder.resolve("auto/yolo/data.yaml")).content().contains("names: [\"car\"]");
        assertThat(rows(folder.resolve("auto/yolo/labels/train/000000.txt")))
                .anyMatch(label ->
                        IntStream.range(1, 5).allMatch(i -> Math.abs(label[i] - truth.getValue()[i]) < 0.03));
    }

    @Test
    void anEmptyCloudShowsNothingAndPointsWithoutAReturnChangeNothing() throws IOException {
        var empty = Files.write(folder.resolve("empty.bin"), new byte[0]);
        byte[] whole = Files.readAllBytes(cloud);
        var holed = ByteBuffer.allocate(2 * whole.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < whole.length; at += 16) {
            holed.put(whole, at, 16).put(whole, at, 16).putFloat(2 * at + 16 + at / 16 % 3 * 4, Float.NaN);
        }
        var withNaN = Files.write(folder.resolve("holed.bin"), holed.array());

        Hotlap.json("dataset", empty, cloud, withNaN, "--detector", "pointpillars", "--out", folder.resolve("odd"));

        var labels = folder.resolve("odd/kitti/training/label_2");
        assertThat(labels.resolve("000000.txt")).isEmptyFile();
        assertThat(labels.resolve("000002.txt")).isNotEmptyFile().hasSameTextualContentAs(labels.resolve("000001.txt"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--detector=yolo                           | yolo does not read clouds",
                "--detector=pointpillars --model=holed.txt | ONNX Runtime cannot load it"
            })
    void aMistakeGetsOneLine(String options, String message) throws IOException {
        Files.writeString(folder.resolve("holed.txt"), "no model");
        var command = Hotlap.command("detect", cloud).directory(folder.toFile());
        command.command().addAll(List.of(options.split(" ")));
        var run = Hotlap.run(command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aProviderThatIsNotInstalledIsAMissingLibrary() {
        var run = Hotlap.run("detect", cloud, "--detector", "pointpillars", "--set", "provider=cuda");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("onnxruntime_gpu");
    }

    /** The means are those that the clouds' source gives. */
    @ParameterizedTest
    @CsvSource({
        "lamppost, 1771, -10.1042, 0.0740, -2.1447",
        "office1_keypoints, 1318, 0.3097, -1.0605, 0.2146",
        "car6, 10031, -37.3937, -64.5617, -6.2960"
    })
    void realCloudsLoadWhole(String name, int count, double x, double y, double z) throws IOException {
        float[] points = CloudFile.fromPcd(name, Files.readAllBytes(TestData.file("lidar/pcl/" + name + ".pcd")));
        double[] mean = new double[4];
        for (int i = 0; i < points.length; i++) {
            mean[i % 4] += (double) points[i] / count;
        }
        assertThat(points.length).isEqualTo(4 * count);
        assertThat(Arrays.copyOf(mean, 3)).containsExactly(new double[] {x, y, z}, within(1e-4));
    }

    private static double number(JsonNode node, String key) {
        return node.get(key).asDouble();
    }

    /** The columns of a label file, with zero for a word. */
    private static List<double[]> rows(Path file) {
        return TextFile.read(file, 1)
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(word -> Numerals.parse(word, '.').orElse(0))
                        .toArray())
                .toList();
    }
}
