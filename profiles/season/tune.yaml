# Overnight: hotlap tune tune.yaml --out tuned
format: 1
profile: tuesday.yaml
objective: mean_line_error_m
vary:
  controller.look_ahead_s: {min: 0.1, max: 1.5}
  controller.yaw_gain_s: {min: 0, max: 0.5}
