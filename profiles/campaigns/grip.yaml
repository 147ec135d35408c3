# How much of the tyres' grip should plans use? Each variant is raced on three seeds.
format: 1
profile: ../race.yaml
vary:
  planner.grip_use: {from: 0.85, to: 1, step: 0.05}
  controller: [lqr, purepursuit]
across:
  seed: [1, 2, 3]
  track: road
  car: av21
  cars: 2
  laps: 2
expect: {collisions: 0, off_track: 0}
