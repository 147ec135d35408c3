package org.hotlap.clouds;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hotlap.api.perception.Cloud;

/** Brings a cloud's intensities to the range of 0 to 1, in which the detectors take them. */
public final class IntensityScale {
    public static final IntensityScale AUTOMATIC = automatic(() -> {});

    /** The field's names, in lower case, the best first. */
    public static final List<String> FIELD_NAMES =
            List.of("intensity", "i", "reflectivity", "reflectance", "scalar_intensity", "intensities", "signal");

    /** Of asphalt, which gives most of the returns at a track. */
    private static final float ROAD_REFLECTANCE = 0.06f;

    private static final float FULL_BYTE = 255;
    private static final int INTENSITY = Cloud.STRIDE - 1;

    private final OptionalDouble full;
    private final Runnable uncalibrated;

    private IntensityScale(OptionalDouble full, Runnable uncalibrated) {
        this.full = full;
        this.uncalibrated = uncalibrated;
    }

    /** This value becomes 1. */
    public static IntensityScale fixed(double full) {
        return new IntensityScale(OptionalDouble.of(full), () -> {});
    }

    /**
     * Calibrated intensities run to 1 or to 255. Larger ones are counts of photons or volts with no full scale, and their
     * greatest depends on what reflectors are in view. So their median is taken for the road's, and {@code uncalibrated} is run.
     */
    public static IntensityScale automatic(Runnable uncalibrated) {
        return new IntensityScale(OptionalDouble.empty(), uncalibrated);
    }

    /** Scales the points of a {@link Cloud} in place, and returns them. */
    public float[] applied(float[] points) {
        float greatest = 0;
        for (int i = INTENSITY; i < points.length; i += Cloud.STRIDE) {
            points[i] = Float.isFinite(points[i]) ? Math.max(0, points[i]) : 0;
            greatest = Math.max(greatest, points[i]);
        }
        float scale = full.isPresent()
                ? (float) full.getAsDouble()
                : greatest < 2 ? 1 : greatest <= FULL_BYTE + 1 ? FULL_BYTE : byRoad(points);
        for (int i = INTENSITY; i < points.length; i += Cloud.STRIDE) {
            points[i] = Math.min(1, points[i] / scale);
        }
        return points;
    }

    private float byRoad(float[] points) {
        uncalibrated.run();
        float[] returns = new float[points.length / Cloud.STRIDE];
        int count = 0;
        for (int i = INTENSITY; i < points.length; i += Cloud.STRIDE) {
            if (points[i] > 0) {
                returns[count++] = points[i];
            }
        }
        Arrays.sort(returns, 0, count);
        return returns[count / 2] / ROAD_REFLECTANCE;
    }
}
