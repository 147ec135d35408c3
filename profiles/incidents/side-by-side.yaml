# Saba et al. lost their last pass when the planner took a car alongside for now ahead and now behind.
# Here the attacker is so little faster that it stays alongside for many seconds, and sees the defender only roughly.
format: 1
track: lvms
laps: 2
start: flying
localizer: ekf
planner: lanes
cars:
  - {name: blue, speed_limit_mps: 60}
  - {name: red, speed_limit_mps: 62, tracker: kf, noise: {objects: 8, misses: 0.2}}
events:
  - {at_s: 0, car: blue, vehicle_flag: defender}
  - {at_s: 0, car: red, vehicle_flag: attacker}
  - {at_s: 0, flag: waving-green}
expect: {collisions: 0, off_track: 0, finished: 2}
