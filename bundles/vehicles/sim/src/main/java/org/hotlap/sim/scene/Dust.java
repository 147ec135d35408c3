package org.hotlap.sim.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;

/**
 * A ball of dust that hangs over the road.
 *
 * @param extinction the part of a beam that each metre of it scatters, in 1/m
 */
public record Dust(Vector centre, double radius, double extinction) {
    private static final int MOST_BALLS_PER_CLOUD = 3;
    private static final double CLOUD_LENGTH_M = 5;

    /** Clouds of a few balls each, anywhere on the road. */
    public static List<Dust> over(Track track, double cloudsPerKilometre, long seed) {
        var random = new SplittableRandom(seed);
        var balls = new ArrayList<Dust>();
        for (long cloud = Math.round(cloudsPerKilometre * track.length() / 1000); cloud > 0; cloud--) {
            double s = random.nextDouble(track.length());
            double d = random.nextDouble(-track.rightWidth(s), track.leftWidth(s));
            for (int ball = random.nextInt(MOST_BALLS_PER_CLOUD); ball >= 0; ball--) {
                var foot = track.toWorld(s + random.nextDouble(CLOUD_LENGTH_M), d + random.nextDouble(-0.5, 0.5));
                balls.add(new Dust(
                        new Vector(foot.x(), foot.y(), foot.z() + random.nextDouble(0.2, 0.9)),
                        random.nextDouble(0.7, 1.8),
                        random.nextDouble(0.03, 0.3)));
            }
        }
        return List.copyOf(balls);
    }
}
