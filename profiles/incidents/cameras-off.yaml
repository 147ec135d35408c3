# Saba et al. had to switch their cameras off on race day.
# Here they go dark as the car closes on a slower one, and it passes on LiDAR alone.
format: 1
track: lvms
laps: 1
start: flying
localizer: ekf
cars:
  - {name: blue, speed_limit_mps: 60}
  - {name: red, speed_limit_mps: 75, detectors: [pointpillars, {use: yolo, cameras: front}]}
events:
  - {at_s: 1.5, car: red, fault: camera-loss}
expect: {collisions: 0, off_track: 0, finished: 2}
