package org.hotlap.driving.lanes;

import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.road.Track;

/** A path laid out at stations ahead of the car. The controller steers by the near ones, so those are closer together. */
public class StationPath {
    public static final int STATIONS = 30;

    /** In metres. */
    private static final double LEAST_LENGTH = 60;

    /** Where the path runs across the road. */
    public interface Shape {
        /** At an s that is so many metres ahead of the car. */
        Lateral at(double s, double ahead);
    }

    /** From the car, in metres of s. */
    public final double[] ahead = new double[STATIONS];

    public final double[] s = new double[STATIONS];
    public final double[] d = new double[STATIONS];
    public final double[] rate = new double[STATIONS];
    public final double[] curvature = new double[STATIONS];

    /** The length of path to the next station. */
    public final double[] step = new double[STATIONS];

    private final Track track;

    /** From the car's s, for {@code reach} metres. */
    protected StationPath(Shape shape, double start, double reach, Track track, LaneBank bank) {
        this.track = track;
        double length = Math.max(LEAST_LENGTH, reach);
        for (int i = STATIONS - 1; i >= 0; i--) {
            double part = i / (STATIONS - 1.0);
            ahead[i] = length * part * (1 + 2 * part) / 3;
            s[i] = track.wrap(start + ahead[i]);
            var lateral = shape.at(s[i], ahead[i]);
            d[i] = lateral.offset();
            rate[i] = lateral.rate();
            double road = bank.curvature().at(s[i]);
            curvature[i] = Lane.curvature(road, bank.curvatureRate().at(s[i]), d[i], rate[i], lateral.bend());
            step[i] = i == STATIONS - 1 ? 0 : (ahead[i + 1] - ahead[i]) * Lane.stretch(road, d[i], rate[i]);
        }
    }

    public final Waypoint waypoint(int i, double time, double speed, double acceleration) {
        var at = track.toWorld(s[i], d[i]);
        double heading = track.heading(s[i]) + Lane.angle(track.curvature(s[i]), d[i], rate[i]);
        return new Waypoint(time, at.x(), at.y(), heading, curvature[i], speed, acceleration);
    }
}
