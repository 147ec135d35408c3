package org.hotlap.optimal.racing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.CarFile;
import org.hotlap.ipopt.Ipopt;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MinimumTimeLapTest {
    private static final Car CAR = CarFile.load("av21");

    @BeforeAll
    static void needsIpopt() {
        try {
            Ipopt.load();
        } catch (MissingLibraryException e) {
            abort(e.getMessage());
        }
    }

    @Test
    void beatsTheMinimumCurvatureLineOnTheSameModelAndStaysOnTheRoad() {
        var track = Tracks.load("road");
        var line = RaceLines.minimumCurvature(track, CAR, 0.5);
        var free = FastestLine.of(track, line, CAR, 0.5, List.of());
        var held = MinimumTimeLap.between(track, line, CAR, s -> line.offset(s) - 0.02, s -> line.offset(s) + 0.02);

        assertThat(free.dynamicLap()).isLessThan(held.time());
        assertThat(held.time())
                .as("against the steady-state envelope")
                .isCloseTo(line.lapTime(), withinPercentage(1.5));
        for (double s = 0; s < track.length(); s++) {
            double room = Math.min(
                    track.leftWidth(s) - free.line().offset(s),
                    track.rightWidth(s) + free.line().offset(s));
            assertThat(room - CAR.body().width() / 2).isGreaterThan(0.4);
        }
    }

    @Test
    void keepsClearOfACarParkedOnTheFreeLine() {
        var track = Tracks.load("lvms");
        var free = FastestLine.of(track, RaceLines.minimumCurvature(track, CAR, 0.5), CAR, 0.5, List.of());
        var parked = List.of(new RoadPoint(600, free.line().offset(600)));
        var lap = FastestLine.of(track, RaceLines.minimumCurvature(track, CAR, 0.5, parked), CAR, 0.5, parked);

        for (double s = 595; s <= 605; s++) {
            assertThat(Math.abs(lap.line().offset(s) - parked.get(0).d()))
                    .isGreaterThan(CAR.body().width() + 0.9);
        }
    }
}
