# A car with one receiver under NovAtel's own driver, as that is shipped. See docs/peers.md.
format: 1
track: lvms  # a stand-in: name a survey in latitude and longitude of the track that the car is on
laps: 2
calibration:  # add the car's own mounts
  sensors:
    gnss-top: {rate_hz: 10}  # the driver's stock rate
    gnss-bottom: off
link:
  - use: can
    dbc: rehearsal.dbc  # on the car, the team's
    bus: ros2  # on the car, {use: socketcan, interface: can0}
    brake_command: front  # as the comment in V14's DBC has it; pre-flight checks it
  - use: ros2
    emulate: novatel  # for `hotlap sim` only
    dialect: novatel
    topics:
      gnss-top: /novatel/oem7/bestpos
      heading: /novatel/oem7/heading2
      imu: /novatel/oem7/imu/data_raw
      imu-clock: /novatel/oem7/inspva
speed_limit_mps: 60
expect: {collisions: 0, off_track: 0}
