package org.hotlap.itests.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** The time to read a survey and to find its race line, as the survey gets denser and as the lap gets longer. */
public final class TrackBenchmark {
    private static final int ROUNDS = 3;
    private static final int LOOK_UPS = 2_000_000;

    private TrackBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var car = CarFile.load("av21");
        var file = Files.createTempFile("track", ".csv");
        System.out.println(
                "| Lap (km) | Points | First run: read, line (s) | Best later run: read, line (s) |\n| --- | --- | --- | --- |");
        for (int[] size : new int[][] {{1, 1400}, {1, 14_000}, {10, 14_000}}) {
            write(file, size[0], size[1]);
            var runs = new ArrayList<double[]>();
            for (int round = 0; round <= ROUNDS; round++) {
                double start = seconds();
                var track = Tracks.load(file.toString());
                double read = seconds();
                assertThat(RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN)
                                .lapTime())
                        .isPositive();
                runs.add(new double[] {read - start, seconds() - read, track.length()});
            }
            double[] first = runs.remove(0);
            double[] best = Collections.min(runs, Comparator.comparingDouble(run -> run[0] + run[1]));
            System.out.printf(
                    Locale.ROOT,
                    "| %.1f | %d | %.3f, %.3f | %.3f, %.3f |%n",
                    first[2] / 1000,
                    size[1],
                    first[0],
                    first[1],
                    best[0],
                    best[1]);
        }
        Files.delete(file);
        lookUps(Tracks.load("road"));
    }

    /** A ring with 12 lobes to each 7 km, whose corners go down to about 30 m in radius. */
    private static void write(Path file, int scale, int points) {
        AtomicFile.write(
                file,
                IntStream.range(0, points)
                        .mapToObj(i -> {
                            double angle = 2 * Math.PI * i / points;
                            double radius =
                                    830 * scale + 90 * Math.sin(12 * scale * angle) + 20 * Math.sin(19 * scale * angle);
                            return String.format(
                                    Locale.ROOT, "%.4f,%.4f,6,6%n", radius * Math.cos(angle), radius * Math.sin(angle));
                        })
                        .collect(Collectors.joining("", "x_m,y_m,w_tr_right_m,w_tr_left_m\n", "")));
    }

    private static void lookUps(Track track) {
        System.out.println("\n| Look-up | ns |\n| --- | --- |");
        time("curvature", track, track::curvature);
        time("toWorld", track, s -> track.toWorld(s, 3).x());
        time("toWorld, then toRoad from 1 m away", track, s -> {
            var point = track.toWorld(s, 3);
            return track.toRoad(point.x(), point.y(), s - 1).d();
        });
    }

    private static void time(String name, Track track, DoubleUnaryOperator lookUp) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            double start = seconds();
            double sum = 0;
            for (int i = 0; i < LOOK_UPS; i++) {
                sum += lookUp.applyAsDouble(i * track.length() / LOOK_UPS);
            }
            best = Math.min(best, seconds() - start);
            assertThat(sum).isFinite();
        }
        System.out.printf(Locale.ROOT, "| %s | %.0f |%n", name, 1e9 * best / LOOK_UPS);
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
