package org.hotlap.api;

import java.util.List;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.sensing.Sensor;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds objects in one sweep, image or object list. */
@ConsumerType
public interface Detector extends Stage {
    /** Whether it wants this sensor's frames. */
    boolean reads(Sensor sensor);

    /** How far ahead it reliably finds a car, in metres. The host keeps the speed to what that allows. It is asked once. */
    default double range() {
        return 100;
    }

    /** What the frame shows, in the car's frame at the time of measurement. */
    List<Detection> detect(Frame frame);
}
