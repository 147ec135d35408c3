package org.hotlap.driver.internal.handover;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pairs the answers that the strategy in charge and its shadow gave at the same tick. */
final class Shadowing<I, O> {
    private final Duty<I, O> duty;
    private final Differences differences;
    private @Nullable Call<I, O> ofInCharge;
    private @Nullable Call<I, O> ofShadow;

    Shadowing(Duty<I, O> duty, Differences differences) {
        this.duty = duty;
        this.differences = differences;
    }

    void inChargeAnswered(Call<I, O> call) {
        ofInCharge = call;
        compare();
    }

    void shadowAnswered(Call<I, O> call, boolean usable) {
        if (usable) {
            ofShadow = call;
            compare();
        } else {
            differences.addRejection();
        }
    }

    private void compare() {
        if (ofInCharge != null && ofShadow != null && ofInCharge.askedAt() == ofShadow.askedAt()) {
            var one = ofInCharge.job();
            var other = ofShadow.job();
            duty.compare(Objects.requireNonNull(one.result()), Objects.requireNonNull(other.result()), differences);
            differences.addPair(one.nanos(), other.nanos());
        }
    }
}
