package org.hotlap.pitwall.telemetry;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.hotlap.slots.journal.Zone;
import org.hotlap.track.laps.Corner;
import org.hotlap.track.laps.Corners;
import org.jspecify.annotations.Nullable;

/** A zone by the keys of a profile, with its corner's name, or else its stretch. */
record ZoneTelemetry(
        String name,
        @JsonProperty("from_s_m") double from,
        @JsonProperty("to_s_m") double to,
        @Nullable Double speedLimitMps,
        double gripUse) {
    static ZoneTelemetry of(Zone zone, Corners corners) {
        String name = corners.all().stream()
                .filter(corner -> corner.entry() == zone.fromSM() && corner.exit() == zone.toSM())
                .map(Corner::name)
                .findFirst()
                .orElse(Math.round(zone.fromSM()) + "–" + Math.round(zone.toSM()) + " m");
        return new ZoneTelemetry(name, zone.fromSM(), zone.toSM(), zone.speedLimitMps(), zone.gripUse());
    }
}
