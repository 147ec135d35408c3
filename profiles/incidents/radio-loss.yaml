# Saba et al. were disqualified when their radio died.
# Here the car stops once race control has been silent for a second, and the car behind goes round it.
format: 1
track: lvms
laps: 1
start: flying
localizer: ekf
cars:
  - {name: red}
  - {name: blue}
events:
  - {at_s: 5, car: red, fault: radio-loss}
expect: {collisions: 0, off_track: 0, stopped: 1, finished: 1}
