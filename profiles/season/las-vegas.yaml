# One site.
base: team.yaml
track: lvms
laps: 2
