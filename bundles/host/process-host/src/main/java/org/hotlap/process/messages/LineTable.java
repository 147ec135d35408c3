package org.hotlap.process.messages;

import org.hotlap.api.road.Line;

/** A {@link Line} as {@link LapSampler} samples it. */
public record LineTable(double[] offset, double[] heading, double[] curvature, double[] speed, double lapTime) {
    static LineTable of(Line line, double length) {
        var lap = new LapSampler(length);
        return new LineTable(
                lap.values(line::offset),
                lap.angles(line::heading),
                lap.values(line::curvature),
                lap.values(line::speed),
                line.lapTime());
    }
}
