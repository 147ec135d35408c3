# A second planner and controller run beside those in charge. The result says how outputs and timings differ.
format: 1
track: lvms
laps: 1
start: flying
cars:
  - name: red
    planner: {use: candidates, shadow: lanes}
    controller: {use: lqr, shadow: purepursuit}
