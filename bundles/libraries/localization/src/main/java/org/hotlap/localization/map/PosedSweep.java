package org.hotlap.localization.map;

import org.hotlap.api.geometry.Pose;

/** A sweep, with the car's pose at its time by other sensors. */
public record PosedSweep(Sweep sweep, Pose car) {}
