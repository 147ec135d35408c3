package org.hotlap.driver.internal.estimation;

import java.util.stream.Stream;
import org.hotlap.api.Estimator;
import org.hotlap.api.Stage;
import org.hotlap.api.driving.Observations;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.safety.checks.EstimateCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares estimators. */
final class EstimatorContract implements SlotContract<Observations, Estimate> {
    private static final int MOST_MISSED = 200;

    @Override
    public Slot slot() {
        return Slot.ESTIMATOR;
    }

    @Override
    public boolean reads(Stage stage, Sensor sensor) {
        return ((Estimator) stage).reads(sensor);
    }

    @Override
    public Estimate call(Stage stage, Observations observations) {
        return ((Estimator) stage).estimate(observations);
    }

    @Override
    public Observations merge(Observations missed, Observations observations) {
        var all = Stream.concat(missed.samples().stream(), observations.samples().stream())
                .toList();
        return new Observations(all.subList(Math.max(0, all.size() - MOST_MISSED), all.size()), observations.learned());
    }

    @Override
    public @Nullable Rejection check(Observations observations, Estimate estimate) {
        return EstimateCheck.check(estimate);
    }

    @Override
    public void compare(Estimate inCharge, Estimate shadow, ShadowStatistics differences) {
        differences.add(
                "front_grip",
                inCharge.car().frontGrip().value() - shadow.car().frontGrip().value());
        differences.add(
                "rear_grip",
                inCharge.car().rearGrip().value() - shadow.car().rearGrip().value());
        differences.add(
                "steering_delay_s",
                inCharge.car().steeringDelay().value()
                        - shadow.car().steeringDelay().value());
    }
}
