# Saba et al. spun at Las Vegas when the operator raised the speed into a turn, on cold tyres.
# Here the grip estimate follows the tyres' temperature, and the rise takes effect only as far as the turn allows.
format: 1
track: lvms
laps: 1
start: flying
cars:
  - {name: red, localizer: ekf, speed_limit_mps: 50}
events:
  - {at_s: 0, fault: cold-tyres}
  - {at_s: 6, speed_limit_mps: 85}
expect: {collisions: 0, off_track: 0, finished: 1}
