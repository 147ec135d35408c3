package org.hotlap.perception.yolo.internal;

import java.util.Arrays;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.onnx.Tensor;

/** A network's input: an image scaled to fit without distortion, on grey, as planes of red, green and blue. */
final class Letterbox {
    static final int LONGEST_SIDE_PX = 4096;

    private static final float FULL = 255;
    private static final float GREY = 114 / FULL;

    private final int width;
    private final int height;
    private final float[] planes;

    /** Where an image lies in the input. */
    record Placement(double scale, int left, int top, int imageWidth, int imageHeight) {
        /** A box of the input, clipped to the image and in its pixels. */
        Detection.Pixels toImage(Detection.Pixels box) {
            return new Detection.Pixels(
                    undo(box.left() - left, imageWidth),
                    undo(box.top() - top, imageHeight),
                    undo(box.right() - left, imageWidth),
                    undo(box.bottom() - top, imageHeight));
        }

        private double undo(double pixels, int size) {
            return Math.max(0, Math.min(size, pixels / scale));
        }
    }

    Letterbox(int width, int height) {
        this.width = width;
        this.height = height;
        planes = new float[3 * width * height];
    }

    Tensor tensor() {
        return new Tensor(planes, 1, 3, height, width);
    }

    Placement fill(Image image) {
        double scale = Math.min((double) width / image.width(), (double) height / image.height());
        int columns = (int) Math.max(1, Math.rint(image.width() * scale));
        int rows = (int) Math.max(1, Math.rint(image.height() * scale));
        int left = (width - columns) / 2;
        int top = (height - rows) / 2;
        if (columns < width || rows < height) {
            Arrays.fill(planes, GREY);
        }
        for (int row = 0; row < rows; row++) {
            int start = (top + row) * width + left;
            if (columns == image.width() && rows == image.height()) {
                copyRow(image, row, start);
            } else {
                resampleRow(image, source(row, rows, image.height()), columns, start);
            }
        }
        return new Placement(scale, left, top, image.width(), image.height());
    }

    private void copyRow(Image image, int row, int start) {
        byte[] rgb = image.rgb();
        int plane = width * height;
        for (int column = 0, from = 3 * row * image.width(); column < image.width(); column++, from += 3) {
            planes[start + column] = (rgb[from] & 0xFF) / FULL;
            planes[start + column + plane] = (rgb[from + 1] & 0xFF) / FULL;
            planes[start + column + 2 * plane] = (rgb[from + 2] & 0xFF) / FULL;
        }
    }

    /** Bilinear, between the centres of pixels. */
    private void resampleRow(Image image, double y, int columns, int start) {
        byte[] rgb = image.rgb();
        int above = 3 * image.width() * (int) y;
        int below = 3 * image.width() * (int) Math.ceil(y);
        float down = (float) (y - (int) y);
        for (int column = 0; column < columns; column++) {
            double x = source(column, columns, image.width());
            int before = 3 * (int) x;
            int after = 3 * (int) Math.ceil(x);
            float across = (float) (x - (int) x);
            for (int colour = 0; colour < 3; colour++) {
                float upper = mix(rgb[above + before + colour] & 0xFF, rgb[above + after + colour] & 0xFF, across);
                float lower = mix(rgb[below + before + colour] & 0xFF, rgb[below + after + colour] & 0xFF, across);
                planes[colour * width * height + start + column] = mix(upper, lower, down) / FULL;
            }
        }
    }

    private static double source(int index, int size, int sourceSize) {
        return Math.max(0, Math.min(sourceSize - 1, (index + 0.5) * sourceSize / size - 0.5));
    }

    private static float mix(float from, float to, float part) {
        return from + part * (to - from);
    }
}
