# How closely does a controller hold the line when its idea of the car is 15% off?
base: season/las-vegas.yaml
laps: 3
speed_limit_mps: 60
believed: {mass_scale: 1.15, cornering_stiffness_scale: 0.85}
expect: {mean_line_error_m: 0.10, max_line_error_m: 0.40}
