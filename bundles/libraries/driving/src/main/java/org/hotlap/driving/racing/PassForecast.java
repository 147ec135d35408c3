package org.hotlap.driving.racing;

/**
 * What an attack on the car ahead would come to, on the next straight and into the turn that ends it.
 *
 * @param target that car's id
 * @param onStraight whether the cars are on that straight
 * @param pullOutDue whether ours would have to leave the slipstream now, and may
 * @param inside the side of the inside of the turn, 1 for the left
 * @param error by how many metres a margin may be wrong
 * @param pushed with what is left of push-to-pass; the same as {@code unaided} if nothing is
 */
public record PassForecast(
        int target, boolean onStraight, boolean pullOutDue, int inside, double error, Attempt unaided, Attempt pushed) {
    /**
     * One way to attack.
     *
     * @param margin by how many metres ours gets further than it must for a right to room; negative if it fails
     * @param hold for how many seconds it holds back first, for the best run-up
     */
    public record Attempt(double margin, double hold) {}
}
