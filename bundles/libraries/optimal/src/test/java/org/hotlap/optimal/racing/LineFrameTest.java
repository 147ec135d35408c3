package org.hotlap.optimal.racing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

class LineFrameTest {
    private static final Track TRACK = Tracks.load("road");
    private static final LineFrame FRAME =
            new LineFrame(TRACK, RaceLines.minimumCurvature(TRACK, CarFile.load("av21"), 0.5));

    @Property(seed = "1", tries = 200)
    void aPlaceOnAnyLapIsFoundAgain(
            @ForAll @DoubleRange(min = -4000, max = 9000) double s,
            @ForAll @DoubleRange(min = 0, max = 1) double across) {
        double n = FRAME.right(s) + across * (FRAME.left(s) - FRAME.right(s));
        var point = FRAME.toWorld(s, n);
        var place = FRAME.locate(Pose.level(point.x(), point.y(), FRAME.heading(s)), s + 100);
        assertThat(place.s()).isCloseTo(s, within(0.02));
        assertThat(place.n()).isCloseTo(n, within(0.01));
    }

    @Property(seed = "1", tries = 200)
    void theEdgeIsNeverOutsideTheTrack(@ForAll @DoubleRange(min = 0, max = 4000) double s) {
        var left = FRAME.toTrack(s, FRAME.left(s));
        var right = FRAME.toTrack(s, FRAME.right(s));
        assertThat(left.d()).isLessThan(TRACK.leftWidth(left.s()) + 0.03);
        assertThat(-right.d()).isLessThan(TRACK.rightWidth(right.s()) + 0.03);
    }

    @Test
    void theHeadingRunsOnAcrossTheStartLine() {
        assertThat(FRAME.curvature(FRAME.length() - 3, FRAME.length() + 3)).isCloseTo(FRAME.curvature(0), within(1e-4));
    }
}
