# A rehearsal over the racing simulator's ROS 2 topics. In three terminals:
#   hotlap sim profiles/link/ros2.yaml;  hotlap drive profiles/link/ros2.yaml;  hotlap arm
base: ../season/las-vegas.yaml
link: {use: ros2, interface: lo}
speed_limit_mps: 70
