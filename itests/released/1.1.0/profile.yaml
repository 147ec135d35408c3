format: 1
track: lvms
line: {margin_m: 0.7}
laps: 2
seed: 7
start: rolling
rules: {use: race, overlap: 0.4, penalty_s: 5, passing_zones: [{from_s_m: 2000, to_s_m: 1500}]}
cars:
  - name: red
    car: {base: av21, powertrain: {push_to_pass: {boost: 0.15, budget_s: 30}}}
    believed: {car: av21, mass_scale: 1.02}
    calibration: {sensors: {radar-left: off}}
    speed_limit_mps: 70
    pace: learn
    sight: stop
    zones: [{corner: T3, speed_limit_mps: 60}]
    localizer: ekf
    detectors: [truth, radar]
    tracker: kf
    predictor: road
    planner: {use: nmpc, defend: true, run_up_m: 10}
    controller: {use: lqr, shadow: purepursuit}
  - name: blue
    speed_limit_mps: 60
    noise: {state: 0.5, objects: 1}
    estimator: thermal
    planner: {use: sparring, blocks: legal}
    controller: purepursuit
first_metres: false
events:
  - {at_s: 0.6, car: blue, swap: {controller: lqr}}
  - {at_s: 0.8, car: red, fault: gnss-degraded, for_s: 0.5}
  - {at_s: 1, flag: yellow}
  - {at_s: 1.2, car: blue, speed_limit_mps: 55}
  - {at_s: 1.5, flag: green}
expect: {collisions: 0, off_track: 0, penalties: 0}
