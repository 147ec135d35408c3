package org.hotlap.drive.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hotlap.api.perception.Opponent;
import org.hotlap.car.CarFile;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.profile.WatchdogConfig;
import org.junit.jupiter.api.Test;

class GhostCarsTest {
    @Test
    void aGhostWaitsForTheStartAndThenKeepsItsSpeedOverTheGroundWhileAnObstacleStays() {
        var ghosts = new GhostCars(WatchdogConfig.read(Node.parse(
                """
                {folder: ., track: lvms, link: ros2, car: %s,
                 ghosts: [{s_m: 2300, d_m: -5, speed_mps: 30}], obstacles: [{s_m: 900, d_m: 2}]}
                """.formatted(Json.write(
                        Node.parse(CarFile.text(CarFile.load("av21")), "car").plain())),
                "profile")));
        var before = ghosts.at(0, false).orElseThrow().cars();
        assertThat(ghosts.at(10, false).orElseThrow().cars()).isEqualTo(before);
        assertThat(before).extracting(Opponent::id).containsExactly(-1, -2);

        for (int tick = 1; tick <= 3000; tick++) {
            var now = ghosts.at(10 + tick / 100.0, true).orElseThrow().cars();
            assertThat(100 * (now.get(0).x() - before.get(0).x()))
                    .isCloseTo(now.get(0).vx(), within(0.2));
            assertThat(100 * (now.get(0).y() - before.get(0).y()))
                    .isCloseTo(now.get(0).vy(), within(0.2));
            assertThat(now.get(0).speed()).isCloseTo(30, within(1e-9));
            assertThat(now.get(1)).isEqualTo(before.get(1));
            before = now;
        }
    }
}
