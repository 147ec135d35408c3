package org.hotlap.recorder.internal.writing;

import java.util.List;
import org.hotlap.api.perception.Detection;

/** What one detector found in one scan, in the car's frame at that time. */
record Detections(String detector, String sensor, double time, List<Detection> detections) {}
