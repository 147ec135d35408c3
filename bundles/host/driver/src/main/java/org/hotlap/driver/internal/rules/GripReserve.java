package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import org.hotlap.api.Setup;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.road.Line;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** The part of the cautious grip that is kept in hand for a car that is hard to control, or whose grip is in doubt. */
final class GripReserve {
    /** A reserve that moves by less than this is left as it is, since planners keep tables by the grip. */
    private static final double STEP = 0.01;

    private static final double MOST_FOR_DOUBT = 0.15;
    private static final double MOST_FOR_BRAKING = 0.35;

    /**
     * A car that oversteers needs grip to be steered back, most of all under braking. Its oversteer is the ratio of the axles'
     * yaw moments past the first figure, up to the second. Each unit keeps the third part in hand, and the last under braking.
     */
    private static final double BALANCED = 1.15;

    private static final double MOST_OVERSTEER = 0.5;
    private static final double PER_OVERSTEER = 0.15;
    private static final double BRAKING_PER_OVERSTEER = 0.2;

    /** A steering whose dead time is past this many seconds needs so much more in hand for each further one, to correct its late answers. */
    private static final double PROMPT = 0.06;

    private static final double PER_LATENESS = 0.4;

    /** Above this speed in m/s the yaw is ever less damped, and the reserves for lateness and for braking with oversteer grow with the square of the line's speed. */
    private static final double WELL_DAMPED = 50;

    /** On a fast straight, up to this many m/s² across, a car with less grip brakes up to so many seconds before the line does. */
    private static final double STRAIGHT = 8;

    private static final double EARLY = 1.5;

    private final double brakingCaution;
    private final double filedDelay;
    private final double filedMomentRatio;
    private final double[] speedFactor;

    /** From 0 to 1: how much of its grip the race line spends on braking. */
    private final double[] brakingShare;

    private double forBraking;
    private double forLateness;
    private double oversteer;

    /** For a lap of so many equal cells. A slower car brakes at other places than the line does, so each counts with {@code reach} metres to either side. */
    GripReserve(Setup setup, double brakingCaution, int cells, double reach) {
        this.brakingCaution = brakingCaution;
        filedDelay = setup.car().steering().delay();
        filedMomentRatio = new CarModel(setup.car()).yawMomentRatio(Demand.of(0, 0, 0), 0);
        double length = setup.track().length();
        brakingShare = new double[cells];
        Arrays.setAll(
                brakingShare, i -> brakingShare(setup.line(), i * length / cells, (i + 1) * length / cells, reach));
        speedFactor = new double[cells];
        Arrays.setAll(speedFactor, i -> Math.max(1, Math.pow(setup.line().speed(i * length / cells) / WELL_DAMPED, 2)));
    }

    /** Takes the newest estimate, and says whether that has moved a reserve. */
    boolean follow(CarEstimate car) {
        double doubt = Math.max(car.frontGrip().deviation(), car.rearGrip().deviation());
        double momentRatio = filedMomentRatio
                * car.frontStiffness().value()
                / car.rearStiffness().value();
        double oversteer = Maths.clamp(momentRatio - BALANCED, 0, MOST_OVERSTEER);
        double braking = Math.min(MOST_FOR_DOUBT, brakingCaution * doubt);
        double late =
                PER_LATENESS * Math.max(0, filedDelay + car.steeringDelay().value() - PROMPT);
        boolean moved = Math.abs(braking - forBraking) > STEP
                || Math.abs(late - forLateness) > STEP
                || BRAKING_PER_OVERSTEER * Math.abs(oversteer - this.oversteer) > STEP;
        if (moved) {
            forBraking = braking;
            forLateness = late;
            this.oversteer = oversteer;
        }
        return moved;
    }

    /** What the reserves leave of a cell's grip. */
    double leave(double grip, int cell) {
        double braking = Math.min(MOST_FOR_BRAKING, forBraking + BRAKING_PER_OVERSTEER * oversteer * speedFactor[cell]);
        return grip
                * (1 - forLateness * speedFactor[cell] - PER_OVERSTEER * oversteer)
                * (1 - braking * brakingShare[cell]);
    }

    private static double brakingShare(Line line, double from, double to, double reach) {
        double lateral = Math.abs(Math.pow(line.speed(to), 2) * line.curvature(to));
        double deceleration = deceleration(line, from - reach, to + reach);
        if (line.speed(to) > WELL_DAMPED && lateral < STRAIGHT) {
            double early = EARLY * line.speed(to);
            deceleration = Math.max(deceleration, deceleration(line, from + early / 2, to + early));
        }
        return deceleration > 0 ? deceleration / (Math.hypot(deceleration, lateral) + 1) : 0;
    }

    private static double deceleration(Line line, double from, double to) {
        return (Math.pow(line.speed(from), 2) - Math.pow(line.speed(to), 2)) / (2 * (to - from));
    }
}
