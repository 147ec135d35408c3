# The second day: a shorter look-ahead, at full speed, with a second car. It keeps the rest of Tuesday's controller.
base: tuesday.yaml
speed_limit_mps: 70
controller: {look_ahead_s: 0.25}
cars: [red, {name: blue, speed_limit_mps: 60, controller: lqr}]
events: []
