package org.hotlap.track.laps;

/**
 * A corner with its share of the lap, from before its braking zone to before the next one's. No share wraps past the
 * start line. Places are values of s, in metres.
 *
 * @param number from 1
 * @param entry where the road begins to turn
 * @param apex where it has turned through half of its angle
 * @param exit where it ends turning
 * @param angle in radians, positive to the left
 * @param sector from 1
 */
public record Corner(
        int number,
        String name,
        double from,
        double entry,
        double apex,
        double exit,
        double to,
        double angle,
        int sector) {
    /** Such as T3, whatever its name. */
    public String code() {
        return code(number);
    }

    static String code(int number) {
        return "T" + number;
    }

    Corner named(String other) {
        return new Corner(number, other, from, entry, apex, exit, to, angle, sector);
    }
}
