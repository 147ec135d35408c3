package org.hotlap.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The instances that one choice puts into a slot: the strategy itself, its fallback and its shadow. */
final class InstanceGroup<I, O> {
    private @Nullable StrategyInstance<I, O> primary;
    private @Nullable StrategyInstance<I, O> fallback;
    private @Nullable StrategyInstance<I, O> shadow;
    private List<StrategyInstance<I, O>> members = List.of();

    @Nullable
    StrategyInstance<I, O> primary() {
        return primary;
    }

    @Nullable
    StrategyInstance<I, O> fallback() {
        return fallback;
    }

    @Nullable
    StrategyInstance<I, O> shadow() {
        return shadow;
    }

    /** Primary, fallback and shadow, as far as they are there. The list does not change. */
    List<StrategyInstance<I, O>> members() {
        return members;
    }

    /** Of primary and fallback, the one that is not the given one. */
    @Nullable
    StrategyInstance<I, O> besides(@Nullable StrategyInstance<I, O> one) {
        return Objects.equals(one, primary) ? fallback : primary;
    }

    void setPrimary(StrategyInstance<I, O> instance) {
        primary = instance;
        list();
    }

    void setFallback(StrategyInstance<I, O> instance) {
        fallback = instance;
        list();
    }

    void setShadow(StrategyInstance<I, O> instance) {
        shadow = instance;
        list();
    }

    /** Dismisses a member. If that is the primary, the fallback moves up. */
    void remove(StrategyInstance<I, O> instance) {
        instance.dismiss();
        if (instance.equals(shadow)) {
            shadow = null;
        } else {
            primary = besides(instance);
            fallback = null;
        }
        list();
    }

    void dismiss() {
        members.forEach(StrategyInstance::dismiss);
    }

    private void list() {
        var all = new ArrayList<StrategyInstance<I, O>>();
        if (primary != null) {
            all.add(primary);
        }
        if (fallback != null) {
            all.add(fallback);
        }
        if (shadow != null) {
            all.add(shadow);
        }
        members = all;
    }
}
