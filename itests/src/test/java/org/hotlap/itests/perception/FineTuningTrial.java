package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.perception.Cloud;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapFile;
import org.hotlap.mcap.McapWriter;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.replay.Recording;
import org.hotlap.sim.optics.LidarModel;
import org.hotlap.sim.optics.OpticalSensors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** From one recording of an unlike LiDAR to a model for another. It needs PyTorch in {@code HOTLAP_PYTHON}. */
class FineTuningTrial {
    private static final double SECONDS = 25;

    /** The unlike LiDAR has every second line, this much range noise, and a second echo this far behind each return. */
    private static final double NOISE_M = 0.15;

    private static final double ECHO_M = 2.5;
    private static final int LINES = 32;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> fineTuningAtLeastHalvesTheErrors() {
        return Trials.wholeOnly(() -> {
            String python = System.getenv().getOrDefault("HOTLAP_PYTHON", "python3");
            Assumptions.assumeTrue(
                    Hotlap.run(new ProcessBuilder(python, "-c", "import torch, onnx"))
                                    .status()
                            == 0,
                    "PyTorch is not installed");
            var first = unlike(RecordedRace.of(folder, 1, SECONDS, "clusters"));
            var second = unlike(RecordedRace.of(folder, 2, SECONDS, "clusters"));
            var data = folder.resolve("data");
            var model = folder.resolve("tuned.onnx");
            Hotlap.json(
                    "dataset",
                    first.recording(),
                    "--car",
                    "ours",
                    "--opponent",
                    first.log(),
                    "--out",
                    data,
                    "--every",
                    2);
            var script = Hotlap.CHECKOUT.resolve("bundles/host/perception-tools/training/train_pointpillars.py");
            var training = Hotlap.run(new ProcessBuilder(
                    python, "-B", script.toString(), "--fine-tune", "--threads=1", "--data=" + data, "--out=" + model));
            assertThat(training.status()).as(training.err()).isZero();
            long before = errors(second, "shipped");
            assertThat(before).isGreaterThan(20);
            assertThat(errors(second, "fine-tuned", "--model", model)).isLessThanOrEqualTo(before / 2);
        });
    }

    /** Missed and false cars within 100 m. */
    private static long errors(RecordedRace race, String name, Object... more) {
        var words = Stream.of(
                "evaluate", race.recording(), "--car", "ours", "--opponent", race.log(), "--detector", "pointpillars");
        var band = Hotlap.json(Stream.concat(words, Stream.of(more)).toArray()).at("/sensors/lidar/bands/4");
        System.out.println(name + ": " + band);
        return band.get("false_cars").asInt()
                + Math.round(band.get("cars").asInt() * (1 - band.get("recall").asDouble()));
    }

    /** A copy of the recording with other clouds. */
    private static RecordedRace unlike(RecordedRace race) throws IOException {
        var target =
                race.recording().resolveSibling("unlike-" + race.recording().getFileName());
        var type = MessageType.of(Sensors.PointCloud2.class);
        var noise = new SplittableRandom(1);
        try (var source = McapFile.open(race.recording());
                var file = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            var writer = new McapWriter(file, "ros2", "test");
            writer.metadata(Recording.ABOUT, source.metadata(Recording.ABOUT));
            var channels = new HashMap<McapChannel, Integer>();
            for (var message : source.messages(channel -> true, 0)) {
                var bytes = message.data();
                if (type.isNamed(message.channel().schema().name())) {
                    var measured = type.decode(bytes);
                    bytes = type.encode(PointClouds.toMessage(
                            measured.header(), unlike(PointClouds.toCloud(measured, OpticalSensors.LIDAR, 0), noise)));
                }
                writer.write(channels.computeIfAbsent(message.channel(), writer::add), message.logTime(), bytes);
            }
            writer.metadata(Recording.ENDING, source.metadata(Recording.ENDING));
            writer.finish();
        }
        Files.delete(race.recording());
        return new RecordedRace(target, race.log());
    }

    private static Cloud unlike(Cloud cloud, SplittableRandom noise) {
        var points = FloatBuffer.allocate(2 * cloud.points().length);
        var offsets = FloatBuffer.allocate(2 * cloud.size());
        float[] p = cloud.points();
        for (int i = 0; i < cloud.size(); i++) {
            int line = (int) (LINES * (cloud.timeOffsets()[i] / cloud.sensor().period() + 0.5));
            for (double behind : line % 2 == 0 ? new double[] {0, ECHO_M} : new double[0]) {
                double height = LidarModel.AV21.height();
                double scale = 1 + (behind + NOISE_M * noise.nextGaussian()) / Math.hypot(p[4 * i], p[4 * i + 1]);
                points.put((float) (scale * p[4 * i])).put((float) (scale * p[4 * i + 1]));
                points.put((float) (height + scale * (p[4 * i + 2] - height))).put(0);
                offsets.put(cloud.timeOffsets()[i]);
            }
        }
        return new Cloud(
                cloud.sensor(),
                cloud.time(),
                Arrays.copyOf(points.array(), points.position()),
                Arrays.copyOf(offsets.array(), offsets.position()));
    }
}
