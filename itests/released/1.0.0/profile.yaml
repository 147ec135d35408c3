format: 1
track: lvms
line: {margin_m: 0.7}
laps: 2
seed: 7
start: rolling
rules: race
speed_ceiling_mps: 80
cars:
  - name: red
    car: car.yaml
    believed: {car: av21, mass_scale: 1.02}
    speed_limit_mps: 70
    localizer: ekf
    detectors: [truth, radar]
    tracker: kf
    planner: {use: nmpc, horizon_s: 3, fallback: candidates}
    controller: {use: lqr, shadow: purepursuit}
    latency_s: {planner: 0.02}
  - name: blue
    speed_limit_mps: 60
    noise: {state: 0.5, objects: 1}
    planner: lanes
    controller: purepursuit
obstacles:
  - {s_m: 1200, d_m: -5}
events:
  - {at_s: 0.6, car: blue, swap: {controller: lqr}}
  - {at_s: 0.8, car: red, fault: gnss-degraded, for_s: 0.5}
  - {at_s: 1, flag: yellow}
  - {at_s: 1.2, car: blue, speed_limit_mps: 65}
  - {at_s: 1.5, flag: green}
expect: {collisions: 0, off_track: 0, best_lap_s: {min: 25, max: 45}}
