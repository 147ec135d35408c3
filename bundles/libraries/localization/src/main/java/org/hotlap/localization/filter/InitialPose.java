package org.hotlap.localization.filter;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * Starts a filter that has had no GNSS fix.
 *
 * @param speed forward, in m/s
 */
public record InitialPose(Sensor sensor, double time, Pose pose, double speed) implements Reading {}
