package org.hotlap.can;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.vehicle.Alarm;
import org.hotlap.vehicle.Gauge;

/**
 * Something that crosses the bus, whatever a season's DBC calls it.
 *
 * @param key in the link's {@code signals}
 * @param unit that the link takes its value to have
 * @param names of its signal in the known seasons; the first that the DBC has is used
 */
public record SignalRole(String key, Use use, String unit, List<String> names) {
    /** Who sends it, and whether a car can be driven without. */
    public enum Use {
        COMMAND,
        OPTIONAL_COMMAND,
        REPORT,
        OPTIONAL_REPORT
    }

    private static final List<SignalRole> ALL = new ArrayList<>();

    public static final SignalRole STEER = role("steer", Use.COMMAND, "deg", "steering_motor_ang_cmd");
    public static final SignalRole THROTTLE = role("throttle", Use.COMMAND, "%", "acc_pedal_cmd");

    /** Either this, or one for each axle. */
    public static final SignalRole BRAKE = role("brake", Use.OPTIONAL_COMMAND, "kPa", "brake_pressure_cmd");

    public static final SignalRole BRAKE_FRONT =
            role("brake_front", Use.OPTIONAL_COMMAND, "kPa", "F_brake_pressure_cmd");
    public static final SignalRole BRAKE_REAR = role("brake_rear", Use.OPTIONAL_COMMAND, "kPa", "R_brake_pressure_cmd");
    public static final SignalRole GEAR = role("gear", Use.COMMAND, "", "desired_gear");
    public static final List<SignalRole> COMMAND_COUNTERS = List.of(
            role("steer_counter", Use.COMMAND, "", "steering_motor_cmd_counter"),
            role("throttle_counter", Use.COMMAND, "", "acc_pedal_cmd_counter"),
            role("brake_counter", Use.COMMAND, "", "brk_pressure_cmd_counter"));
    public static final SignalRole STACK_STATE = role("stack_state", Use.COMMAND, "", "ct_state");
    public static final SignalRole HEARTBEAT = role("heartbeat", Use.COMMAND, "", "ct_state_rolling_counter");
    public static final SignalRole CAR_NUMBER = role("car_number", Use.OPTIONAL_COMMAND, "", "veh_num");
    public static final List<SignalRole> TRACK_FLAG_ACKS = List.of(
            role("track_flag_ack", Use.OPTIONAL_COMMAND, "", "marelli_track_flag_ack"),
            role("heartbeat_track_flag_ack", Use.OPTIONAL_COMMAND, "", "track_cond_ack"));
    public static final List<SignalRole> VEHICLE_FLAG_ACKS = List.of(
            role("vehicle_flag_ack", Use.OPTIONAL_COMMAND, "", "marelli_vehicle_flag_ack"),
            role("heartbeat_vehicle_flag_ack", Use.OPTIONAL_COMMAND, "", "veh_sig_ack"));
    public static final SignalRole SECTOR_FLAG_ACK =
            role("sector_flag_ack", Use.OPTIONAL_COMMAND, "", "marelli_sector_flag_ack");

    public static final SignalRole PUSH_TO_PASS = role("push_to_pass", Use.OPTIONAL_COMMAND, "", "push2pass_switch");

    /** Forward, left and up. */
    public static final List<SignalRole> ACCELERATION = List.of(
            role("acceleration_x", Use.OPTIONAL_COMMAND, "g", "long_ct_vehicle_acc_fbk"),
            role("acceleration_y", Use.OPTIONAL_COMMAND, "g", "lat_ct_vehicle_acc_fbk"),
            role("acceleration_z", Use.OPTIONAL_COMMAND, "g", "vertical_ct_vehicle_acc_fbk"));

