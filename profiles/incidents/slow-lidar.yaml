# Saba et al. failed to qualify when their LiDAR fell under 5 Hz and their tracker filled with false cars.
# Here the tracker makes new cars prove themselves, and the car still passes the real one.
format: 1
track: lvms
laps: 1
start: flying
localizer: ekf
cars:
  - {name: blue, speed_limit_mps: 50}
  - {name: red, speed_limit_mps: 60, detectors: [pointpillars, radar]}
events:
  - {at_s: 1, car: red, fault: lidar-slow}
  - {at_s: 1, car: red, fault: ghost-detections}
expect: {collisions: 0, off_track: 0, finished: 2}
