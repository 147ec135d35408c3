package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.Controller;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the controller {@code nmpc}. */
@Component(service = Strategy.class)
public final class NmpcControllerStrategy implements Strategy<Controller> {
    @Override
    public String name() {
        return "nmpc";
    }

    @Override
    public Class<Controller> slot() {
        return Controller.class;
    }

    @Override
    public String summary() {
        return "Applies the steering and force that the planner nmpc has solved for";
    }

    @Override
    public boolean usesPlannedInputs() {
        return true;
    }

    @Override
    public Controller create(Setup setup, Settings settings) {
        return new NmpcController(setup.car());
    }
}
