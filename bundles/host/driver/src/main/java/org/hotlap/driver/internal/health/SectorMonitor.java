package org.hotlap.driver.internal.health;

import java.util.Arrays;
import java.util.List;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Maths;

/**
 * Keeps the car out of what it cannot see. A working LiDAR always sees the ground, so a sector with no returns has a
 * dead one, also where several are merged into one cloud. Unless another sensor looks there, the sector is unknown.
 */
final class SectorMonitor {
    /** About so many points of a cloud are looked at, and so many of them show that a sector is alive. */
    private static final int SAMPLES = 200;

    private static final int LEAST_RETURNS = 3;

    /** In seconds: how long a sector may be without returns, at first, and must have them again. */
    private static final double SILENCE = 0.35;

    private static final double WAKING = 0.5;
    private static final double HOLD_TIME = 1;

    /** How far the car may stray towards an unknown side, as it does on any line. In metres. */
    private static final double PLAY = 0.3;

    private static final List<Sector> SECTORS = List.of(Sector.values());

    private final Track track;
    private final Diagnostics diagnostics;
    private final double[] lastReturns = new double[SECTORS.size()];
    private final double[] unknownUntil = new double[SECTORS.size()];
    private boolean watching;
    private Orders.Band known = Orders.Band.ALL;

    SectorMonitor(Track track, Diagnostics diagnostics) {
        this.track = track;
        this.diagnostics = diagnostics;
        Arrays.fill(unknownUntil, Double.NEGATIVE_INFINITY);
    }

    void accept(Cloud cloud, double time) {
        var mount = cloud.sensor().mount().transform();
        float[] points = cloud.points();
        int[] returns = new int[SECTORS.size()];
        int step = Cloud.STRIDE * ((cloud.size() / SAMPLES) | 1);
        for (int i = 0; i < cloud.size() * Cloud.STRIDE; i += step) {
            var beam = mount.directionToOuter(new Vector(points[i], points[i + 1], points[i + 2]));
            for (int s = 0; s < returns.length; s++) {
                returns[s] += SECTORS.get(s).holds(beam.x(), beam.y()) ? 1 : 0;
            }
        }
        for (int s = 0; s < returns.length; s++) {
            lastReturns[s] = returns[s] >= LEAST_RETURNS ? Math.max(time, lastReturns[s]) : lastReturns[s];
        }
    }

    /**
     * Finds the sectors that are dead and those that are unknown.
     *
     * @param usesLidar whether a detector in charge reads one
     * @param alive the sensors that those detectors read and that report
     */
    void review(boolean usesLidar, List<Sensor> alive, double time) {
        boolean sweeping = alive.stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.LIDAR);
        for (int s = 0; s < lastReturns.length; s++) {
            var sector = SECTORS.get(s);
            if (!usesLidar || !watching) {
                lastReturns[s] = time + WAKING;
            } else if (time - lastReturns[s] > SILENCE) {
                if (sweeping) {
                    diagnostics.raise(Diagnostic.slowDown("the LiDAR " + sector.where() + " is dead"), HOLD_TIME);
                }
                if (alive.stream().noneMatch(sector::seenBy)) {
                    unknownUntil[s] = time + HOLD_TIME;
                    var response = sector == Sector.AHEAD ? Diagnostic.Response.STOP : Diagnostic.Response.SLOW_DOWN;
                    diagnostics.raise(
                            new Diagnostic(response, "the sector " + sector.where() + " is unknown"), HOLD_TIME);
                }
            }
        }
        watching = usesLidar;
    }

    boolean anyUnknown(double time) {
        return Arrays.stream(unknownUntil).anyMatch(until -> time < until);
    }

    /** The part of the road that the car can reach without moving towards an unknown side. */
    Orders.Band visibleBand(RoadPoint place, double time) {
        double right = track.rightWidth(place.s());
        double width = right + track.leftWidth(place.s());
        double here = Maths.clamp((place.d() + right) / width, 0, 1);
        double play = PLAY / width;
        boolean rightUnknown = time < unknownUntil[SECTORS.indexOf(Sector.RIGHT)];
        boolean leftUnknown = time < unknownUntil[SECTORS.indexOf(Sector.LEFT)];
        // Road that the car has left on such a side is unknown too, so the limits close in behind it.
        double rightmost = rightUnknown ? Math.max(known.right(), Math.min(here - play, known.left())) : 0;
        double leftmost = leftUnknown ? Math.min(known.left(), Math.max(here + play, rightmost)) : 1;
        known = new Orders.Band(rightmost, leftmost);
        return known;
    }
}
