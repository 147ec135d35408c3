# The passing competition at Las Vegas. The cars take turns to pass, and the speed rises until one of them cannot.
format: 1
track: lvms
rules: passing
localizer: ekf
cars:
  - {name: red, planner: lanes}
  - {name: blue, planner: candidates}
expect: {collisions: 0, off_track: 0}
