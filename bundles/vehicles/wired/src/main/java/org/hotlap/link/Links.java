package org.hotlap.link;

import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.vehicle.calibration.Calibration;

/** The OSGi service that finds links by name. */
public interface Links {
    /** Where both ends take a track to lie that has no place on Earth. */
    Origin NOWHERE = new Origin(0, 0, 0);

    /**
     * Reads the settings of a profile's links, and opens nothing.
     *
     * @throws BadInputException if they cannot work
     */
    LinkSet configure(List<Node> links, Path folder, Calibration calibration, Track track);
}
