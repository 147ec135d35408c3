format: 1
vary:
  controller: [lqr, purepursuit]
  track: lvms
  cars: 2
  laps: 1
