package org.hotlap.driver.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.Observations;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;
import org.jspecify.annotations.Nullable;

/** Gives every tick to the estimator, and keeps what has been learned, so that it survives a swap. */
public final class EstimationStage {
    /** The estimator's turn comes after the planner's, which spreads the work over the ticks. */
    private static final int PHASE = 3;

    /** The moves of each value of a {@link CarEstimate} that are worth new models. Grip has its own way in. */
    private static final double[] STEPS = {0.05, 0.05, 0.03, 0.03, 0.005, 0.01, 0.0005, 0.03, 0.03, 0.1};

    /** A stalled engine neither drives nor drags. */
    private static final Uncertain STALLED = new Uncertain(0.01, 0);

    /** Both axles are never at their peak together, so the grip is this factor above the mean of what they use. */
    private static final double SURPLUS = 1.04;

    /** In a fast turn the gate counts on the expected grip up to this factor on the cautious one. Past it, the wider the doubt, the less it does. */
    private static final double MOST_UNPROVEN = 1.1;

    /** A turn is fast from the first speed in m/s, and in full from the second and this many m/s² across. */
    private static final double SLOW = 30;

    private static final double FAST = 50;
    private static final double TURNING = 5;

    /** The time constant with which that use is smoothed, in seconds. */
    private static final double SMOOTHING = 0.2;

    private final SlotRunner<Observations, Estimate> estimator;
    private final List<Observations.Sample> samples = new ArrayList<>();
    private final CarModel model;
    private double cornering;
    private Estimate learned;
    private Estimate newest;
    private CarEstimate held;

    public EstimationStage(SlotContext context, SlotSet slots, Estimate prior) {
        estimator = slots.add(new EstimatorContract());
        context.listen(Sensor.Kind.WHEELS);
        model = new CarModel(context.setup().car());
        learned = prior;
        newest = prior;
        held = prior.car();
    }

    public void ask(TickData tick) {
        if (tick.car == null || tick.chassisReport == null) {
            return;
        }
        var readings = new ArrayList<Reading>(tick.readings.fresh());
        readings.removeIf(Scan.class::isInstance);
        samples.add(new Observations.Sample(
                tick.car, tick.place, tick.chassisReport, tick.sent == null ? tick.applied : tick.sent, readings));
        if (tick.number % Slot.ESTIMATOR.timing().period() == PHASE || tick.number == 0) {
            estimator.ask(new Observations(samples, learned));
            samples.clear();
        }
    }

    public void take(TickData tick) {
        var fresh = estimator.take();
        if (fresh != null) {
            newest = fresh;
            learned = fresh.car().frontGrip().deviation() > 0 ? fresh : learned;
            held = steadied(held, fresh.car());
        }
        tick.estimate = newest;
        tick.carEstimate = tick.engineStalled ? held.withDriveForce(STALLED) : held;
        double expected = newest.warmth() * newest.grip().expectedAt(tick.place.s());
        double proven = Math.max(gripShown(tick.car), tick.givenGrip > expected ? tick.recoveryGrip : tick.givenGrip);
        tick.grip = Math.max(expected, proven);
        double cautious = newest.warmth() * newest.grip().cautiousAt(tick.place.s());
        double doubted = Maths.clamp(2 * MOST_UNPROVEN * cautious - expected, Math.min(cautious, expected), expected);
        tick.gateGrip = Math.max(expected + fastTurn(tick.car) * (doubted - expected), proven);
    }

    /** From 0 to 1. In a fast turn too much braking ends in a spin. Elsewhere the wheels show it in time, and too little is the danger. */
    private static double fastTurn(@Nullable CarState car) {
        return car == null
                ? 0
                : Maths.clamp((car.speed() - SLOW) / (FAST - SLOW), 0, 1) * Math.min(1, Math.abs(car.ay()) / TURNING);
    }

    /** A car has at least the grip that it is cornering with, whatever the estimate says. */
    private double gripShown(@Nullable CarState car) {
        if (car != null) {
            var demand = Demand.of(car.speed(), car.ay(), -car.pose().roll());
            double use = Math.abs(model.frontForce(demand) + model.rearForce(demand))
                    / (model.front(demand, 0).lateralPeak()
                            + model.rear(demand, 0).lateralPeak()
                            + 1);
            cornering += (use - cornering) * Tick.PERIOD / SMOOTHING;
        }
        return SURPLUS * cornering;
    }

    /** The last estimate that had any uncertainty. */
    public Estimate learned() {
        return learned;
    }

    private static CarEstimate steadied(CarEstimate held, CarEstimate fresh) {
        var values = new ArrayList<>(held.values());
        var wanted = fresh.values();
        boolean moved = false;
        for (int i = 0; i < STEPS.length; i++) {
            var old = values.get(i);
            if (Math.abs(wanted.get(i).value() - old.value()) > STEPS[i]
                    || Math.abs(wanted.get(i).deviation() - old.deviation())
                            > Math.max(STEPS[i], old.deviation() / 2)) {
                values.set(i, wanted.get(i));
                moved = true;
            }
        }
        return moved ? CarEstimate.of(values) : held;
    }
}
