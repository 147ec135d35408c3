package org.hotlap.pitwall.telemetry;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.hotlap.slots.journal.Zone;
import org.hotlap.track.laps.Corner;
import org.hotlap.track.laps.Corners;

/** A zone by the keys of a profile, with its corner's name, or else its stretch. */
record ZoneTelemetry(String name, @JsonUnwrapped Zone zone) {
    static ZoneTelemetry of(Zone zone, Corners corners) {
        String name = corners.all().stream()
                .filter(corner -> corner.entry() == zone.start() && corner.exit() == zone.end())
                .map(Corner::name)
                .findFirst()
                .orElse(Math.round(zone.start()) + "–" + Math.round(zone.end()) + " m");
        return new ZoneTelemetry(name, zone);
    }
}
