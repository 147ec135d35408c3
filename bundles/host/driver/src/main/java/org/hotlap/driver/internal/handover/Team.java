package org.hotlap.driver.internal.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The instances that one choice puts into a slot: the strategy itself, its fallback and its shadow. */
final class Team<I, O> {
    private @Nullable Instance<I, O> lead;
    private @Nullable Instance<I, O> fallback;
    private @Nullable Instance<I, O> shadow;
    private List<Instance<I, O>> members = List.of();

    @Nullable
    Instance<I, O> lead() {
        return lead;
    }

    @Nullable
    Instance<I, O> fallback() {
        return fallback;
    }

    @Nullable
    Instance<I, O> shadow() {
        return shadow;
    }

    /** Lead, fallback and shadow, as far as they are there. The list does not change. */
    List<Instance<I, O>> members() {
        return members;
    }

    /** Of lead and fallback, the one that is not the given one. */
    @Nullable
    Instance<I, O> besides(@Nullable Instance<I, O> one) {
        return Objects.equals(one, lead) ? fallback : lead;
    }

    void setLead(Instance<I, O> instance) {
        lead = instance;
        list();
    }

    void setFallback(Instance<I, O> instance) {
        fallback = instance;
        list();
    }

    void setShadow(Instance<I, O> instance) {
        shadow = instance;
        list();
    }

    /** Dismisses a member. If that is the lead, the fallback moves up. */
    void remove(Instance<I, O> instance) {
        instance.dismiss();
        if (instance.equals(shadow)) {
            shadow = null;
        } else {
            lead = besides(instance);
            fallback = null;
        }
        list();
    }

    void dismiss() {
        members.forEach(Instance::dismiss);
    }

    private void list() {
        var all = new ArrayList<Instance<I, O>>();
        if (lead != null) {
            all.add(lead);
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
