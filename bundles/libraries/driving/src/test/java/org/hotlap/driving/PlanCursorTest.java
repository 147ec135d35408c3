package org.hotlap.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;
import org.junit.jupiter.api.Test;

class PlanCursorTest {
    private static final double RADIUS = 100;
    private static final Plan ARC = new Plan(IntStream.range(0, 8)
            .mapToObj(i -> 0.08 * i)
            .map(angle -> new Waypoint(
                    angle * RADIUS / 30,
                    RADIUS * Math.sin(angle),
                    RADIUS * (1 - Math.cos(angle)),
                    angle,
                    1 / RADIUS,
                    30,
                    0))
            .toList());

    @Property(seed = "1", tries = 200)
    void theOffsetIsFromTheArcAndNotFromItsChords(
            @ForAll @DoubleRange(min = 0, max = 0.56) double angle,
            @ForAll @DoubleRange(min = -2, max = 2) double left) {
        var cursor = new PlanCursor(
                ARC, Pose.level((RADIUS - left) * Math.sin(angle), RADIUS - (RADIUS - left) * Math.cos(angle), 0));
        assertThat(cursor.offset()).isCloseTo(left, within(0.001));
        assertThat(cursor.here().heading()).isCloseTo(angle, within(0.001));
    }

    @Test
    void pastItsEndAPlanGoesOnAlongItsArc() {
        var cursor = new PlanCursor(ARC, Pose.ORIGIN);
        for (double distance = 40; distance < 120; distance += 0.5) {
            var point = cursor.ahead(distance);
            assertThat(Math.hypot(point.x(), point.y() - RADIUS)).isCloseTo(RADIUS, within(0.001));
            assertThat(point.heading()).isCloseTo(distance / RADIUS, within(0.001));
        }
    }
}
