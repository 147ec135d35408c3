package org.hotlap.driver;

import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;

/** How far the car file may be wrong. The pace starts at the cautious end of that, and rises with evidence. */
public enum Pace {
    /** The car file is close. */
    TRUST(0.04, 0.95, 0.3, 0.2, 0.03, 0.003, 0.1),

    /** The car file may be far out, and some of the road slippery. */
    LEARN(0.14, 0.68, 1.25, 1, 0.05, 0.01, 0.35);

    private static final double DELAY_DEVIATION = 0.05;

    /** Nobody knows the cornering stiffness well, and the first turn shows it. */
    private static final double STIFFNESS_DEVIATION = 0.4;

    private final double gripDeviation;
    private final double cautiousGrip;
    private final double stiffnessCaution;
    private final double brakingCaution;
    private final double gainDeviation;
    private final double offsetDeviation;
    private final double forceDeviation;

    Pace(
            double gripDeviation,
            double cautiousGrip,
            double stiffnessCaution,
            double brakingCaution,
            double gainDeviation,
            double offsetDeviation,
            double forceDeviation) {
        this.gripDeviation = gripDeviation;
        this.cautiousGrip = cautiousGrip;
        this.stiffnessCaution = stiffnessCaution;
        this.brakingCaution = brakingCaution;
        this.gainDeviation = gainDeviation;
        this.offsetDeviation = offsetDeviation;
        this.forceDeviation = forceDeviation;
    }

    /** By how many deviations of each axle's stiffness the car is feared to be less stable than estimated. */
    public double stiffnessCaution() {
        return stiffnessCaution;
    }

    /** How many deviations of the grip are kept in hand under braking, where a shortfall adds up until the turn. */
    public double brakingCaution() {
        return brakingCaution;
    }

    /** What is known before the car has moved. */
    public Estimate prior() {
        var grip = new Uncertain(1, gripDeviation);
        var stiffness = new Uncertain(1, STIFFNESS_DEVIATION);
        var force = new Uncertain(1, forceDeviation);
        return new Estimate(
                new CarEstimate(
                        grip,
                        grip,
                        stiffness,
                        stiffness,
                        new Uncertain(0, DELAY_DEVIATION),
                        new Uncertain(1, gainDeviation),
                        new Uncertain(0, offsetDeviation),
                        force,
                        force,
                        force),
                new GripMap(1, new double[] {1}, new double[] {cautiousGrip}),
                1);
    }
}
