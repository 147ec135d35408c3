package org.hotlap.api;

import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.osgi.annotation.versioning.ConsumerType;

/** Steers, accelerates, brakes and shifts to follow the plan, 100 times a second. */
@ConsumerType
public interface Controller extends Stage {
    /** What the actuators should do until the next tick. */
    Command control(Tick tick);
}
