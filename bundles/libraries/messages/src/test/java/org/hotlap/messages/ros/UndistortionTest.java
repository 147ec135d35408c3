package org.hotlap.messages.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndistortionTest {
    private static final Sensor.Lens LENS = new Sensor.Lens(200, 100, 100, 100, 100.5, 50.5);

    /** The ray x = 0.6, y = 0.3 lands at these pixels, by OpenCV's formulas with f = 110 and the centre at 98, 52. */
    @ParameterizedTest
    @CsvSource({"plumb_bob, -0.3, false, 155, 81", "equidistant, 0.1, false, 158, 82", "plumb_bob, -0.3, true, 164, 85"
    })
    void aSpotGoesWhereThePinholeWouldSeeIt(String model, double k1, boolean rectified, int column, int row) {
        var info = new Sensors.CameraInfo(
                new Std.Header(new Builtin.Time(0, 0), ""),
                100,
                200,
                model,
                new double[] {k1, 0, 0, 0},
                new double[] {110, 0, 98, 0, 110, 52, 0, 0, 1},
                new double[9],
                new double[] {110, 0, 98, 0, 0, 110, 52, 0, 0, 0, 1, 0},
                0,
                0,
                new Sensors.RegionOfInterest(0, 0, 0, 0, false));
        byte[] rgb = new byte[3 * 200 * 100];
        rgb[3 * (200 * row + column)] = 127;
        var camera = new Sensor("camera", Sensor.Kind.CAMERA, Pose.ORIGIN, 0.1, Optional.of(LENS));
        byte[] seen = new Undistortion(info, rectified, LENS)
                .apply(new Image(camera, 0, 200, 100, rgb))
                .rgb();
        int brightest = IntStream.range(0, 200 * 100)
                .boxed()
                .max(Comparator.comparingInt(pixel -> seen[3 * pixel]))
                .orElseThrow();
        assertThat(brightest % 200).isBetween(159, 161);
        assertThat(brightest / 200).isBetween(79, 81);
    }
}
