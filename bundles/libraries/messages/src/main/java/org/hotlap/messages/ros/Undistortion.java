package org.hotlap.messages.ros;

import java.util.Arrays;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MalformedMessageException;

/** Resamples a camera's images into those of the pinhole that it is calibrated as, by its {@code CameraInfo}. */
public final class Undistortion {
    private static final int COLOURS = 3;
    /** A lens that moves no pixel by this many needs no resampling. */
    private static final double NEGLIGIBLE_PX = 0.6;

    private static final int MOST_COEFFICIENTS = 8;

    private final Sensor.Lens lens;
    private final int width;
    private final int height;
    /** Where in the camera's image each pixel is, as x and y; empty if each is in its own place. */
    private final float[] sources;

    /**
     * Works out the mapping.
     *
     * @param rectified whether the images have been undistorted already, so that the projection matrix describes them
     * @throws MalformedMessageException if the model of distortion is not known
     */
    public Undistortion(Sensors.CameraInfo info, boolean rectified, Sensor.Lens lens) {
        this.lens = lens;
        double binX = Math.max(1, info.binningX());
        double binY = Math.max(1, info.binningY());
        var roi = info.roi();
        width = (int) ((roi.width() > 0 ? roi.width() : info.width()) / binX);
        height = (int) ((roi.height() > 0 ? roi.height() : info.height()) / binY);
        double[] k = info.k();
        double[] p = info.p();
        double[] pinhole = rectified ? new double[] {p[0], p[5], p[2], p[6]} : new double[] {k[0], k[4], k[2], k[5]};
        double[] d = Arrays.copyOf(rectified ? new double[0] : info.d(), MOST_COEFFICIENTS);
        boolean fisheye = !rectified && isFisheye(info);
        float[] mapped = new float[2 * lens.width() * lens.height()];
        double moved = width == lens.width() && height == lens.height() ? 0 : NEGLIGIBLE_PX;
        for (int i = 0; i < mapped.length; i += 2) {
            // ROS puts the first pixel's centre at 0, and a lens here at 0.5.
            int column = i / 2 % lens.width();
            int row = i / 2 / lens.width();
            double x = (column + 0.5 - lens.centreX()) / lens.focalX();
            double y = (row + 0.5 - lens.centreY()) / lens.focalY();
            double[] bent = fisheye ? equidistant(x, y, d) : brownConrady(x, y, d);
            mapped[i] = (float) ((pinhole[0] * bent[0] + pinhole[2] - roi.xOffset()) / binX);
            mapped[i + 1] = (float) ((pinhole[1] * bent[1] + pinhole[3] - roi.yOffset()) / binY);
            moved = Math.max(moved, Math.max(Math.abs(mapped[i] - column), Math.abs(mapped[i + 1] - row)));
        }
        sources = moved < NEGLIGIBLE_PX ? new float[0] : mapped;
    }

    /**
     * The image as the pinhole would have taken it. What the camera does not see is black.
     *
     * @throws MalformedMessageException if the image is not of the calibrated size
     */
    public Image apply(Image image) {
        if (image.width() != width || image.height() != height) {
            throw new MalformedMessageException("the image has " + image.width() + " by " + image.height()
                    + " pixels, and its CameraInfo " + width + " by " + height);
        }
        if (sources.length == 0) {
            return image;
        }
        byte[] from = image.rgb();
        byte[] rgb = new byte[COLOURS * sources.length / 2];
        for (int pixel = 0; pixel < sources.length / 2; pixel++) {
            float x = sources[2 * pixel];
            float y = sources[2 * pixel + 1];
            if (x >= 0 && y >= 0 && x < width - 1 && y < height - 1) {
                float right = x - (int) x;
                float down = y - (int) y;
                for (int colour = 0, at = COLOURS * (((int) y) * width + (int) x); colour < COLOURS; colour++, at++) {
                    int below = at + COLOURS * width;
                    float upper = (1 - right) * (from[at] & 0xFF) + right * (from[at + COLOURS] & 0xFF);
                    float lower = (1 - right) * (from[below] & 0xFF) + right * (from[below + COLOURS] & 0xFF);
                    rgb[COLOURS * pixel + colour] = (byte) Math.round((1 - down) * upper + down * lower);
                }
            }
        }
        return new Image(image.sensor(), image.time(), lens.width(), lens.height(), rgb);
    }

    private static boolean isFisheye(Sensors.CameraInfo info) {
        return switch (info.distortionModel()) {
            case "equidistant", "fisheye" -> true;
            case "plumb_bob", "rational_polynomial", "" -> false;
            default ->
                throw new MalformedMessageException(
                        "its distortion model is not plumb_bob, rational_polynomial or equidistant");
        };
    }

    /** With d = k1, k2, p1, p2, k3, k4, k5, k6. */
    private static double[] brownConrady(double x, double y, double[] d) {
        double r2 = x * x + y * y;
        double radial = (1 + r2 * (d[0] + r2 * (d[1] + r2 * d[4]))) / (1 + r2 * (d[5] + r2 * (d[6] + r2 * d[7])));
        return new double[] {
            x * radial + 2 * d[2] * x * y + d[3] * (r2 + 2 * x * x),
            y * radial + d[2] * (r2 + 2 * y * y) + 2 * d[3] * x * y
        };
    }

    /** A ray at θ from the axis lands at θ (1 + k1 θ² + k2 θ⁴ + k3 θ⁶ + k4 θ⁸). */
    private static double[] equidistant(double x, double y, double[] d) {
        double radius = Math.hypot(x, y);
        double theta = Math.atan(radius);
        double t2 = theta * theta;
        double scale = radius == 0 ? 1 : theta * (1 + t2 * (d[0] + t2 * (d[1] + t2 * (d[2] + t2 * d[3])))) / radius;
        return new double[] {x * scale, y * scale};
    }
}
