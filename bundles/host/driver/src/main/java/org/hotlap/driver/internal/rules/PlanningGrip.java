package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hotlap.api.Setup;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.car.dynamics.CrestLoad;
import org.hotlap.slots.journal.Zone;
import org.jspecify.annotations.Nullable;

/**
 * The grip by place that the planner is given: the cautious estimate, less for cold tyres, crests, zones, reserves and caution. None of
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

    private final CommittedGrip committed;
    private final double length;
    private final int cells;
    private final double[] zoneUse;

    private final GripReserve reserve;
    private final double[] crestLoad;
    private @Nullable GripMap estimated;
    private double scale;
    private double warmth;
    private boolean settled;
    private @Nullable GripMap given;

    PlanningGrip(Setup setup, double brakingCaution) {
        committed = CommittedGrip.of(setup);
        length = setup.track().length();
        cells = (int) Math.ceil(length / CELL);
        zoneUse = new double[cells];
        reserve = new GripReserve(setup, brakingCaution, cells, CELL);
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
        settled &= !reserve.follow(estimate.car());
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
            double wanted = stepped(reserve.leave(
                    Math.min(expected, warmth * crestLoad[i] * estimated.cautiousAt(map.centre(i)))
                            * zoneUse[i]
                            * caution,
                    i));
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

    private static double stepped(double grip) {
        return Math.max(1, Math.rint(grip * STEPS)) / STEPS;
    }
}
