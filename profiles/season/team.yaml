# What holds at every event of the season. The other examples start from here, and state only what differs.
format: 1
car: av21
cars: 1
planner: candidates
controller: lqr
expect: {collisions: 0, off_track: 0}
