# The first day's run plan: the speed rises in steps, and a cautious pure pursuit drives while lqr runs in its shadow.
# "hotlap check tuesday.yaml --resolved" shows which file each value comes from.
base: las-vegas.yaml
speed_limit_mps: 40
speed_ceiling_mps: 70
controller: {use: purepursuit, look_ahead_s: 0.7, shadow: lqr}
events:
  - {at_s: 30, speed_limit_mps: 55}
  - {at_s: 60, speed_limit_mps: 70}
