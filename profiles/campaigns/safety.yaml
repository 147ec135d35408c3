# Over 10,000 car-laps of every planner and controller, on ovals and a road course, with 2 to 12 cars.
# The races are drawn at random, so any shard is a fair sample. Another seed gives fresh races.
# A field of NMPC cars takes five times as long, so it races the start and the first lap, where most goes wrong.
# Its lap times are therefore not to be held against the others'.
format: 1
samples: 400
seed: 12
vary:
  stack:
    candidates+lqr: {planner: candidates, controller: lqr, laps: 6}
    candidates+purepursuit: {planner: candidates, controller: purepursuit, laps: 6}
    lanes+lqr: {planner: lanes, controller: lqr, laps: 6}
    lanes+purepursuit: {planner: lanes, controller: purepursuit, laps: 6}
    nmpc+lqr: {planner: nmpc, controller: lqr, laps: 1}
    nmpc+purepursuit: {planner: nmpc, controller: purepursuit, laps: 1}
    nmpc+nmpc: {planner: nmpc, controller: nmpc, laps: 1}
    mixed: {cars.0.planner: lanes, cars.1.planner: nmpc, laps: 6}
  track: [ims, lvms, texas, road]
  cars: {from: 2, to: 12}
  start: [standing, rolling, flying]
  seed: {from: 1, to: 1000000}
rank_by: stack
expect: {collisions: 0, off_track: 0}
