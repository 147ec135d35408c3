package org.hotlap.clouds;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;

/** A cloud with no header: little-endian floats, of which KITTI has four for each point and nuScenes five. */
public final class FloatCloud {
    private static final int KITTI = 4;
    private static final int MOST_FOUND = 12;
    private static final int SAMPLED_FLOATS = 60_000;
    private static final int FEWEST_FLOATS = 200;
    private static final double FAINT = 0.2;
    private static final float FURTHEST_M = 1e7f;
    private static final String REMEDY =
            " Say how many 32-bit floats a point has with --floats-per-point N, or save it as PCD.";

    private FloatCloud() {}

    /** The number of floats for each point, which is the period of the values. {@code notes} gets a note if it is not KITTI's. */
    public static int floatsPerPoint(String origin, byte[] bytes, Consumer<String> notes) {
        var floats = floats(bytes);
        int count = floats.limit();
        int found = period(floats).orElseGet(() -> {
            if (count % KITTI != 0 || (count > 0 && count % (KITTI + 1) == 0)) {
                throw new BadInputException(
                        origin + ": the layout of its " + bytes.length + " bytes is ambiguous." + REMEDY);
            }
            return KITTI;
        });
        if (found != KITTI) {
            notes.accept(origin + ": it has " + found
                    + " floats for each point, not KITTI's 4; they are read as x, y, z"
                    + (found > KITTI ? ", the intensity and others" : "") + ". --floats-per-point overrides that.");
        }
        return found;
    }

    /** The x, y, z and unscaled intensity of each point. */
    public static float[] points(String origin, byte[] bytes, int floatsPerPoint) {
        if (bytes.length % (floatsPerPoint * Float.BYTES) != 0) {
            throw new BadInputException(origin + ": " + bytes.length + " bytes are not a whole number of points of "
                    + floatsPerPoint + " floats. The file is cut short, or has another layout." + REMEDY);
        }
        var floats = floats(bytes);
        int count = floats.limit() / floatsPerPoint;
        CloudFile.requireFew(origin, count);
        float[] points = new float[count * Cloud.STRIDE];
        int tooFar = 0;
        for (int i = 0; i < count; i++) {
            floats.get(i * floatsPerPoint, points, i * Cloud.STRIDE, Math.min(floatsPerPoint, Cloud.STRIDE));
            float x = points[i * Cloud.STRIDE];
            tooFar += Float.isFinite(x) && Math.abs(x) > FURTHEST_M ? 1 : 0;
        }
        if (tooFar > count / 10) {
            throw new BadInputException(
                    origin + ": its values are not little-endian 32-bit floats in metres. Save it as PCD.");
        }
        return points;
    }

    /** Values that are a whole number of points apart are of one field, and so differ less than those of any other lag. */
    private static OptionalInt period(FloatBuffer floats) {
        int count = Math.min(floats.limit(), SAMPLED_FLOATS);
        if (count < FEWEST_FLOATS) {
            return OptionalInt.empty();
        }
        double[] change = new double[2 * MOST_FOUND + 1];
        Arrays.setAll(
                change,
                lag -> IntStream.range(lag, count)
                        .mapToDouble(i -> Math.log1p(Math.abs(floats.get(i) - floats.get(i - lag))))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0));
        IntToDoubleFunction margin =
                period -> lags(change, lag -> lag % period != 0).getMin()
                        - lags(change, lag -> lag % period == 0).getMax();
        double best =
                IntStream.rangeClosed(3, MOST_FOUND).mapToDouble(margin).max().orElseThrow();
        // Half of the period may show as one too, where two fields are alike. Twice the period shows only faintly, if
        // at all.
        return IntStream.rangeClosed(3, MOST_FOUND)
                .filter(period -> best > 0 && margin.applyAsDouble(period) > FAINT * best)
                .max();
    }

    private static DoubleSummaryStatistics lags(double[] change, IntPredicate chosen) {
        return IntStream.range(1, change.length)
                .filter(chosen)
                .mapToDouble(lag -> change[lag])
                .summaryStatistics();
    }

    private static FloatBuffer floats(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }
}
