package org.hotlap.perceptiontools.internal.picture;

import java.util.List;
import org.hotlap.api.geometry.Vector;
import org.hotlap.files.image.ImageFile;

/** Pixels to draw on. It has its own digits, because a machine without a screen often has no fonts. */
final class Canvas {
    /** 0 to 9, each as five rows of three bits. */
    private static final int[] DIGITS = {
        0b111_101_101_101_111, 0b010_110_010_010_111, 0b111_001_111_100_111, 0b111_001_111_001_111,
        0b101_101_111_001_001, 0b111_100_111_001_111, 0b111_100_111_101_111, 0b111_001_001_001_001,
        0b111_101_111_101_111, 0b111_101_111_001_111
    };

    private static final int DIGIT_COLUMNS = 3;
    private static final int DIGIT_ROWS = 5;
    private static final int DOT_PX = 2;
    private static final int LONGEST_LINE_PX = 20_000;

    private final int width;
    private final int height;
    private final byte[] rgb;

    Canvas(int width, int height, byte[] rgb) {
        this.width = width;
        this.height = height;
        this.rgb = rgb;
    }

    void dot(double x, double y, int colour) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            int at = 3 * (((int) y) * width + (int) x);
            rgb[at] = (byte) (colour >> 16);
            rgb[at + 1] = (byte) (colour >> 8);
            rgb[at + 2] = (byte) colour;
        }
    }

    /** A closed line through the x and y of the corners. */
    void outline(List<Vector> corners, int colour) {
        for (int i = 0; i < corners.size(); i++) {
            var from = corners.get(i);
            var to = corners.get((i + 1) % corners.size());
            int steps = (int) Math.min(LONGEST_LINE_PX, 1 + from.planDistance(to));
            for (int step = 0; step < steps; step++) {
                double part = (double) step / steps;
                dot(from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()), colour);
            }
        }
    }

    /** A whole number that is not negative, standing on a point. */
    void number(long value, double left, double bottom, int colour) {
        String digits = Long.toString(value);
        int advance = (DIGIT_COLUMNS + 1) * DOT_PX;
        double top = Math.max(0, bottom - DIGIT_ROWS * DOT_PX);
        for (int x = 0; x < digits.length() * advance; x++) {
            int column = x % advance / DOT_PX;
            for (int y = 0; y < DIGIT_ROWS * DOT_PX && column < DIGIT_COLUMNS; y++) {
                int bit = DIGIT_ROWS * DIGIT_COLUMNS - 1 - (y / DOT_PX * DIGIT_COLUMNS + column);
                if ((DIGITS[digits.charAt(x / advance) - '0'] >> bit & 1) == 1) {
                    dot(left + x, top + y, colour);
                }
            }
        }
    }

    ImageFile.Raster raster() {
        return new ImageFile.Raster(width, height, rgb);
    }
}
