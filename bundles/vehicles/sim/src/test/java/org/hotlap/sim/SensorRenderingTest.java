package org.hotlap.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.car.Car;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.world.Fault;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** When the simulated LiDAR and cameras report. */
class SensorRenderingTest {
    private static final Track TRACK = Tracks.load("lvms");
    private static final Car CAR = CarFile.load("av21");

    private final Sensor camera = OpticalSensors.CAMERAS.get(0);
    private final Simulation simulation = new Simulation(new RaceSetup(
            TRACK,
            RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN),
            List.of(new Entrant("a", CAR)),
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
