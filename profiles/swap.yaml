# Strategies and settings change hands at full speed.
format: 1
track: lvms
laps: 1
start: flying
cars:
  - name: red
events:
  - {at_s: 7, swap: {controller: purepursuit}}
  - {at_s: 14, swap: {planner: lanes}}
  - {at_s: 21, swap: {controller: {use: lqr, speed_gain: 3}}}
expect: {collisions: 0, off_track: 0}
