package org.hotlap.pitwall.telemetry;

/** How much time a car has lost to its best lap since the line. */
final class BestLapDelta {
    private final double length;
    private final ArrivalTimes arrivals = new ArrivalTimes();
    private ArrivalTimes best = new ArrivalTimes();
    private double bestTime = Double.POSITIVE_INFINITY;
    private double bestLine;
    private double line;

    BestLapDelta(double lapLength) {
        length = lapLength;
    }

    /** Takes the distance past the start line, counting all laps, and returns the seconds lost; NaN without a lap. */
    double note(double time, double distance) {
        arrivals.add(distance, time);
        if (distance >= line + length) {
            double lap = arrivals.at(line + length) - arrivals.at(line);
            if (lap < bestTime) {
                bestTime = lap;
                best = arrivals.copy();
                bestLine = line;
            }
            line += length;
            arrivals.forgetBefore(line);
        }
        return time - arrivals.at(line) - (best.at(bestLine + distance - line) - best.at(bestLine));
    }
}
