package org.hotlap.api.road;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A road beside the track, in the track's own frame. The host drives it, so a planner need not know of it. */
@ProviderType
public interface PitLane {
    /** The s at which it leaves the track, in metres. */
    double entry();

    /** From the entry to where it has joined the track again, in metres of s. */
    double length();

    /** 1 if it is to the left of the track, and −1 if to the right. */
    int side();

    /** The d of the lane's middle, in metres. Before the entry and after the exit, that is just inside the track's edge. */
    double offset(double s);

    /** How far the paving of lane and boxes reaches beyond the track's edge, in metres; zero where there is none. */
    double apron(double s);

    /** The speed limit in m/s; infinite outside the speed zones. */
    double speedLimit(double s);

    /** Where the cars park, beside the lane. The first is the nearest to the exit. */
    List<RoadPoint> boxes();
}
