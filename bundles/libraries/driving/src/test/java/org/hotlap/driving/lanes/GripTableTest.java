package org.hotlap.driving.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hotlap.car.CarFile;
import org.hotlap.car.Envelope;

class GripTableTest {
    private static final Envelope ENVELOPE = new Envelope(CarFile.load("av21"));
    private static final GripTable TABLE = new GripTable(ENVELOPE, 0.35);

    @Property(seed = "1", tries = 300)
    void cornerSpeedsAreTheEnvelopes(
            @ForAll @DoubleRange(min = 8, max = 900) double radius,
            @ForAll @DoubleRange(min = -0.35, max = 0.35) double banking,
            @ForAll boolean left) {
        double curvature = (left ? 1 : -1) / radius;
        assertThat(TABLE.maxSpeed(curvature, banking) / ENVELOPE.maxSpeed(curvature, banking))
                .isBetween(0.95, 1.015);
    }

    @Property(seed = "1", tries = 300)
    void itPromisesNoMoreBrakingThanThereIs(
            @ForAll @DoubleRange(min = 25, max = 85) double speed,
            @ForAll @DoubleRange(min = 0, max = 0.95) double use) {
        double curvature = use * TABLE.lateralLimit(speed, 1, 0) / (speed * speed);
        assertThat(TABLE.braking(speed, curvature, 0, 0) / ENVELOPE.braking(speed, curvature, 0, 0))
                .isBetween(0.95 - (speed < 45 ? 0.2 : 0.6) * use * use, 1.03);
    }
}
