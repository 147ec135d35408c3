package org.hotlap.profile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.vehicle.RacingRules;

/** Reads and writes the rules of racing in the mapping {@code rules}. */
final class RacingRulesReader {
    static final List<String> KEYS = List.of("overlap", "room", "defensive_moves", "passing_zones", "penalty_s");
    private static final double MOST_ROOM = 3;
    private static final int MOST_MOVES = 10;
    private static final int MOST_ZONES = 100;
    private static final double LONGEST_PENALTY_S = 600;

    private RacingRulesReader() {}

    static RacingRules read(Node rules, Track track) {
        var usual = RacingRules.USUAL;
        return new RacingRules(
                rules.find("overlap").map(node -> node.number(0, 1)).orElse(usual.overlap()),
                rules.find("room").map(node -> node.number(1, MOST_ROOM)).orElse(usual.room()),
                rules.find("defensive_moves")
                        .map(node -> node.integer(0, MOST_MOVES))
                        .orElse(usual.defensiveMoves()),
                rules.find("passing_zones").map(node -> zones(node, track)).orElse(usual.passingZones()),
                rules.find("penalty_s")
                        .map(node -> node.number(0, LONGEST_PENALTY_S))
                        .orElse(usual.penalty()));
    }

    /** The keys that read back as these rules. */
    static Map<String, Object> plain(RacingRules rules) {
        return Map.of(
                "overlap",
                rules.overlap(),
                "room",
                rules.room(),
                "defensive_moves",
                rules.defensiveMoves(),
                "passing_zones",
                rules.passingZones().stream()
                        .map(zone -> new TreeMap<>(Map.of("from_s_m", zone.from(), "to_s_m", zone.to())))
                        .toList(),
                "penalty_s",
                rules.penalty());
    }

    private static List<RacingRules.PassingZone> zones(Node list, Track track) {
        if (list.items().size() > MOST_ZONES) {
            throw list.error("past the limit of " + MOST_ZONES + " passing zones.");
        }
        return list.items().stream()
                .map(node -> zone(node, Math.ceil(track.length())))
                .toList();
    }

    private static RacingRules.PassingZone zone(Node node, double lapLength) {
        node.allowOnly("from_s_m", "to_s_m");
        var zone = new RacingRules.PassingZone(
                node.get("from_s_m").number(0, lapLength), node.get("to_s_m").number(0, lapLength));
        if (zone.from() == zone.to()) {
            throw node.error("this passing zone has no length. Give it another end.");
        }
        return zone;
    }
}
