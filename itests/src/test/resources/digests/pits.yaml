# Out of the pit box, round the track and back in.
{format: 1, track: lvms, laps: 1, cars: 2, start: pit}
