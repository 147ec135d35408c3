package org.hotlap.sim.competition;

import java.util.Optional;

/** Judges one attempt, from the moment that the green flag waves. */
final class PassJudge {
    /** The lead that completes a pass, from the attacker's tail to the defender's nose, in metres. */
    static final double CLEAR = 30;
    /** The laps that the attacker has for that, and then for closing the door. */
    private static final double LAPS = 2;

    private static final double DOOR_LAPS = 0.5;
    /** The least room beside the defender until the pass is complete, in metres. */
    private static final double LEAST_BESIDE = 1;
    /** How much faster than the round's speed the defender may go, in m/s. */
    private static final double SPEED_TOLERANCE = 2;

    /** How an attempt ended. */
    record Verdict(boolean passed, String reason) {}

    private final double lapLength;
    private final double roundSpeed;
    private double deadline;
    private boolean clear;

    PassJudge(double lapLength, double roundSpeed, Competitor defender) {
        this.lapLength = lapLength;
        this.roundSpeed = roundSpeed;
        deadline = defender.distance() + LAPS * lapLength;
    }

    /** The verdict, once there is one. */
    Optional<Verdict> watch(Competitor attacker, Competitor defender) {
        if (!clear && attacker.lead(defender) >= CLEAR) {
            clear = true;
            deadline = defender.distance() + DOOR_LAPS * lapLength;
        }
        if (attacker.offTrack()) {
            return verdict(false, "it left the track");
        } else if (defender.offTrack() || !defender.inside()) {
            return verdict(true, "awarded: the defender left the inside lane");
        } else if (defender.speed() > roundSpeed + SPEED_TOLERANCE) {
            return verdict(true, "awarded: the defender exceeded the round's speed");
        } else if (!clear && defender.lead(attacker) < 0 && attacker.beside(defender) < LEAST_BESIDE) {
            return verdict(false, "it came within 1 m of the defender's path before it was 30 m ahead");
        } else if (clear && attacker.inside() && attacker.lead(defender) >= CLEAR) {
            return verdict(true, "30 m ahead, and the door closed");
        } else if (defender.distance() > deadline) {
            return verdict(false, clear ? "it did not close the door" : "it was not 30 m ahead within two laps");
        }
        return Optional.empty();
    }

    private static Optional<Verdict> verdict(boolean passed, String reason) {
        return Optional.of(new Verdict(passed, reason));
    }
}
