package org.hotlap.driving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.car.CarFile;
import org.hotlap.car.Engine;
import org.junit.jupiter.api.Test;

class GearboxTest {
    private final Engine engine = new Engine(CarFile.load("av21"));

    @Test
    void flatOutItClimbsThroughEveryGearAndSlowingItComesBackDown() {
        var gearbox = new Gearbox(engine);
        var gears = new ArrayList<>(List.of(1));
        for (double time = 0; time < 40; time += 0.01) {
            double speed = 80 - 4 * Math.abs(time - 20);
            int engaged = gears.get(gears.size() - 1);
            int gear = gearbox.select(time, speed, engaged, time < 20 ? 20_000 : -3000);
            assertThat(engine.engineSpeed(speed, gear) / Engine.RPM).isLessThan(7500);
            if (gear != engaged) {
                gears.add(gear);
            }
        }
        assertThat(gears).containsExactly(1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1);
    }
}
