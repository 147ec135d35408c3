package org.hotlap.maptools.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.MountEstimate;
import org.hotlap.localization.map.MountSearch;
import org.hotlap.localization.map.PosedSweep;
import org.hotlap.localization.map.Registration;
import org.hotlap.localization.map.SurfelMap;
import org.hotlap.localization.map.Sweep;

/** Registers some of a recording's sweeps to a map, which shows how much the map fixes and how each LiDAR is mounted. */
final class MapCheck {
    /** The distance between the sweeps that are kept, in metres. */
    private static final double SPACING = 10;

    /** How far the recorded pose may be from the map's, in metres. */
    private static final double TOLERANCE = 1;

    private final Map<Sensor, List<PosedSweep>> samples = new LinkedHashMap<>();

    void add(Sweep sweep, Pose car) {
        var kept = samples.computeIfAbsent(sweep.sensor(), sensor -> new ArrayList<>());
        if (kept.isEmpty()
                || Vector3.of(car)
                                .minus(Vector3.of(kept.get(kept.size() - 1).car()))
                                .length()
                        >= SPACING) {
            kept.add(new PosedSweep(sweep.thinned(), car));
        }
    }

    /** How each LiDAR is turned from its calibration, roughly. */
    Map<Sensor, Vector3> searchTurns() {
        var turns = new HashMap<Sensor, Vector3>();
        samples.forEach((lidar, kept) -> turns.put(lidar, MountSearch.turn(kept)));
        return turns;
    }

    /** Registration starts from these turns of the LiDARs. */
    List<LidarReport> against(SurfelMap map, Map<Sensor, Vector3> turns) {
        var registration = new Registration(map);
        var reports = new ArrayList<LidarReport>();
        samples.forEach((lidar, kept) -> {
            var estimate = new MountEstimate(Integer.MAX_VALUE);
            var turn = Rotation.about(turns.getOrDefault(lidar, Vector3.ZERO));
            int matching = 0;
            int complete = 0;
            for (var sample : kept) {
                var result = registration.register(sample.sweep(), turn.applyTo(sample.car()), TOLERANCE);
                if (result.matches()) {
                    estimate.add(result, sample.car());
                    matching++;
                    complete += result.complete() ? 1 : 0;
                }
            }
            reports.add(LidarReport.of(lidar, kept.size(), matching, complete, estimate));
        });
        return reports;
    }
}