    public static final SignalRole STEER_REPORT =
            role("steer_report", Use.REPORT, "deg", "steering_motor_ang_avg_fdbk", "average_steering_ang_fdbk");
    public static final SignalRole THROTTLE_REPORT = role("throttle_report", Use.REPORT, "%", "acc_pedal_fdbk");
    public static final SignalRole BRAKE_FRONT_REPORT =
            role("brake_front_report", Use.REPORT, "kPa", "brake_pressure_fdbk_front");
    public static final SignalRole BRAKE_REAR_REPORT =
            role("brake_rear_report", Use.REPORT, "kPa", "brake_pressure_fdbk_rear");
    public static final SignalRole GEAR_REPORT = role("gear_report", Use.REPORT, "", "current_gear");
    public static final SignalRole ENGINE_SPEED = role("engine_speed", Use.REPORT, "rpm", "engine_speed_rpm");
    public static final SignalRole ENGINE_RUNNING = role("engine_running", Use.OPTIONAL_REPORT, "", "engine_state");
    public static final SignalRole PUSH_TO_PASS_STATUS =
            role("push_to_pass_status", Use.OPTIONAL_REPORT, "", "push2pass_status");
    public static final SignalRole PUSH_TO_PASS_BUDGET =
            role("push_to_pass_budget", Use.OPTIONAL_REPORT, "s", "push2pass_budget_s");
    public static final SignalRole THROTTLE_LIMIT =
            role("throttle_limit", Use.OPTIONAL_REPORT, "%", "push2pass_active_app_limit");
    public static final SignalRole SYSTEM_STATE = role("system_state", Use.REPORT, "", "sys_state");
    public static final List<SignalRole> REPORT_COUNTERS = List.of(
            role("steer_report_counter", Use.OPTIONAL_REPORT, "", "steering_motor_fdbk_counter"),
            role("throttle_report_counter", Use.OPTIONAL_REPORT, "", "acc_pedal_fdbk_counter"),
            role("brake_report_counter", Use.OPTIONAL_REPORT, "", "brk_pressure_fdbk_counter"),
            role("system_counter", Use.OPTIONAL_REPORT, "", "raptor_rolling_counter"));

    /** Here and below: front before rear, and left before right. */
    public static final List<SignalRole> WHEEL_SPEEDS = corners("wheel_speed", Use.REPORT, "km/h", "wheel_speed_#");

    public static final SignalRole TRACK_FLAG = role("track_flag", Use.REPORT, "", "marelli_track_flag");
    public static final SignalRole VEHICLE_FLAG = role("vehicle_flag", Use.REPORT, "", "marelli_vehicle_flag");
    public static final SignalRole SECTOR_FLAG = role("sector_flag", Use.OPTIONAL_REPORT, "", "marelli_sector_flag");
    public static final SignalRole RACE_CONTROL_HEARD =
            role("race_control_heard", Use.OPTIONAL_REPORT, "", "marelli_rc_base_sync_check");
    public static final SignalRole ROUND_SPEED =
            role("round_speed", Use.OPTIONAL_REPORT, "mph", "round_target_speed", "target_speed_multi_car_race");

    /** Of the sixteen spots across a tread, one in the middle. */
    public static final List<SignalRole> TYRE_TEMPERATURES =
            corners("tyre_temperature", Use.OPTIONAL_REPORT, "°C", "#_Tire_Temp_08");

    /** A spot further out, for a car that sends only the first four, as AWSIM does. */
    public static final List<SignalRole> OUTER_TYRE_TEMPERATURES =
            corners("outer_tyre_temperature", Use.OPTIONAL_REPORT, "°C", "#_Tire_Temp_04");

    public static final List<SignalRole> TYRE_PRESSURES =
            corners("tyre_pressure", Use.OPTIONAL_REPORT, "mbar", "#_Tire_Pressure_Gauge");

    /** Those whose unit is their gauge's. */
    public static final Map<Gauge, SignalRole> GAUGES = Map.of(
            Gauge.FUEL, role("fuel", Use.OPTIONAL_REPORT, "l", "fuel_level"),
            Gauge.OIL_PRESSURE, role("oil_pressure", Use.OPTIONAL_REPORT, "kPa", "engine_oil_pressure_kPa"),
            Gauge.FUEL_PRESSURE, role("fuel_pressure", Use.OPTIONAL_REPORT, "kPa", "fuel_pressure_kPa"),
            Gauge.COOLANT_TEMPERATURE, role("coolant_temperature", Use.OPTIONAL_REPORT, "°C", "coolant_temperature"),
            Gauge.BATTERY_VOLTAGE, role("battery_voltage", Use.OPTIONAL_REPORT, "V", "battery_voltage"));

    public static final Map<Alarm, List<SignalRole>> ALARMS = Stream.of(Alarm.values())
            .collect(Collectors.toUnmodifiableMap(
                    alarm -> alarm,
                    alarm -> alarm.signals().stream()
                            .map(name -> role(name, Use.OPTIONAL_REPORT, "", name))
                            .toList()));

    public static List<SignalRole> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Whether the stack sends it. */
    public boolean isCommand() {
        return use == Use.COMMAND || use == Use.OPTIONAL_COMMAND;
    }

    public boolean isNeeded() {
        return use == Use.COMMAND || use == Use.REPORT;
    }

    private static SignalRole role(String key, Use use, String unit, String... names) {
        var role = new SignalRole(key, use, unit, List.of(names));
        ALL.add(role);
        return role;
    }

    private static List<SignalRole> corners(String key, Use use, String unit, String name) {
        return Stream.of("FL", "FR", "RL", "RR")
                .map(corner -> role(key + "_" + corner.toLowerCase(Locale.ROOT), use, unit, name.replace("#", corner)))
                .toList();
    }
}
