# How do two profiles compare? Name your own here. Each is raced on the same five seeds.
format: 1
vary:
  profile: [../race.yaml, ../swap.yaml]
across:
  seed: {from: 1, to: 5}
  track: lvms
  laps: 2
