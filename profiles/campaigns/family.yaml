# How often does each stack leave the track in a car that differs from its file? Each seed is another car.
format: 1
profile: ../family.yaml
vary:
  planner: [candidates, nmpc]
across:
  seed: {from: 1, to: 15, step: 1}
  track: [road, lvms]
  laps: 1
