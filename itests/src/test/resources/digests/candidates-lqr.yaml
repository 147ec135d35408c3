# Three cars in traffic, on the default strategies.
{format: 1, track: lvms, laps: 1, cars: 3, start: rolling}
