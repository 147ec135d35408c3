# AWSIM with its vehicle set-up "Default RC" and its sensor set "Default IAC", over its CAN frames. See docs/peers.md.
format: 1
track: road  # a stand-in: name a survey in latitude and longitude of the track that AWSIM has loaded
laps: 2
car:
  base: av21
  brakes: {max_force_n: 18400}  # 6000 kPa at 1 N m per kPa, on tyres of 0.326 m
  steering: {max_angle_rad: 0.279, max_rate_radps: 0.582}
calibration: ../calibration/awsim.yaml
link:
  - use: can
    dbc: rehearsal.dbc  # against AWSIM, name CAN1-INDY-V14.dbc
    bus: ros2
    signals: {race_control_heard: none}  # AWSIM always sends 0
    emulate: awsim-road  # for `hotlap sim` only
    steering_ratio: 15
    steering_limit_deg: 240
    ignore_gauges: [fuel, oil_pressure, fuel_pressure, tyre_pressures]  # constants in AWSIM
  - use: ros2
    emulate: awsim-road
    topics: {heading: /novatel_bottom/heading2, imu: /novatel_bottom/rawimu}
speed_limit_mps: 40
expect: {collisions: 0, off_track: 0}
