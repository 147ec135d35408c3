# Two controllers against the clock. The quickest lap wins, wherever a car starts or finishes.
format: 1
track: road
rules: time-trial
laps: 2
cars:
  - {name: red, controller: lqr}
  - {name: blue, controller: purepursuit}
expect: {collisions: 0, finished: 2}
