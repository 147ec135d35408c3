# Over 10,000 car-laps of every planner and controller, on ovals and a road course, with 2 to 12 cars.
# The races are drawn at random, so any shard is a fair sample. Another seed gives fresh races.
format: 1
samples: 520
seed: 1
vary:
  stack:
    candidates+lqr: {planner: candidates, controller: lqr}
    candidates+purepursuit: {planner: candidates, controller: purepursuit}
    lanes+lqr: {planner: lanes, controller: lqr}
    lanes+purepursuit: {planner: lanes, controller: purepursuit}
    nmpc+lqr: {planner: nmpc, controller: lqr}
    nmpc+purepursuit: {planner: nmpc, controller: purepursuit}
    nmpc+nmpc: {planner: nmpc, controller: nmpc}
    mixed: {cars.0.planner: lanes, cars.1.planner: nmpc}
  track: [ims, lvms, texas, road]
  cars: {from: 2, to: 12}
  start: [standing, rolling, flying]
  seed: {from: 1, to: 1000000}
across:
  laps: 3
rank_by: stack
expect: {collisions: 0, off_track: 0}
