# A rehearsal as the real car is wired: commands and the chassis over CAN, GNSS and IMU over ROS 2.
# The frames go over ROS 2 here. On the car, the bus is {use: socketcan, interface: can0} and the DBC is the team's.
base: ../season/las-vegas.yaml
link:
  - {use: can, dbc: rehearsal.dbc, bus: {use: ros2, interface: lo}}
  - {use: ros2, interface: lo}
speed_limit_mps: 70
