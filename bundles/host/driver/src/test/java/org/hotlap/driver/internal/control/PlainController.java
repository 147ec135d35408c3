package org.hotlap.driver.internal.control;

import org.hotlap.api.Controller;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;

/** The host's own controller as a strategy, for tests that have no strategy bundles. */
public final class PlainController implements Controller {
    private final BackupController control;

    public PlainController(Setup setup) {
        control = new BackupController(setup.car());
    }

    @Override
    public Command control(Tick tick) {
        return control.control(tick);
    }
}
