package org.hotlap.sim.stewards;

/** Two cars' order on the road: who is overtaking whom, and when that is complete. */
final class OvertakeTracker {
    /** How long a car has to stay a length ahead, in seconds. */
    static final double HOLD = 2;

    /** Further apart than this many metres, the order round a closed track says nothing. */
    private static final double APART = 150;

    private int leader;
    private int lastClear;
    private boolean wasClear;
    private double clearSince = Double.NaN;
    boolean touched;

    /** Whether the rules allowed a pass when the rear car last drew alongside. */
    boolean begunLegally = true;

    /** The lap and the s of the car that is taking the lead, when it got clear. */
    int clearLap;

    double clearS;

    /**
     * Takes the first car's lead over the second, from centre to centre.
     *
     * @return 1 if the first car has just completed an overtake, −1 if the second has, and otherwise 0
     */
    int observe(double time, double lead, double carLength) {
        int clear = lead >= carLength ? 1 : lead <= -carLength ? -1 : 0;
        wasClear = clear != 0;
        if (clear != 0) {
            lastClear = clear;
        }
        if (leader == 0 || (Math.abs(lead) > APART && Double.isNaN(clearSince))) {
            leader = clear;
        }
        if (clear == 0 || clear == leader) {
            clearSince = Double.NaN;
        } else if (Double.isNaN(clearSince)) {
            clearSince = time;
        } else if (time - clearSince >= HOLD) {
            leader = clear;
            clearSince = Double.NaN;
            return clear;
        }
        return 0;
    }

    /** Whether the one that is taking the lead got clear at this time. */
    boolean gotClearAt(double time) {
        return clearSince == time;
    }

    /** Whether a lead that is yet to be observed is the first at which the rear car overlaps the leader. */
    boolean isDrawingAlongside(double lead, double carLength) {
        return wasClear && lastClear == leader && Math.abs(lead) < carLength;
    }

    /** Whether the first car is the overtaking one: it was behind when they were last a length apart. */
    boolean firstIsOvertaking() {
        return lastClear < 0;
    }
}
