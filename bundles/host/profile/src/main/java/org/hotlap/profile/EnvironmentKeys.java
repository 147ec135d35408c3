package org.hotlap.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.sim.world.Environment;
import org.hotlap.sim.world.SurfacePatch;

/** Reads and writes the keys {@code surface} and {@code wind}. */
final class EnvironmentKeys {
    static final List<String> KEYS = List.of("surface", "wind", FamilyReader.KEY);
    static final double LEAST_GRIP = 0.05;

    private static final double MOST_GRIP = 2;
    private static final int MAX_PATCHES = 200;
    private static final double MAX_OFFSET_M = 1000;
    private static final double MAX_TIME_S = 1e7;
    private static final double MAX_WIND_MPS = 40;

    private EnvironmentKeys() {}

    /** What the profile states, and the slippery stretch that its family draws. */
    static Environment read(KeyScope scope, Track track) {
        var patches = new ArrayList<SurfacePatch>();
        scope.find("surface").ifPresent(list -> {
            if (list.items().size() > MAX_PATCHES) {
                throw list.error("past the limit of " + MAX_PATCHES + " patches.");
            }
            list.items().forEach(item -> patches.add(patch(item, track)));
        });
        FamilyReader.read(scope)
                .map(family -> family.stretch(track, Profile.seed(scope)))
                .filter(stretch -> stretch.grip() != 1)
                .ifPresent(patches::add);
        var wind = scope.find("wind");
        wind.ifPresent(node -> node.allowOnly("speed_mps", "from_deg"));
        return new Environment(
                patches,
                wind.map(node -> node.get("speed_mps").number(0, MAX_WIND_MPS)).orElse(0.0),
                wind.map(node -> node.get("from_deg").number(0, 360)).orElse(0.0));
    }

    /** The keys that read back as this environment. */
    static Map<String, Object> plain(Environment environment) {
        var keys = new LinkedHashMap<String, Object>();
        if (!environment.surface().isEmpty()) {
            keys.put(
                    "surface",
                    environment.surface().stream().map(EnvironmentKeys::plain).toList());
        }
        if (environment.windSpeed() > 0) {
            keys.put(
                    "wind",
                    new TreeMap<>(
                            Map.of("speed_mps", environment.windSpeed(), "from_deg", environment.windFromDegrees())));
        }
        return keys;
    }

    private static Map<String, Double> plain(SurfacePatch patch) {
        var keys = new TreeMap<>(Map.of(
                "from_s_m", patch.fromS(),
                "to_s_m", patch.toS(),
                "from_d_m", patch.fromD(),
                "to_d_m", patch.toD(),
                "grip", patch.grip(),
                "at_s", patch.start(),
                "for_s", patch.duration(),
                "ramp_s", patch.ramp()));
        keys.values().removeIf(value -> value.isInfinite());
        return keys;
    }

    private static SurfacePatch patch(Node node, Track track) {
        node.allowOnly("from_s_m", "to_s_m", "from_d_m", "to_d_m", "grip", "at_s", "for_s", "ramp_s");
        double lap = Math.ceil(track.length());
        double fromD = number(node, "from_d_m", -MAX_OFFSET_M, MAX_OFFSET_M, Double.NEGATIVE_INFINITY);
        return new SurfacePatch(
                number(node, "from_s_m", 0, lap, 0),
                number(node, "to_s_m", 0, lap, lap),
                fromD,
                number(node, "to_d_m", Math.max(fromD, -MAX_OFFSET_M), MAX_OFFSET_M, Double.POSITIVE_INFINITY),
                node.get("grip").number(LEAST_GRIP, MOST_GRIP),
                number(node, "at_s", 0, MAX_TIME_S, 0),
                number(node, "for_s", 0, MAX_TIME_S, Double.POSITIVE_INFINITY),
                number(node, "ramp_s", 0, MAX_TIME_S, 0));
    }

    private static double number(Node node, String key, double min, double max, double otherwise) {
        return node.find(key).map(value -> value.number(min, max)).orElse(otherwise);
    }
}
