package org.hotlap.slots;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pairs the answers that the strategy in charge and its shadow gave at the same tick. */
final class ShadowPairing<I, O> {
    private final SlotContract<I, O> contract;
    private final ShadowStatistics differences;
    private @Nullable StrategyCall<I, O> ofInCharge;
    private @Nullable StrategyCall<I, O> ofShadow;

    ShadowPairing(SlotContract<I, O> contract, ShadowStatistics differences) {
        this.contract = contract;
        this.differences = differences;
    }

    void inChargeAnswered(StrategyCall<I, O> call) {
        ofInCharge = call;
        compare();
    }

    void shadowAnswered(StrategyCall<I, O> call, boolean usable) {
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
            contract.compare(Objects.requireNonNull(one.result()), Objects.requireNonNull(other.result()), differences);
            differences.addPair(one.nanos(), other.nanos());
        }
    }
}
