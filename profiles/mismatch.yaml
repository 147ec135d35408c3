# How closely does a controller hold the line when its idea of the car is 15% off?
format: 1
track: lvms
cars: 1
laps: 3
speed_limit_mps: 60
controller: lqr
believed: {mass_scale: 1.15, cornering_stiffness_scale: 0.85}
expect: {mean_line_error_m: 0.10, max_line_error_m: 0.40, off_track: 0}
