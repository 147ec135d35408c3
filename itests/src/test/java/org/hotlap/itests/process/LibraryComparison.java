package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.Detector;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.car.Engine;
import org.hotlap.sim.Simulation;
import org.hotlap.track.RaceLines;

/** Holds what a probe plugin shows to the Java API's own results. */
final class LibraryComparison implements Display {
    /** In each value's SI unit. The pit lane's paving has corners, which samples a metre apart round off. */
    private static final Map<String, Double> TOLERANCES = Map.of("apron", 0.5, "curvature", 1e-4, "line_speed", 0.05);

    private static final double TOLERANCE = 0.005;

    private final Setup setup;
    private final Sensor sensor;
    private final Engine engine;
    private final Map<String, Double> shown = new HashMap<>();
    private final Map<String, List<List<Vector>>> layers = new HashMap<>();
    private final Random random = new Random(1);

    LibraryComparison(Track track) {
        var car = CarFile.load("av21");
        setup = new Setup(track, RaceLines.minimumCurvature(track, car, 0.5), car, Simulation.sensors(), 1, this);
        sensor = setup.sensors().get(setup.sensors().size() - 1);
        engine = new Engine(car);
    }

    void check(Strategy<?> probe) {
        try (var detector = (Detector) probe.create(setup, Settings.DEFAULTS)) {
            for (double s = -0.2; s < setup.track().length(); s += 11.3) {
                checkRoad(detector, s);
            }
            assertThat(layers).isEqualTo(Map.of("probe", List.of(List.of(new Vector(1, 2, 3)))));
            IntStream.of(0, 12, 120_000, 36).forEach(size -> checkScans(detector, size));
        }
    }

    @Override
    public void paths(String layer, Supplier<List<List<Vector>>> paths) {
        layers.put(layer, paths.get());
    }

    @Override
    public void value(String name, double value) {
        shown.put(name, value);
    }

    /** The car's time tells the probe the true s. */
    private void checkRoad(Detector detector, double s) {
        var track = setup.track();
        double d = random.nextDouble(-track.rightWidth(s), track.leftWidth(s));
        var pose = track.poseAt(s, d, track.heading(s) + random.nextDouble(-0.3, 0.3));
        var car = new CarState(s, pose, random.nextDouble(15, 75), 0, 0, 0, 0, 0);
        var plain = Detection.of("café", 0.5, new Vector(1, 2, s), Covariance.round(2));
        var objects = List.of(
                plain,
                plain.withId(-7)
                        .withBox(0.3, new Vector(4, 2, 1))
                        .withMotion(
                                new Detection.Motion(new Vector(9, 8, 7), Covariance.round(1), OptionalDouble.of(d)))
                        .withPixels(new Detection.Pixels(1, 2, 3, 4)));

        assertThat(detector.detect(new Frame(new ObjectList(sensor, 0, objects), car)))
                .isEqualTo(objects);
        expected(s, d, car)
                .forEach((name, value) -> assertThat(shown.get(name))
                        .as("%s at s = %.1f m", name, s)
                        .isCloseTo(value, within(TOLERANCES.getOrDefault(name, TOLERANCE))));
    }

    private Map<String, Double> expected(double s, double d, CarState car) {
        var track = setup.track();
        var line = setup.line();
        var path = DoubleStream.of(s - 6, s + 4, s + 14)
                .mapToObj(at -> {
                    var point = track.toWorld(at, line.offset(at));
                    return new Waypoint(at, point.x(), point.y(), line.heading(at), line.curvature(at), 30, 0);
                })
                .toList();
        var plan = new PlanProjection(new Plan(path), car.pose());
        int gear = engine.strongestGear(car.speed());
        return Map.ofEntries(
                Map.entry("s", 0.0),
                Map.entry("d", d),
                Map.entry(
                        "z", car.pose().transform().toOuter(new Vector(3, 2, 1)).z()),
                Map.entry(
                        "x",
                        car.pose().transform().toInner(track.toWorld(s + 20, 1)).x()),
                Map.entry("past_edge", track.pastEdge(track.toRoad(car.pose()))),
                Map.entry(
                        "apron",
                        track.pitLane()
                                .map(lane -> track.pavedWidth(s, lane.side()))
                                .orElse(0.0)),
                Map.entry("curvature", track.curvature(s)),
                Map.entry("line_speed", line.speed(s)),
                Map.entry("plan_offset", plan.offset()),
                Map.entry("plan_ahead", plan.ahead(25).x()),
                Map.entry("gear", (double) gear),
                Map.entry("throttle", engine.throttle(car.speed(), gear, 1500)),
                Map.entry("wheelbase", setup.car().body().wheelbase()));
    }

    private void checkScans(Detector detector, int size) {
        var car = new CarState(0, Pose.ORIGIN, 0, 0, 0, 0, 0, 0);
        var points = new float[size];
        var rgb = new byte[size];
        random.nextBytes(rgb);
        IntStream.range(0, size).forEach(i -> points[i] = rgb[i] / 4f);

        detector.detect(new Frame(new Cloud(sensor, 0, points), car));
        assertThat(shown)
                .containsEntry("is_image", 0.0)
                .containsEntry(
                        "sum",
                        IntStream.range(0, size)
                                .mapToDouble(i -> (i % 7 + 1) * points[i])
                                .sum());
        detector.detect(new Frame(new Image(sensor, 0, size / 3, 1, rgb), car));
        assertThat(shown)
                .containsEntry("is_image", 1.0)
                .containsEntry(
                        "sum",
                        IntStream.range(0, size)
                                .mapToDouble(i -> (i % 7 + 1) * (rgb[i] & 0xff))
                                .sum());
    }
}
