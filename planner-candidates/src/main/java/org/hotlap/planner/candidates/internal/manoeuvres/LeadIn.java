package org.hotlap.planner.candidates.internal.manoeuvres;

/**
 * A shift that first goes on turning as the steering has been told to, for as long as that needs to answer.
 *
 * @param force the offset's second derivative during the lead-in
 * @param lead the lead-in's length, in metres
 */
record LeadIn(double offset, double rate, double force, double lead, LateralProfile then) implements LateralProfile {
    @Override
    public double length() {
        return lead + then.length();
    }

    @Override
    public double offsetAt(double x) {
        return x < lead ? offset + x * (rate + force * x / 2) : then.offsetAt(x - lead);
    }

    @Override
    public double rateAt(double x) {
        return x < lead ? rate + force * x : then.rateAt(x - lead);
    }
}
