package org.hotlap.fit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hotlap.api.geometry.Angles;
import org.hotlap.files.AtomicFile;

/** Writes the log of a textbook bicycle with linear tyres, driven gently. It shares no code with the fitted model. */
final class LinearCar {
    static final String HEADER = "time_s,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,steer_rad";

    /** Of each axle, in N/rad. */
    static final double FRONT_STIFFNESS = 60_000;

    static final double REAR_STIFFNESS = 150_000;
    static final double VELOCITY_LEVER_M = 1.2;
    static final double STEERING_SCALE = 1.15;

    private static final double MASS = 815;
    private static final double INERTIA = 800;
    private static final double FRONT = 1.6785;
    private static final double REAR = 1.2933;
    private static final double STEP = 0.001;

    private LinearCar() {}

    /** Rows 0.04 s apart, in the order of the {@link #HEADER}. */
    static List<double[]> drive(int seconds) {
        var rows = new ArrayList<double[]>();
        double x = 0;
        double y = 0;
        double yaw = 0;
        double vy = 0;
        double r = 0;
        for (int step = 0; step < seconds / STEP; step++) {
            double t = step * STEP;
            double vx = 17 + 8 * Math.sin(0.15 * t);
            double steer = (3 * Math.sin(0.5 * t) + 1.5 * Math.sin(2.3 * t)) * 3 / (vx * vx);
            if (step % 40 == 0) {
                rows.add(new double[] {
                    t, x, y, Angles.wrap(yaw), vx, vy + VELOCITY_LEVER_M * r, r, steer / STEERING_SCALE
                });
            }
            double front = FRONT_STIFFNESS * (steer - (vy + FRONT * r) / vx);
            double rear = REAR_STIFFNESS * (REAR * r - vy) / vx;
            x += STEP * (vx * Math.cos(yaw) - vy * Math.sin(yaw));
            y += STEP * (vx * Math.sin(yaw) + vy * Math.cos(yaw));
            yaw += STEP * r;
            vy += STEP * ((front + rear) / MASS - vx * r);
            r += STEP * (FRONT * front - REAR * rear) / INERTIA;
        }
        return rows;
    }

    static Path write(Path file, String header, List<double[]> rows) {
        AtomicFile.write(
                file,
                rows.stream()
                        .map(row -> Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
        return file;
    }
}
