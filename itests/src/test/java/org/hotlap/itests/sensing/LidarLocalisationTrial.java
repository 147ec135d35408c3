package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.Settings;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.slots.journal.DriverEvent;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A car on the localizer {@code lidar} among three others, with a map from another day, and no GNSS or a drifting one. */
class LidarLocalisationTrial {
    private static final double SPEED = 60;

    /** The car under test starts third, and the two ahead of it are slower, in m/s. */
    private static final int CAR = 2;

    private static final double SLOWER = 52;

    /** The short form drives only so many metres. */
    private static final double SHORT_RUN = 450;

    /** In seconds. */
    private static final double WITH_GNSS = 1;

    private static final Map<String, Path> MAPS = new HashMap<>();

    @TempDir
    static Path folder;

    private final Spread across = new Spread();
    private final Spread along = new Spread();

    /** The position's error over the one that is claimed. */
    private final Spread ratio = new Spread();

    static List<String> tracks() {
        return Trials.size(List.of("lvms"), List.of("lvms", "road", "Monza"));
    }

    private static ClosedLoop.Course course(String track) {
        return ClosedLoop.Course.named(
                track.equals("Monza")
                        ? TestData.file("tracks/tumftm-racetrack-database/tracks/Monza.csv")
                                .toString()
                        : track);
    }

    private static double lap(String track) {
        return Trials.size(SHORT_RUN, course(track).track().length() + 100);
    }

    private ClosedLoop race(String track, long seed) {
        var course = course(track);
        var map =
                MAPS.computeIfAbsent(track, name -> MappingLap.write(course, lap(name), folder.resolve(name + ".map")));
        var rival = ClosedLoop.Entry.of("truth", "truth", "candidates");
        var localizer = StrategyChoice.of("lidar").withSettings(new Settings(Map.of("map", map)));
        var tested = rival.with(Slot.LOCALIZER, localizer).limitedTo(SPEED);
        var loop = new ClosedLoop(
                course,
                seed,
                List.of(rival.limitedTo(SLOWER), rival.limitedTo(SLOWER), tested, rival.limitedTo(SPEED)));
        loop.watch(
                Slot.LOCALIZER,
                (car, input, output) -> ((Optional<?>) output)
                        .filter(state -> car == CAR)
                        .ifPresent(state -> compare((CarState) state, loop.simulation.truth(CAR), course.track())));
        return loop;
    }

    private void compare(CarState state, GroundTruth truth, Track track) {
        var real = truth.state().pose();
        var error = Pose.level(real.x(), real.y(), track.heading(truth.place().s()))
                .transform()
                .toInner(new Vector(state.pose().x(), state.pose().y(), 0));
        along.add(error.x());
        across.add(error.y());
        ratio.add(Math.hypot(error.x(), error.y()) / state.positionError());
    }

    private static List<String> responses(ClosedLoop loop) {
        return loop.events.stream()
                .filter(event ->
                        Set.of(DriverEvent.Kind.SLOW_DOWN, DriverEvent.Kind.SAFE_STOP, DriverEvent.Kind.FALLBACK)
                                        .contains(event.kind())
                                || event.detail().matches(".*(map|position).*"))
                .map(DriverEvent::detail)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void aLapWithoutGnssNeedsNoSlowingDown(String track) {
        for (int seed = 1; seed <= Trials.size(1, 2); seed++) {
            try (var loop = race(track, seed)) {
                // Every other run never has a fix, so the map must find the car.
                if (seed % 2 == 0) {
                    loop.driveFor(WITH_GNSS);
                }
                loop.simulation.inject(CAR, Fault.GNSS_LOSS, Double.POSITIVE_INFINITY);
                loop.driveUntil(() -> loop.simulation.distance(CAR) > lap(track), lap(track) / 10);

                assertThat(loop.mishaps()).isEmpty();
                assertThat(responses(loop)).isEmpty();
                assertThat(loop.simulation.distance(CAR)).isGreaterThan(lap(track));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f | %.2f | %.3f | %.2f | %.2f |%n",
                track,
                across.rms(),
                across.largest(),
                along.rms(),
                along.largest(),
                ratio.rms());
        assertThat(across.rms()).isLessThan(0.15);
        assertThat(along.rms()).isLessThan(1);
        assertThat(ratio.rms()).isLessThan(2);
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void aDriftingGnssIsNoticedWithinHalfAMetre(String track) {
        var drifts = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= Trials.size(1, 4); seed++) {
            try (var loop = race(track, seed)) {
                loop.driveFor(WITH_GNSS * seed);
                assertThat(responses(loop)).isEmpty();
                loop.simulation.inject(CAR, Fault.GNSS_DRIFT, Double.POSITIVE_INFINITY);
                double start = loop.simulation.time();
                loop.driveUntil(() -> !responses(loop).isEmpty(), 12);
                drifts.accept(0.05 * (loop.simulation.time() - start));
                loop.driveFor(Trials.size(1, 5));

                assertThat(responses(loop)).singleElement().asString().contains("drifted");
                assertThat(loop.mishaps()).isEmpty();
                var believed = loop.drivers.get(CAR).snapshot().orElseThrow().place();
                assertThat(believed.d())
                        .isCloseTo(loop.simulation.truth(CAR).place().d(), within(0.15));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | noticed at %.2f to %.2f m | out by %.2f m across and %.2f m along at most |%n",
                track,
                drifts.getMin(),
                drifts.getMax(),
                across.largest(),
                along.largest());
        assertThat(drifts.getMax()).isLessThan(0.5);
        assertThat(Math.max(across.largest(), along.largest())).isLessThan(0.5);
    }
}
