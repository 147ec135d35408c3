package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.world.Fault;
import org.junit.jupiter.api.Test;

/** When the simulated LiDAR and cameras report. */
class SightIT {
    private final Sensor camera = OpticalSensors.CAMERAS.get(0);
    private final Simulation simulation = new Simulation(new RaceSetup(
            StagedScenes.TRACK,
            StagedScenes.SETUP.line(),
            List.of(new Entrant("a", StagedScenes.CAR)),
            List.of(),
            Start.STANDING,
            1,
            1));

    @Test
    void onlyTheSensorsThatAreListenedToReportAndEachIsLate() {
        assertThat(reportsInASecond()).isEqualTo(Map.of(OpticalSensors.LIDAR, 20, camera, 10));
    }

    @Test
    void faultsSlowTheLidarToFiveSweepsAndSilenceTheCameras() {
        simulation.inject(0, Fault.LIDAR_SLOW, 9);
        simulation.inject(0, Fault.CAMERA_LOSS, 9);
        assertThat(reportsInASecond()).isEqualTo(Map.of(OpticalSensors.LIDAR, 5));
    }

    private Map<Sensor, Integer> reportsInASecond() {
        var vehicle = simulation.vehicle(0);
        vehicle.listenTo(Set.of(OpticalSensors.LIDAR, camera));
        var counts = new HashMap<Sensor, Integer>();
        for (int tick = 0; tick < 100; tick++, simulation.step()) {
            for (var reading : vehicle.read().fresh()) {
                if (reading instanceof Scan scan) {
                    assertThat(simulation.time() - scan.time()).isBetween(0.02, 0.07);
                    counts.merge(scan.sensor(), 1, Integer::sum);
                }
            }
        }
        return counts;
    }
}
