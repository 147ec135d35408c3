# Practice against a slower car with an odd line, which brakes early and weaves. Each offence costs 5 s.
track: road
laps: 3
rules: {use: race, penalty_s: 5}
cars:
  - name: partner
    planner: {use: sparring, grip_use: 0.8, odd_line: 0.3, early_braking_m: 15, blocks: weaving}
  - name: red
    car: {base: av21, powertrain: {push_to_pass: {boost: 0.15, budget_s: 30}}}
expect: {collisions: 0, off_track: 0}
