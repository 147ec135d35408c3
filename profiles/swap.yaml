# Strategies and settings change hands at full speed.
base: season/las-vegas.yaml
laps: 1
start: flying
events:
  - {at_s: 7, swap: {controller: purepursuit}}
  - {at_s: 14, swap: {planner: lanes}}
  - {at_s: 21, swap: {controller: {use: lqr, speed_gain: 3}}}
