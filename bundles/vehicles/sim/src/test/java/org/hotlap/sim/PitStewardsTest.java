package org.hotlap.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hotlap.api.car.Body;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.Maths;
import org.hotlap.sim.stewards.Stewards;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitStewardsTest {
    private static final Body BODY = CarFile.load("av21").body();
    private static final Track TRACK = Tracks.load("ims");
    private static final Line LINE = RaceLines.through(
            TRACK, new double[400], DoubleStream.generate(() -> 80).limit(400).toArray());

    @ParameterizedTest
    @CsvSource({"-380, 17.8, ''", "-380, 18, speeding", "-100, 17.8, off-track collision"})
    void aCarMayTurnInOnlyAtTheEntryAndHasToKeepTheLimit(double turnIn, double speed, String incidents) {
        var stewards = new Stewards(TRACK, LINE, List.of("a"), List.of(at(-500, 5, speed)), 1, Optional.empty());
        for (int s = -500; s < 100; s++) {
            stewards.observe(s, List.of(at(s, 5 + Maths.clamp((s - turnIn) / 10, 0, 8), speed)), false);
        }
        assertThat(stewards.incidents().stream().map(one -> one.kind().word()).collect(Collectors.joining(" ")))
                .isEqualTo(incidents);
    }

    private static GroundTruth at(double s, double d, double speed) {
        var parked = GroundTruth.parked(TRACK, new RoadPoint(TRACK.wrap(s), d), BODY);
        var state = new CarState(0, parked.state().pose(), speed, 0, 0, 0, 0, 0);
        return new GroundTruth(state, parked.place(), BODY, parked.command(), parked.machine());
    }
}
