package org.hotlap.profile;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.files.Node;
import org.hotlap.sim.Start;
import org.hotlap.vehicle.calibration.FirstMetres;

/** Whether and how a profile's first car proves its calibration. */
final class FirstMetresConfig {
    static final String KEY = "first_metres";

    private static final double WIDEST_TOLERANCE_M = 10;
    private static final double FURTHEST_MARK_M = 100;

    private FirstMetresConfig() {}

    /**
     * Reads the key, which is a flag or a mapping. For a car that starts in its pit box, the box is the default mark.
     *
     * @param usual whether the car does so if the profile does not say
     */
    static Optional<FirstMetres> read(KeyScope scope, TrackSetup course, boolean usual, Start start) {
        var config = scope.find(KEY).filter(Node::isMapping);
        if (config.isEmpty() && !scope.find(KEY).map(Node::flag).orElse(usual)) {
            return Optional.empty();
        }
        config.ifPresent(node -> node.allowOnly("mark", "tolerance_m", "brake_test"));
        var box = course.track()
                .pitLane()
                .filter(lane -> start == Start.PIT)
                .map(lane -> lane.boxes().get(0));
        var mark = config.flatMap(node -> node.find("mark"));
        return Optional.of(new FirstMetres(
                mark.isEmpty() ? box : mark(mark.get(), course),
                config.flatMap(node -> node.find("tolerance_m"))
                        .map(node -> node.number(0.05, WIDEST_TOLERANCE_M))
                        .orElse(FirstMetres.USUAL.tolerance()),
                config.flatMap(node -> node.find("brake_test")).map(Node::flag).orElse(true)));
    }

    /** What reads back as the same settings. */
    static Object plain(Optional<FirstMetres> firstMetres) {
        return firstMetres
                .<Object>map(config -> new TreeMap<>(Map.of(
                        "mark",
                        config.mark()
                                .<Object>map(mark -> new TreeMap<>(Map.of("s_m", mark.s(), "d_m", mark.d())))
                                .orElse("none"),
                        "tolerance_m",
                        config.tolerance(),
                        "brake_test",
                        config.brakeTest())))
                .orElse(false);
    }

    private static Optional<RoadPoint> mark(Node node, TrackSetup course) {
        if (!node.isMapping() && node.word().equals("none")) {
            return Optional.empty();
        }
        node.allowOnly("s_m", "d_m");
        var track = course.track();
        // It may be in the pit lane, or beside a track that has none.
        return Optional.of(new RoadPoint(
                node.get("s_m").number(-track.length(), 2 * track.length()),
                node.find("d_m")
                        .map(d -> d.number(-FURTHEST_MARK_M, FURTHEST_MARK_M))
                        .orElse(0.0)));
    }
}
