package org.hotlap.api.driving;

/**
 * What the rules of racing ask of our car towards one nearby opponent. The car in front owns a turn, and may take any
 * line through it, unless the other is far enough alongside when it reaches the braking point.
 *
 * @param opponent its id
 * @param turn the one that the front car of the two is in, or else its next
 * @param owner of that turn; until it is decided, by the overlap as it is now
 * @param decided whether the front car has reached the turn's braking point
 * @param overlap how far the rear car's nose has to be ahead of the front car's tail to have a right to room, in metres
 * @param side on which the opponent is: 1 to our left, and −1 to our right
 * @param room to be left now between our outline and the track's edge on that side, in metres; zero if none is owed
 * @param mayDefend whether our car may now move off the race line, or go on doing so, to cover this opponent
 * @param mayPass whether our car may draw alongside this opponent here, or go on with a pass that it has begun
 */
public record RightOfWay(
        int opponent,
        Turn turn,
        Owner owner,
        boolean decided,
        double overlap,
        int side,
        double room,
        boolean mayDefend,
        boolean mayPass) {
    /** Who may choose the line through a turn. */
    public enum Owner {
        /** The opponent has to keep clear. */
        OURS,
        /** Our car has to keep clear. */
        THEIRS,
        /** Each leaves the other room, up to the exit. */
        SHARED
    }

    /**
     * A turn as the rules see it. Places are values of s, in metres.
     *
     * @param brakingPoint where a car on the race line begins to brake for it, or to turn if it need not brake
     * @param inside 1 for a left turn, and −1 for a right turn
     */
    public record Turn(double brakingPoint, double entry, double apex, double exit, int inside) {}
}
