package org.hotlap.fit.internal.log;

import java.util.List;
import java.util.Locale;

/** What a log can record, with the names that its column goes by. */
public enum LogChannel {
    SPEED(
            "vx v_x vx_body vel_x velocity_x speed v velocity v_long vxcg vehicle_speed ground_speed car_speed corr_speed vcar gps_speed"),
    LATERAL_VELOCITY("vy v_y vy_body vel_y velocity_y v_lat lateral_velocity vycg"),
    YAW_RATE(
            "yaw_rate omega omega_z dpsi psi_dot r wz gyro_z yawvel gyro_yaw_velocity yaw_velocity nyaw z_rate_of_rotation"),
    STEERING(
            "steer delta steering steer_angle steering_angle steer_cmd steering_cmd steering_wheel steering_wheel_angle steered_angle road_wheel_angle steer_pos asteering"),
    THROTTLE(
            "throttle throttle_ped_cmd throttle_cmd throttle_pedal accelerator accelerator_cmd tps throttle_pos throttle_position accelerator_pos pedal_position"),
    BRAKE(
            "brake brake_ped_cmd brake_cmd brake_pressure brake_pedal brake_pos brake_pres brake_press brake_pressure_front brake_pres_front"),
    GEAR("gear current_gear gear_cmd"),
    ROLL("roll roll_angle"),
    X("x pos_x position_x east"),
    Y("y pos_y position_y north"),
    YAW("yaw phi psi heading theta");

    private final String names;

    LogChannel(String names) {
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" "));
    }

    /** What it is called in a message. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
