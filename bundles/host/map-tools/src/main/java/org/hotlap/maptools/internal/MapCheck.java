package org.hotlap.maptools.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.MountEstimate;
import org.hotlap.localization.map.Registration;
import org.hotlap.localization.map.SurfelMap;
import org.hotlap.localization.map.Sweep;

/** Registers some of a recording's sweeps to a map, which shows how much the map fixes and how each LiDAR is mounted. */
final class MapCheck {
    /** The distance between the sweeps that are kept, in metres. */
    private static final double SPACING = 10;

    /** How far the recorded pose may be from the map's, in metres. */
    private static final double TOLERANCE = 1;

    /** Of a LiDAR's sweeps, so many match the map, and so many fix every direction. */
    record Fit(Sensor lidar, int sweeps, int matching, int complete, MountEstimate mount) {}

    private record Sample(Sweep sweep, Pose car) {}

    private final Map<Sensor, List<Sample>> samples = new LinkedHashMap<>();

    void add(Sweep sweep, Pose car) {
        var kept = samples.computeIfAbsent(sweep.sensor(), sensor -> new ArrayList<>());
        if (kept.isEmpty()
                || Vector3.of(car)
                                .minus(Vector3.of(kept.get(kept.size() - 1).car()))
                                .length()
                        >= SPACING) {
            kept.add(new Sample(sweep.thinned(), car));
        }
    }

    List<Fit> against(SurfelMap map) {
        var registration = new Registration(map);
        var fits = new ArrayList<Fit>();
        samples.forEach((lidar, kept) -> {
            var estimate = new MountEstimate(Integer.MAX_VALUE);
            int matching = 0;
            int complete = 0;
            for (var sample : kept) {
                var result = registration.register(sample.sweep(), sample.car(), TOLERANCE);
                if (result.matches()) {
                    estimate.add(result, sample.car());
                    matching++;
                    complete += result.complete() ? 1 : 0;
                }
            }
            fits.add(new Fit(lidar, kept.size(), matching, complete, estimate));
        });
        return fits;
    }
}
