package org.hotlap.race.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.road.Track;
import org.hotlap.report.PlotSeries;

/** One car's speed along its quickest lap, or along as much of a lap as it has driven. */
final class QuickestLap {
    private static final int STATIONS = 400;

    private final double length;
    private double[] current = blank();
    private double[] quickest = current;
    private double quickestTime = Double.POSITIVE_INFINITY;
    private double lapStart;
    private long lap = -1;

    QuickestLap(Track track) {
        length = track.length();
    }

    /** Takes a sample, with the distance past the start line counting all laps. */
    void note(double time, double distance, double speed) {
        if (distance >= (double) (lap + 1) * length) {
            if (lap >= 0) {
                if (time - lapStart < quickestTime) {
                    quickestTime = time - lapStart;
                    quickest = current;
                }
                current = blank();
            }
            lap++;
            lapStart = time;
        }
        if (distance >= 0) {
            current[(int) (distance / length * STATIONS) % STATIONS] = speed;
        }
    }

    PlotSeries series(String name) {
        return new PlotSeries(
                name,
                IntStream.range(0, STATIONS)
                        .mapToDouble(i -> (i + 1) * length / STATIONS)
                        .toArray(),
                quickest);
    }

    private static double[] blank() {
        return DoubleStream.generate(() -> Double.NaN).limit(STATIONS).toArray();
    }
}
