# Hartmann et al. spun out of their final by braking hard in a turn, when another car entered their safety bound.
# Here the car ahead slows down in mid-turn. Braking stays inside the grip that cornering leaves.
format: 1
track: ims
laps: 1
start: flying
localizer: ekf
speed_limit_mps: 72
cars:
  - {name: blue}
  - {name: red}
events:
  - {at_s: 9, car: blue, operator: stop}
  - {at_s: 9.3, car: red, vehicle_flag: yellow}
  - {at_s: 13, car: blue, operator: resume}
  - {at_s: 15, car: red, vehicle_flag: none}
expect: {collisions: 0, off_track: 0, finished: 2}
