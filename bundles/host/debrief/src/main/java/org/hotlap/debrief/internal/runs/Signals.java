package org.hotlap.debrief.internal.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Pose;
import org.hotlap.fit.signal.TimeSeries;

/** The names of the signals that the analysis reads or works out. Each ends in its unit, as on the pit wall. */
public final class Signals {
    public static final String X = "x_m";
    public static final String Y = "y_m";
    public static final String COURSE = "course_rad";
    public static final String SPEED = "speed_mps";
    public static final String STEER = "steer_deg";
    public static final String THROTTLE = "throttle_pct";
    public static final String BRAKE = "brake_pct";
    public static final String GEAR = "gear";
    public static final String TIME = "time_s";
    public static final String OFFSET = "d_m";
    public static final String LINE_OFFSET = "line_offset_m";
    public static final String LATERAL = "lateral_g";
    public static final String LONGITUDINAL = "longitudinal_g";
    public static final String MODEL_LONGITUDINAL = "model_longitudinal_g";
    public static final String GRIP_USED = "grip_used_pct";
    public static final String UNDERSTEER = "understeer_deg";
    public static final String MODEL_UNDERSTEER = "model_understeer_deg";
    public static final String MODEL_STEER = "model_steer_deg";

    static final int MOST = 64;

    private final Map<String, TimeSeries.Builder> builders = new LinkedHashMap<>();

    /** Adds a sample. Signals past the limit are left out. */
    public void add(String name, double time, double value) {
        if (builders.size() < MOST || builders.containsKey(name)) {
            builders.computeIfAbsent(name, any -> new TimeSeries.Builder()).add(time, value);
        }
    }

    /** Adds the signals of a command. */
    public void add(double time, Command command) {
        add(STEER, time, Math.toDegrees(command.steer()));
        add(THROTTLE, time, 100 * command.throttle());
        add(BRAKE, time, 100 * command.brake());
        add(GEAR, time, command.gear());
    }

    /** Adds those of a car's motion. The pose points in the direction of travel. */
    public void add(double time, Pose pose, double speed) {
        add(X, time, pose.x());
        add(Y, time, pose.y());
        add(COURSE, time, pose.yaw());
        add(SPEED, time, speed);
    }

    /** Call it once. */
    public Map<String, TimeSeries> build() {
        var signals = new LinkedHashMap<String, TimeSeries>();
        builders.forEach((name, builder) -> builder.build().ifPresent(series -> signals.put(name, series)));
        return signals;
    }
}
