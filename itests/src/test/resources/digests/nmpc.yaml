# The optimising planner with its own controller.
{format: 1, track: road, laps: 1, cars: 2, planner: nmpc, controller: nmpc}
