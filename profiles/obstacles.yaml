# One car finds its way past parked ones, which it knows of only through its sensors.
base: season/team.yaml
track: ims
laps: 2
speed_limit_mps: 60
obstacles:
  - {s_m: 900, d_m: 0}
  - {s_m: 1600, d_m: -4}
  - {s_m: 1800, d_m: 3}
expect: {finished: 1}
