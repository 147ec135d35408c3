package org.hotlap.itests.perception;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Strategy;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.itests.Hotlap;
import org.hotlap.perception.pointpillars.internal.PointPillarsStrategy;
import org.hotlap.perception.yolo.internal.YoloStrategy;
import org.hotlap.perceptiontools.internal.source.SceneGenerator;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.optics.Lidar;
import org.hotlap.sim.optics.LidarModel;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.Scenery;

/** The two detectors against a bare call of ONNX Runtime on the same model, and the sensors that feed them. */
public final class PerceptionBenchmark {
    private static final int SCENES = 20;
    private static final int CALLS = 300;
    private static final OrtEnvironment RUNTIME =
            OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);

    private PerceptionBenchmark() {}

    private interface Work {
        void on(int scene) throws OrtException;
    }

    private interface Inputs {
        Map<String, OnnxTensor> of(Scan scan, Map<String, String> metadata) throws OrtException;
    }

    public static void main(String[] arguments) throws OrtException {
        System.out.println("| Work, on one thread | Median, ms | 99th percentile, ms |\n| --- | ---: | ---: |");
        compare("Cloud", new PointPillarsStrategy(), OpticalSensors.LIDAR, PerceptionBenchmark::pillars);
        compare("Image", new YoloStrategy(), OpticalSensors.CAMERAS.get(0), (scan, metadata) -> planes((Image) scan));
        var random = new SplittableRandom(1);
        var scenery = Scenery.of(StagedScenes.TRACK, Scenery.USUAL_DUST, 1);
        var generator = new SceneGenerator(StagedScenes.TRACK, StagedScenes.CAR.body(), random, false);
        var stagedScenes =
                Stream.generate(() -> generator.next(scenery)).limit(SCENES).toList();
        var lidar = new Lidar(LidarModel.AV21);
        var camera = new Camera(OpticalSensors.CAMERAS.get(0));
        double[][] times = time(
                i -> lidar.sweep(stagedScenes.get(i), 0, random), i -> camera.shoot(stagedScenes.get(i), 0, random));
        print("Simulating a LiDAR sweep", times[0]);
        print("Simulating an image", times[1]);
    }

    private static void compare(String what, Strategy<Detector> strategy, Sensor sensor, Inputs inputs)
            throws OrtException {
        var frames = StagedScenes.seenBy(sensor, SCENES);
        var model = Hotlap.CHECKOUT.resolve("perception-" + strategy.name() + "/src/main/resources/model.onnx");
        var options = new OrtSession.SessionOptions();
        options.setIntraOpNumThreads(1);
        try (var detector = strategy.create(StagedScenes.SETUP, new Settings(Map.of("model", model)));
                var session = RUNTIME.createSession(model.toString(), options)) {
            var ready = new ArrayList<Map<String, OnnxTensor>>();
            for (var frame : frames) {
                ready.add(inputs.of(frame.scan(), session.getMetadata().getCustomMetadata()));
            }
            double[][] times = time(
                    i -> detector.detect(frames.get(i)),
                    i -> session.run(ready.get(i)).close());
            print(what + " to detections, " + strategy.name(), times[0]);
            print("The bare ONNX Runtime call", times[1]);
            print(
                    "The difference",
                    IntStream.range(0, CALLS)
                            .mapToDouble(i -> times[0][i] - times[1][i])
                            .toArray());
        }
    }

    /** Takes the works in turn, so that each meets the same machine. The first half of the calls is warm-up. */
    private static double[][] time(Work... works) throws OrtException {
        var clock = ManagementFactory.getThreadMXBean();
        double[][] times = new double[works.length][CALLS];
        for (int call = 0; call < 2 * CALLS; call++) {
            for (int i = 0; i < works.length; i++) {
                long start = clock.getCurrentThreadCpuTime();
                works[i].on(call % SCENES);
                times[i][call % CALLS] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
            }
        }
        return times;
    }

    private static void print(String name, double[] times) {
        double[] sorted = DoubleStream.of(times).sorted().toArray();
        System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f |%n", name, sorted[CALLS / 2], sorted[CALLS * 99 / 100]);
    }

    private static Map<String, OnnxTensor> planes(Image image) throws OrtException {
        float[] planes = new float[image.rgb().length];
        for (int i = 0; i < planes.length; i++) {
            planes[i % 3 * (planes.length / 3) + i / 3] = (image.rgb()[i] & 0xFF) / 255f;
        }
        long[] shape = {1, 3, image.height(), image.width()};
        return Map.of("images", OnnxTensor.createTensor(RUNTIME, FloatBuffer.wrap(planes), shape));
    }

    /** The cells that the cloud fills, with one point each: the network's work depends on their number alone. */
    private static Map<String, OnnxTensor> pillars(Scan scan, Map<String, String> metadata) throws OrtException {
        double[] range = Stream.of(metadata.get("hotlap.range_m").split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double side = Double.parseDouble(metadata.get("hotlap.pillar_m"));
        int slots = Integer.parseInt(metadata.get("hotlap.points_per_pillar"));
        float[] p = ((Cloud) scan).points();
        var cells = new LinkedHashMap<List<Integer>, Integer>();
        IntStream.iterate(0, i -> i < p.length, i -> i + 4)
                .filter(i -> IntStream.range(0, 3).allMatch(a -> p[i + a] >= range[a] && p[i + a] < range[a + 3]))
                .forEach(i -> cells.put(
                        List.of(0, 0, (int) ((p[i + 1] - range[1]) / side), (int) ((p[i] - range[0]) / side)), i));
        int count = cells.size();
        var points = FloatBuffer.allocate(count * slots * 4);
        cells.values().forEach(i -> points.put(p, i, 4).put(new float[4 * slots - 4]));
        int[] places =
                cells.keySet().stream().flatMap(List::stream).mapToInt(i -> i).toArray();
        return Map.of(
                "voxels", OnnxTensor.createTensor(RUNTIME, points.flip(), new long[] {count, slots, 4}),
                "num_points",
                        OnnxTensor.createTensor(
                                RUNTIME, IntStream.range(0, count).map(i -> 1).toArray()),
                "coors", OnnxTensor.createTensor(RUNTIME, IntBuffer.wrap(places), new long[] {count, 4}));
    }
}
