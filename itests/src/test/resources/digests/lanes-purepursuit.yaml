# The default fallbacks, on a road course.
{format: 1, track: road, laps: 1, cars: 2, planner: lanes, controller: purepursuit}
