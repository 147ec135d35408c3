package org.hotlap.slots.journal;

import java.util.List;
import org.hotlap.files.Node;
import org.hotlap.track.laps.Corners;

/** Reads a list of zones. */
public final class ZoneReader {
    private static final int MAX_ZONES = 200;

    private static final double LEAST_GRIP_USE = 0.3;
    private static final double LEAST_SPEED_MPS = 1;

    private static final double MOST_SPEED_MPS = 200;

    private ZoneReader() {}

    public static List<Zone> read(Node list, Corners corners) {
        if (list.items().size() > MAX_ZONES) {
            throw list.error("past the limit of " + MAX_ZONES + " zones.");
        }
        return list.items().stream().map(node -> zone(node, corners)).toList();
    }

    private static Zone zone(Node node, Corners corners) {
        node.allowOnly("corner", "from_s_m", "to_s_m", "speed_limit_mps", "grip_use");
        var limit = node.find("speed_limit_mps").map(value -> value.number(LEAST_SPEED_MPS, MOST_SPEED_MPS));
        var use = node.find("grip_use").map(value -> value.number(LEAST_GRIP_USE, 1));
        if (limit.isEmpty() && use.isEmpty()) {
            throw node.error("a zone needs speed_limit_mps, grip_use or both.");
        }
        var named = node.find("corner");
        if (named.isPresent()) {
            if (node.find("from_s_m").or(() -> node.find("to_s_m")).isPresent()) {
                throw node.error("give a corner, or from_s_m and to_s_m, but not both.");
            }
            var corner = named.get().blaming(() -> corners.get(named.get().text()));
            return new Zone(corner.entry(), corner.exit(), limit.orElse(null), use.orElse(1.0));
        }
        double lapLength = Math.ceil(corners.track().length());
        return new Zone(
                node.get("from_s_m").number(0, lapLength),
                node.get("to_s_m").number(0, lapLength),
                limit.orElse(null),
                use.orElse(1.0));
    }
}
