# The passing competition at Las Vegas. The cars take turns to pass, and the speed rises until one of them cannot.
base: season/team.yaml
track: lvms
rules: passing
localizer: ekf
cars:
  - {name: red, planner: lanes}
  - {name: blue, planner: candidates}
