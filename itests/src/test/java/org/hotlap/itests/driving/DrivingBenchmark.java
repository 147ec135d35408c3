package org.hotlap.itests.driving;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.control.lqr.internal.LqrStrategy;
import org.hotlap.control.purepursuit.internal.PurePursuitStrategy;
import org.hotlap.planner.candidates.internal.CandidateStrategy;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** The time of a plan and of a control step. */
public final class DrivingBenchmark {
    private static final int PLANS = 4000;
    private static final int ROUNDS = 8;
    private static final double SPEED = 79;

    private DrivingBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| Measure | Value |\n| --- | --- |");
        var car = CarFile.load("av21-sim2021");
        var track = Tracks.load("ims");
        var setup = new Setup(
                track,
                RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN),
                car,
                List.of(),
                1,
                Display.NONE);
        var situations = IntStream.range(0, PLANS)
                .mapToObj(i -> blockedInAPack(setup, i * 0.04))
                .toList();
        var planner = new CandidateStrategy().create(setup, Settings.DEFAULTS);
        row(
                "Candidate plan, blocked among five opponents, median",
                "%.3f ms",
                medianNanos(situations, planner::plan) / 1e6);
        var chassis =
                new Chassis(new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD), 0, 0, 1, 0, 6, 702);
        var ticks = situations.stream()
                .map(now -> new Tick(now.car(), 1, chassis, planner.plan(now), new Command(0, 1, 0, 6)))
                .toList();
        for (var strategy : List.of(new LqrStrategy(), new PurePursuitStrategy())) {
            row(
                    "Control step, `" + strategy.name() + "`, median",
                    "%.1f µs",
                    medianNanos(ticks, strategy.create(setup, Settings.DEFAULTS)::control) / 1e3);
        }
    }

    /** On the race line, closing on a car ahead with four more around, so that every candidate is worked out. */
    private static Situation blockedInAPack(Setup setup, double time) {
        double[][] others = {{9, 0}, {20, 0}, {32, 3.5}, {2, 4}, {-9, 3.6}};
        var line = setup.line();
        double s = SPEED * time;
        var opponents = IntStream.range(0, others.length).mapToObj(i -> {
            double at = s + others[i][0];
            var point = setup.track().toWorld(at, line.offset(at) - Math.copySign(others[i][1], line.offset(at)));
            double yaw = line.heading(at);
            return new Opponent(
                    i,
                    point.x(),
                    point.y(),
                    yaw,
                    (SPEED - 1) * Math.cos(yaw),
                    (SPEED - 1) * Math.sin(yaw),
                    SPEED * line.curvature(at),
                    0,
                    Covariance.round(0.05));
        });
        var car = new CarState(
                time,
                setup.track().poseAt(s, line.offset(s), line.heading(s)),
                SPEED,
                0,
                SPEED * line.curvature(s),
                0,
                SPEED * SPEED * line.curvature(s),
                0.02);
        return new Situation(car, 1, opponents.toList(), Optional.empty(), Orders.RACE);
    }

    /** Of the last of several rounds, by which the code is compiled. */
    private static <T> double medianNanos(List<T> inputs, Function<T, ?> call) {
        long[] nanos = new long[inputs.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < nanos.length; i++) {
                long start = System.nanoTime();
                Objects.requireNonNull(call.apply(inputs.get(i)));
                nanos[i] = System.nanoTime() - start;
            }
        }
        Arrays.sort(nanos);
        return (double) nanos[nanos.length / 2];
    }

    private static void row(String measure, String format, double value) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, value) + " |");
    }
}
