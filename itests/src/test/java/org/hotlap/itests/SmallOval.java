package org.hotlap.itests;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A flat oval of about 1,100 m as a team's files, on which a lap costs little. */
public final class SmallOval {
    private static final double STRAIGHT = 360;
    private static final double RADIUS = 60;

    private SmallOval() {}

    /** Counter-clockwise, from the middle of the straight at y = 0. */
    public static String survey() {
        double half = STRAIGHT + Math.PI * RADIUS;
        return IntStream.range(0, 400)
                .mapToObj(i -> {
                    double along = i % 200 * half / 200;
                    double angle = Math.max(0, Math.min(Math.PI, (along - STRAIGHT / 2) / RADIUS));
                    double x = Math.min(along, STRAIGHT / 2)
                            + RADIUS * Math.sin(angle)
                            - Math.max(0, along - half + STRAIGHT / 2);
                    double y = RADIUS * (1 - Math.cos(angle));
                    return (i < 200 ? x + "," + y : -x + "," + (2 * RADIUS - y)) + ",14";
                })
                .collect(Collectors.joining("\n", "x_m,y_m,width\n", "\n"));
    }

    /** A drive through a pit lane that bows out to the right of that straight. */
    public static String pitLane() {
        return IntStream.rangeClosed(-175, 175)
                .mapToObj(x -> x + "," + (-4 - 16 * Math.cos(Math.PI * x / 350)))
                .collect(Collectors.joining("\n", "x_m,y_m\n", "\n"));
    }
}
