# A second planner and controller run beside those in charge. The result says how outputs and timings differ.
base: season/las-vegas.yaml
laps: 1
start: flying
planner: {shadow: lanes}
controller: {shadow: purepursuit}
