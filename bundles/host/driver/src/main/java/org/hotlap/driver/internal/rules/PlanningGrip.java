package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hotlap.api.Setup;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.road.Line;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.CrestLoad;
import org.hotlap.slots.journal.Zone;
import org.jspecify.annotations.Nullable;

/**
 * The grip by place that the planner is given: the cautious estimate, less for cold tyres, crests, zones, slow steering and caution. None of
 * these takes away grip that the car is already committed to. Nor does evidence of less grip: a plan for
 * less than the car needs leaves the road for certain, and the evidence may be wrong.
 */
final class PlanningGrip {
    /** The length of a cell in metres, where the estimate has none shorter. */
    private static final double CELL = 20;

    /** The car can be committed to the road that it covers in this many seconds. */
    private static final double COMMITMENT = 7;

    /** Planners keep tables by the grip, so it moves in steps. */
    private static final double STEPS = 100;

    /** A plan may recover with this factor on the grip that the car is committed to. */
    private static final double SURPLUS = 1.08;

    private static final double MOST_BRAKING_RESERVE = 0.12;

    /**
     * A car that oversteers needs grip to be steered back, most of all under braking. Its oversteer is the ratio of the axles'
     * yaw moments past the first figure, up to the second. Each unit keeps the third part in hand, and the last under braking.
     */
    private static final double BALANCED = 1.15;

    private static final double MOST_OVERSTEER = 0.5;
    private static final double OVERSTEER_RESERVE = 0.15;
    private static final double OVERSTEER_BRAKING_RESERVE = 0.2;

    /** A steering whose dead time is past this many seconds needs so much more of the grip in hand for each further one, to correct its late answers. */
    private static final double PROMPT = 0.06;

    private static final double LATE_RESERVE = 0.4;

    /** Above this speed in m/s the yaw is ever less damped, and that reserve grows with the square of the line's speed. */
    private static final double WELL_DAMPED = 50;

    private final CommittedGrip committed;
    private final double length;
    private final int cells;
    private final double[] zoneUse;

    /** From 0 to 1: how much of its grip the race line spends on braking. */
    private final double[] braking;

    private final double brakingCaution;
    private double reserve;
    private final double filedDelay;
    private final double filedMomentRatio;
    private double lateReserve;
    private double oversteerReserve;
    private final double[] lateFactor;
    private final double[] crestLoad;
    private @Nullable GripMap estimated;
    private double scale;
    private double warmth;
    private boolean settled;
    private @Nullable GripMap given;

    PlanningGrip(Setup setup, double brakingCaution) {
        this.brakingCaution = brakingCaution;
        filedDelay = setup.car().steering().delay();
        var model = new CarModel(setup.car());
        var body = setup.car().body();
        var atRest = Demand.of(0, 0, 0);
        filedMomentRatio = body.toFrontAxle()
                * model.front(atRest, 0).corneringStiffness()
                / (body.toRearAxle() * model.rear(atRest, 0).corneringStiffness());
        committed = CommittedGrip.of(setup);
        length = setup.track().length();
        cells = (int) Math.ceil(length / CELL);
        zoneUse = new double[cells];
        braking = new double[cells];
        Arrays.setAll(braking, i -> brakingShare(setup.line(), i * length / cells, (i + 1) * length / cells));
        lateFactor = new double[cells];
        Arrays.setAll(lateFactor, i -> Math.max(1, Math.pow(setup.line().speed(i * length / cells) / WELL_DAMPED, 2)));
        crestLoad = new double[cells];
        Arrays.setAll(
                crestLoad,
                i -> DoubleStream.of(0.25, 0.75)
                        .map(part -> (i + part) * length / cells)
                        .map(s -> CrestLoad.left(
                                setup.car(), setup.track(), s, setup.line().speed(s)))
                        .average()
                        .orElseThrow());
    }

    void setZones(List<Zone> zones) {
        Arrays.setAll(
                zoneUse,
                i -> zones.stream()
                        .filter(zone -> zone.overlaps(i * length / cells, (i + 1) * length / cells))
                        .mapToDouble(Zone::gripUse)
                        .reduce(1, Math::min));
        settled = false;
    }

    /** The same object for as long as nothing changes. {@code caution} is the part of the grip that orders leave. */
    @SuppressWarnings("ReferenceEquality") // a map is the same object until it changes
    GripMap update(Estimate estimate, double caution, double s, double speed) {
        var before = given;
        double doubt = Math.max(
                estimate.car().frontGrip().deviation(),
                estimate.car().rearGrip().deviation());
        double momentRatio = filedMomentRatio
                * estimate.car().frontStiffness().value()
                / estimate.car().rearStiffness().value();
        double oversteer = Maths.clamp(momentRatio - BALANCED, 0, MOST_OVERSTEER);
        double wantedReserve =
                Math.min(MOST_BRAKING_RESERVE, brakingCaution * doubt) + OVERSTEER_BRAKING_RESERVE * oversteer;
        double wantedLate = LATE_RESERVE
                * Math.max(0, filedDelay + estimate.car().steeringDelay().value() - PROMPT);
        if (Math.abs(wantedReserve - reserve) > 1 / STEPS
                || Math.abs(wantedLate - lateReserve) > 1 / STEPS
                || Math.abs(OVERSTEER_RESERVE * oversteer - oversteerReserve) > 1 / STEPS) {
            oversteerReserve = OVERSTEER_RESERVE * oversteer;
            reserve = wantedReserve;
            lateReserve = wantedLate;
            settled = false;
        }
        if (before != null
                && settled
                && estimate.grip() == estimated
                && estimate.warmth() == warmth
                && caution == scale) {
            return before;
        }
        estimated = estimate.grip();
        warmth = estimate.warmth();
        scale = caution;
        settled = true;
        var map = new GripMap(length, new double[cells], new double[cells]);
        double needed = committed.at(s, speed);
        int here = map.cell(s);
        for (int i = 0; i < cells; i++) {
            double expected = warmth * crestLoad[i] * estimated.expectedAt(map.centre(i));
            double wanted = stepped(Math.min(expected, warmth * crestLoad[i] * estimated.cautiousAt(map.centre(i)))
                    * zoneUse[i]
                    * caution
                    * (1 - lateReserve * lateFactor[i] - oversteerReserve)
                    * (1 - reserve * braking[i]));
            boolean near = (Math.floorMod(i - here, cells) - 1) * length / cells < COMMITMENT * speed;
            double floor = before == null || !near ? 0 : stepped(Math.min(needed, before.cautious()[i]));
            settled &= floor <= wanted;
            map.expected()[i] =
                    Math.max(expected, Math.min(floor * SURPLUS, before == null ? 0 : before.expected()[i]));
            map.cautious()[i] = Math.max(wanted, floor);
        }
        boolean same = before != null
                && Arrays.equals(before.cautious(), map.cautious())
                && Arrays.equals(before.expected(), map.expected());
        given = same && before != null ? before : map;
        return given;
    }

    /** A slower car brakes at other places than the line does, so a stretch counts with its neighbours. */
    private static double brakingShare(Line line, double from, double to) {
        double before = line.speed(from - CELL);
        double after = line.speed(to + CELL);
        double deceleration = (before * before - after * after) / (2 * (to - from + 2 * CELL));
        double lateral = Math.pow(line.speed(to), 2) * line.curvature(to);
        return deceleration > 0 ? deceleration / (Math.hypot(deceleration, lateral) + 1) : 0;
    }

    private static double stepped(double grip) {
        return Math.max(1, Math.rint(grip * STEPS)) / STEPS;
    }
}
