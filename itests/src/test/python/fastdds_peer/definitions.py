"""The message types that ROS 2 itself does not ship. rosbags brings the standard ones."""

from rosbags.typesys import Stores, get_types_from_msg, get_typestore
from rosbags.typesys.store import Typestore

HEADER = "std_msgs/Header header; "
NOVATEL = HEADER + "Oem7Header nov_header; "
SOLUTION = NOVATEL + "SolutionStatus sol_status; PositionOrVelocityType "
MASKS = "uint8 galileo_beidou_sig_mask gps_glonass_sig_mask"
OEM7 = (
    "string message_name; uint16 message_id; uint8 message_type; uint32 sequence_number; uint8 time_status;"
    "uint16 gps_week_number; uint32 gps_week_milliseconds; "
)
CORNERS = " ".join(
    f"{wheel}_{field}"
    for wheel in ("fl", "fr", "rl", "rr")
    for field in (
        "tire_temperature",
        "damper_linear_potentiometer",
        "tire_pressure",
        "tire_pressure_gauge",
        "wheel_load",
    )
)

# Each part between semicolons is a type and the fields that have it.
AWSIM = {
    "autonoma_msgs/msg/VehicleInputs": HEADER + "float32 throttle_cmd; uint8 throttle_cmd_count; float32 brake_cmd;"
    "uint8 brake_cmd_count; float32 steering_cmd; uint8 steering_cmd_count gear_cmd",
    "autonoma_msgs/msg/ToRaptor": HEADER + "uint8 track_cond_ack veh_sig_ack ct_state rolling_counter veh_num",
    "autonoma_msgs/msg/RaceControl": HEADER + "uint8 base_to_car_heartbeat track_flag veh_flag veh_rank lap_count;"
    "float32 lap_distance; uint8 round_target_speed laps; float32 lap_time time_stamp",
    "autonoma_msgs/msg/VehicleData": HEADER + f"float32 {CORNERS} fl_brake_temp fr_brake_temp rl_brake_temp"
    " rr_brake_temp battery_voltage; uint8 safety_switch_state; bool mode_switch_state; uint8 sys_state;"
    "float32 accel_pedal_input accel_pedal_output front_brake_pressure rear_brake_pressure steering_wheel_angle"
    " steering_wheel_angle_cmd steering_wheel_torque ws_front_left ws_front_right ws_rear_left ws_rear_right",
    "autonoma_msgs/msg/PowertrainData": HEADER + "float32 map_sensor lambda_sensor fuel_level fuel_pressure"
    " engine_oil_pressure engine_oil_temperature engine_coolant_temperature engine_coolant_pressure engine_rpm;"
    "bool engine_on_status engine_run_switch_status; float32 throttle_position; int8 current_gear gear_shift_status;"
    "float32 transmission_oil_pressure transmission_accumulator_pressure transmission_oil_temperature"
    " vehicle_speed_kmph torque_wheels_nm",
    "can_msgs/msg/Frame": HEADER + "uint32 id; bool is_rtr is_extended is_error; uint8 dlc; uint8[8] data",
    "novatel_oem7_msgs/msg/Oem7Header": OEM7 + "uint8 idle_time",
    "novatel_oem7_msgs/msg/SolutionStatus": "uint32 status",
    "novatel_oem7_msgs/msg/InertialSolutionStatus": "uint32 status",
    "novatel_oem7_msgs/msg/PositionOrVelocityType": "uint32 type",
    "novatel_oem7_msgs/msg/BestExtendedSolutionStatus": "uint8 status",
    "novatel_oem7_msgs/msg/SolutionSource": "uint8 source",
    "novatel_oem7_msgs/msg/BESTPOS": SOLUTION + "pos_type; float64 lat lon hgt; float32 undulation; uint32 datum_id;"
    "float32 lat_stdev lon_stdev hgt_stdev; int8[4] stn_id; float32 diff_age sol_age;"
    "uint8 num_svs num_sol_svs num_sol_l1_svs num_sol_multi_svs reserved; BestExtendedSolutionStatus ext_sol_stat;"
    + MASKS,
    "novatel_oem7_msgs/msg/BESTVEL": SOLUTION + "vel_type; float32 latency diff_age;"
    "float64 hor_speed trk_gnd ver_speed; float32 reserved",
    "novatel_oem7_msgs/msg/HEADING2": SOLUTION + "pos_type; float32 length heading pitch reserved heading_stdev"
    " pitch_stdev; int8[4] rover_stn_id master_stn_id; uint8 num_sv_tracked num_sv_in_sol num_sv_obs num_sv_multi;"
    "SolutionSource sol_source; BestExtendedSolutionStatus ext_sol_status;" + MASKS,
    "novatel_oem7_msgs/msg/RAWIMU": NOVATEL + "uint32 gnss_week; float64 gnss_seconds; uint32 status;"
    "geometry_msgs/Vector3 linear_acceleration angular_velocity",
    "novatel_oem7_msgs/msg/INSPVA": NOVATEL + "float64 latitude longitude height north_velocity east_velocity"
    " up_velocity roll pitch azimuth; InertialSolutionStatus status",
    "radar_msgs/msg/RadarTrack": "unique_identifier_msgs/UUID uuid; geometry_msgs/Point position;"
    "geometry_msgs/Vector3 velocity acceleration size; uint16 classification;"
    "float32[6] position_covariance velocity_covariance acceleration_covariance size_covariance",
    "radar_msgs/msg/RadarTracks": HEADER + "RadarTrack[] tracks",
}

DIFFERENCES: dict[str, dict[str, str]] = {
    "awsim": {},
    "dspace": {
        "autonoma_msgs/msg/VehicleInputs": HEADER + "float32 throttle_cmd; uint8 throttle_cmd_count;"
        "float32 brake_cmd_front brake_cmd_rear; uint8 brake_bias_switch brake_cmd_count; float32 steering_cmd;"
        "uint8 steering_cmd_count gear_cmd",
        "autonoma_msgs/msg/ToRaptor": AWSIM["autonoma_msgs/msg/ToRaptor"] + "; bool push2pass_request",
        "autonoma_msgs/msg/RaceControl": HEADER + "uint8 base_to_car_heartbeat track_flag veh_flag veh_rank sys_state"
        " lap_count; float32 lap_distance; uint8 round_target_speed laps; float32 lap_time time_stamp;"
        "bool rc_base_sync_check",
    },
    "novatel": {"novatel_oem7_msgs/msg/Oem7Header": OEM7 + "uint32 receiver_status; float32 idle_time"},
}


def typestore(dialect: str) -> Typestore:
    """ROS 2 Humble's types, and the others as the dialect has them."""
    store = get_typestore(Stores.ROS2_HUMBLE)
    types = {}
    for name, parts in (AWSIM | DIFFERENCES[dialect]).items():
        lines = [f"{kind} {field}" for kind, *fields in map(str.split, parts.split(";")) for field in fields]
        types.update(get_types_from_msg("\n".join(lines), name))
    store.register(types)
    return store
