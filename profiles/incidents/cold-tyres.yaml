# Saba et al. spun when the operator raised the speed into a turn, on cold tyres.
# Here the grip estimate follows the tyres' temperature, and the rise takes effect only as far as the turn allows.
format: 1
track: road
laps: 1
start: flying
cars:
  - {name: red, localizer: ekf, speed_limit_mps: 20}
events:
  - {at_s: 0, fault: cold-tyres}
  - {at_s: 21.2, speed_limit_mps: 60}
expect: {collisions: 0, off_track: 0, finished: 1}
