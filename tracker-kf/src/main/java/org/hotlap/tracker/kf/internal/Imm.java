package org.hotlap.tracker.kf.internal;

/**
 * Two filters on one car, as interacting multiple models. The steady one gives a smooth velocity while the car holds
 * its line, and the agile one takes over within a few scans when it brakes or swerves.
 *
 * @param agileShare the probability that the car is manoeuvring
 */
record Imm(GaussianState steady, GaussianState agile, double agileShare) {
    /** How often a steady car starts a manoeuvre, and how often one ends, in 1/s. */
    private static final double STARTS = 0.3;

    private static final double ENDS = 1.5;
    /** The share that holds when nothing is known. */
    private static final double USUAL_SHARE = STARTS / (STARTS + ENDS);
    /** Neither mode is ever ruled out. */
    private static final double LEAST_SHARE = 1e-4;

    static Imm of(GaussianState first) {
        return new Imm(first, first, USUAL_SHARE);
    }

    GaussianState merged() {
        return steady.blended(agile, agileShare);
    }

    /** After the car has had some seconds in which to change its mode. */
    Imm mixed(double seconds) {
        double redrawn = 1 - Math.exp(-(STARTS + ENDS) * seconds);
        double started = (1 - agileShare) * redrawn * USUAL_SHARE;
        double ended = agileShare * redrawn * (1 - USUAL_SHARE);
        double share = agileShare + started - ended;
        return new Imm(steady.blended(agile, ended / (1 - share)), agile.blended(steady, started / share), share);
    }

    /** After a measurement of the position or the velocity. */
    Imm corrected(int part, Measurement measured) {
        var ofSteady = steady.innovation(part, measured);
        var ofAgile = agile.innovation(part, measured);
        double oddsOfSteady = (1 - agileShare) / agileShare * Math.exp((ofAgile.cost() - ofSteady.cost()) / 2);
        double share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, 1 / (1 + oddsOfSteady)));
        return new Imm(steady.corrected(part, ofSteady), agile.corrected(part, ofAgile), share);
    }
}
