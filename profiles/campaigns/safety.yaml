# Races as a team would meet them: on the EKF, with noisy tracking, cars that differ from their file, mixed planners,
# and a sudden event in a third of them. A race has 12 car-laps on average. They are drawn at random, so any shard is
# a fair sample, and another seed gives fresh races. Add surveyed circuits to the list of tracks.
format: 1
samples: 1900
seed: 15
vary:
  track: [ims, lvms, texas, road]
  cars: {from: 4, to: 8}
  laps: 2
  start: [standing, rolling] # a flying start would put a car on the track beyond its unknown grip
  seed: {from: 1, to: 1000000}
  localizer: ekf
  tracker: kf
  noise.objects: {min: 1, max: 4}
  noise.misses: {min: 0, max: 0.3}
  family: standard
  pace: learn
  cars.0.planner: [candidates, lanes, nmpc]
  cars.1.planner: [candidates, lanes]
  cars.2.planner: [candidates, lanes, nmpc]
  cars.3.planner: [candidates, lanes]
  cars.1.controller: [lqr, purepursuit]
  trouble:
    none: {weight: 12}
    parked: {obstacles: [{s_m: {min: 500, max: 1800}, d_m: {min: -4, max: 4}}]}
    stall: {events: [{at_s: {min: 8, max: 70}, car: red, fault: engine-stall}]}
    stop: {events: [{at_s: {min: 8, max: 70}, car: blue, operator: stop}]}
    spin: {events: [{at_s: {min: 8, max: 70}, car: red, fault: spin, for_s: 2}]}
    yellow: {events: [{at_s: {min: 8, max: 70}, flag: yellow}]}
    red: {events: [{at_s: {min: 8, max: 70}, flag: red}]}
rank_by: trouble
expect: {collisions: 0, off_track: 0}
