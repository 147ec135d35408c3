package org.hotlap.perception.pointpillars.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

class BoxTest {
    @Property(seed = "1", tries = 50)
    void overlapIsTheShareOfAFineGridThatBothBoxesCover(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var one = box(random);
        var other = box(random);
        var inOne = covers(one);
        var inOther = covers(other);
        int both = 0;
        int either = 0;
        for (int i = 0; i < 300 * 300; i++) {
            int row = i / 300;
            var point = new Vector(0.03 * (i % 300) - 4.5, 0.03 * row - 4.5, 0);
            both += inOne.test(point) && inOther.test(point) ? 1 : 0;
            either += inOne.test(point) || inOther.test(point) ? 1 : 0;
        }
        assertThat(one.overlap(other)).isCloseTo((double) both / either, within(0.01));
    }

    private static Box box(SplittableRandom random) {
        var centre = new Vector(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5), 0);
        var size = new Vector(random.nextDouble(1, 5), random.nextDouble(1, 2), 1);
        return new Box("car", 1, centre, size, random.nextDouble(-7, 7));
    }

    private static Predicate<Vector> covers(Box box) {
        var place = Pose.level(box.centre().x(), box.centre().y(), box.yaw()).transform();
        return point -> Math.abs(place.toInner(point).x()) < box.size().x() / 2
                && Math.abs(place.toInner(point).y()) < box.size().y() / 2;
    }
}
