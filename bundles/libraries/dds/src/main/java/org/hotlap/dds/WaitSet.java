package org.hotlap.dds;

import java.time.Duration;

/** Lets a thread sleep until one of several subscriptions has a message. */
public final class WaitSet {
    private final Cyclone cyclone;
    private final int waitset;

    WaitSet(Cyclone cyclone, int waitset) {
        this.cyclone = cyclone;
        this.waitset = waitset;
        // An empty waitset does not wait. Attached to itself it is never empty, and is never triggered by that.
        cyclone.checked(cyclone.functions().dds_waitset_attach(waitset, waitset, 0));
    }

    /** Adds a subscription of the same participant. */
    public void attach(Subscription<?> subscription) {
        var dds = cyclone.functions();
        int condition = cyclone.checked(dds.dds_create_readcondition(subscription.entity(), Subscription.ANY_STATE));
        cyclone.checked(dds.dds_waitset_attach(waitset, condition, 0));
    }

    /** Says whether a message waits. It returns at once if the participant has been closed. */
    public boolean await(Duration timeout) {
        return cyclone.functions().dds_waitset_wait(waitset, null, 0, timeout.toNanos()) > 0;
    }
}
