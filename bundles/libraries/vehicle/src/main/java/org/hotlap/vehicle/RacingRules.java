package org.hotlap.vehicle;

import java.util.List;

/**
 * The rules of racing, as the organiser publishes them. The driver and the stewards each apply them with their own code.
 *
 * @param overlap the part of a car's length by which it has to be alongside to have a right to room
 * @param room that has to be left for such a car, in widths of a car
 * @param defensiveMoves how many a car may make on one straight
 * @param passingZones where a pass may begin; empty for anywhere
 * @param penalty added to a car's race time for each offence, in seconds
 */
public record RacingRules(
        double overlap, double room, int defensiveMoves, List<PassingZone> passingZones, double penalty) {
    /** Offences are listed, and cost no time. */
    public static final RacingRules USUAL = new RacingRules(0.5, 1, 1, List.of(), 0);

    /** A move is defensive if a car is less than this many seconds behind. */
    public static final double DEFENDING_RANGE = 1;

    /** A car with less than this part of the race line's speed is not racing, and may be passed anywhere. */
    public static final double RACING_PACE = 0.6;

    public RacingRules {
        passingZones = List.copyOf(passingZones);
    }

    /** From one s to another, in metres. It wraps past the line if it ends before it begins. */
    public record PassingZone(double from, double to) {}

    /** Whether a pass may begin at an s within the lap. */
    public boolean allowsPassAt(double s) {
        for (var zone : passingZones) {
            if (zone.from <= zone.to ? s >= zone.from && s <= zone.to : s >= zone.from || s <= zone.to) {
                return true;
            }
        }
        return passingZones.isEmpty();
    }
}
