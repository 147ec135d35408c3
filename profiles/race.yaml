# Six equal cars at Indianapolis, as in the 2021 simulation race. They pass by the draft.
format: 1
track: ims
car: av21-sim2021
cars: 6
laps: 10
seed: 1
start: rolling
expect: {finished: 6, collisions: 0, off_track: 0}
