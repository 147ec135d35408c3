package org.hotlap.pitwall.telemetry;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.Uncertain;

/**
 * What a car's estimator has learned.
 *
 * @param expectedPct the grip in cells of equal length round the lap, in per cent of the car file's
 * @param cautiousPct what plans may count on there
 */
record EstimateTelemetry(List<Value> car, long[] expectedPct, long[] cautiousPct) {
    private static final int MOST_CELLS = 200;
    private static final String FACTOR = "×";

    /** With the unit ×, a factor on the car file's value. */
    record Value(String name, double value, double deviation, String unit) {
        static Value of(String name, Uncertain estimate, double scale, String unit) {
            return new Value(
                    name,
                    TelemetryMessage.rounded(scale * estimate.value(), 3),
                    TelemetryMessage.rounded(scale * estimate.deviation(), 4),
                    unit);
        }
    }

    static EstimateTelemetry of(Estimate estimate) {
        var car = estimate.car();
        var grip = estimate.grip();
        int cells = Math.min(MOST_CELLS, grip.size());
        // A cell that stands for several has their least, so that no slippery patch is lost.
        Function<double[], long[]> thinned = all -> IntStream.range(0, cells)
                .mapToLong(i -> Math.round(100
                        * Arrays.stream(all, i * all.length / cells, (i + 1) * all.length / cells)
                                .min()
                                .orElseThrow()))
                .toArray();
        return new EstimateTelemetry(
                List.of(
                        Value.of("Front grip", car.frontGrip(), 1, FACTOR),
                        Value.of("Rear grip", car.rearGrip(), 1, FACTOR),
                        Value.of("Front stiffness", car.frontStiffness(), 1, FACTOR),
                        Value.of("Rear stiffness", car.rearStiffness(), 1, FACTOR),
                        Value.of("Added steering delay", car.steeringDelay(), 1, "s"),
                        Value.of("Steering gain", car.steeringGain(), 1, FACTOR),
                        Value.of("Steering offset", car.steeringOffset(), Math.toDegrees(1), "°"),
                        Value.of("Brake force", car.brakeForce(), 1, FACTOR),
                        Value.of("Drive force", car.driveForce(), 1, FACTOR),
                        Value.of("Drag", car.drag(), 1, FACTOR)),
                thinned.apply(grip.expected()),
                thinned.apply(grip.cautious()));
    }
}
