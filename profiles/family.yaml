# The stack believes av21, and each seed draws another true car around it, and a slippery stretch.
# `family: standard` is short for these ranges.
format: 1
track: road
cars: 1
laps: 2
localizer: ekf
family:
  friction_scale: [0.8, 1.2]
  front_cornering_stiffness_scale: [0.6, 1.8]
  rear_cornering_stiffness_scale: [0.6, 1.8]
  mass_scale: [0.9, 1.1]
  brake_force_scale: [0.5, 1.3]
  brake_balance_change: [-0.05, 0.05]
  added_steering_delay_s: [0, 0.12]
  steering_offset_rad: [-0.01, 0.01]
  either_differential: true
  stretch_grip: [0.85, 0.95]
  stretch_part_of_lap: [0.05, 0.2]
