# Saba et al. ran out of fuel in the middle of a pass.
# Here the crew is warned, and the car stops under control before the engine dies.
format: 1
track: lvms
laps: 3
start: flying
localizer: ekf
cars:
  - {name: red}
  - {name: blue}
events:
  - {at_s: 1, car: red, fault: low-fuel}
expect: {collisions: 0, off_track: 0, stopped: 1, finished: 1}
