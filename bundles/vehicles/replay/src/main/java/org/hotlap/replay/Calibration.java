package org.hotlap.replay;

import java.util.List;
import org.hotlap.api.sensing.Sensor;

/** All the sensors of a car. It stands at the start of each file. */
public record Calibration(List<Sensor> sensors) {}
