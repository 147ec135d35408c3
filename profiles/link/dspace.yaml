# dSPACE's simulator through its SocketCAN bridge, with the NovAtel and VectorNav topics beside it. See docs/peers.md.
format: 1
track: lvms  # a stand-in: name a survey in latitude and longitude of the track that dSPACE has loaded
laps: 2
calibration:  # the mounts are placeholders: take them from the simulated car
  sensors:  # the bridge sends everything at 100 Hz, and the link thins fixes and headings to their usual rates
    imu: {rate_hz: 100}
    imu-vectornav: {kind: imu, position_m: [0, 0, 0.3], rate_hz: 100}
link:
  - use: can
    emulate: dspace  # for `hotlap sim` only
    dbc: rehearsal.dbc  # against dSPACE, name the bridge's own CAN1-INDY-V26.dbc
    bus: {use: socketcan, interface: dsvcan0}
  - use: ros2
    emulate: dspace
    gnss_clock: header  # the bridge stamps its headers; what the simulator puts in the GPS time is not published
    topics: {imu-vectornav: {type: vectornav}}
speed_limit_mps: 60
expect: {collisions: 0, off_track: 0}
