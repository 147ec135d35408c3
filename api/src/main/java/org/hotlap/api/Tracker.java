package org.hotlap.api;

import java.util.List;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns detections into opponents that keep their identity, 25 times a second. */
@ConsumerType
public interface Tracker extends Stage {
    /** The opponents at the time of the car's state in the sightings. */
    List<Opponent> track(Sightings sightings);
}
