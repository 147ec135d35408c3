# The race for training and for driving. The plan leaves some grip in hand for a simple policy.
track: road
cars: 1
laps: 1
start: flying
planner: {use: candidates, grip_use: 0.8}
