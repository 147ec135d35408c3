package org.hotlap.driver.internal.hands;

import org.hotlap.api.Controller;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;

/** The host's own controller as a strategy, for tests that have no strategy bundles. */
public final class PlainController implements Controller {
    private final OwnControl control;

    public PlainController(Setup setup) {
        control = new OwnControl(setup.car());
    }

    @Override
    public Command control(Tick tick) {
        return control.control(tick);
    }
}
