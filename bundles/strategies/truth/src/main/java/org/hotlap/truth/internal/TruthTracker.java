package org.hotlap.truth.internal;

import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.Tracker;
import org.osgi.service.component.annotations.Component;

/** Offers the tracker that trusts an object list. */
@Component(service = Strategy.class)
public final class TruthTracker implements Strategy<Tracker> {
    @Override
    public String name() {
        return "truth";
    }

    @Override
    public Class<Tracker> slot() {
        return Tracker.class;
    }

    @Override
    public String summary() {
        return "Trusts detections that come with identity and velocity, as the simulator's do";
    }

    @Override
    public Tracker create(Setup setup, Settings settings) {
        return new ObjectListTracker();
    }
}
