# Race control and the operator slow the car, stop it and let it go.
base: season/las-vegas.yaml
start: flying
events:
  - {at_s: 5, flag: yellow}
  - {at_s: 15, flag: red}
  - {at_s: 25, flag: green}
  - {at_s: 30, speed_limit_mps: 50}
  - {at_s: 45, operator: stop}
  - {at_s: 58, operator: resume}
