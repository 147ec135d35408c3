# The AV-21 as the 2021 simulation race had it: 82.7 m/s at the end of Indianapolis's straights. The engine holds
# 358 kW from 6,500 rpm to beyond 88 m/s in top gear, where the public map fades and would cancel the draft.
format: 1
name: av21-sim2021
base: av21
powertrain:
  rpm:       [1000, 2000, 3000, 3300, 3500, 3800, 4500, 5000, 5500, 6000, 6500, 6800, 7100, 7400, 7700, 8000]
  full_nm:   [ 132,  170,  201,  332,  440,  508,  526,  525,  525,  525,  525,  503,  482,  462,  444,   66]
  half_nm:   [  72,  121,  143,  166,  209,  262,  347,  292,  273,  249,  200,  180,  160,  150,  140,    0]
  closed_nm: [ -16,  -50,  -82,  -92,  -99, -109, -132, -148, -165, -182, -198, -208, -217, -228, -238, -248]
effects: none
