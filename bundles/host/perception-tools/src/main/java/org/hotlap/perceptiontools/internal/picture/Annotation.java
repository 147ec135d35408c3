package org.hotlap.perceptiontools.internal.picture;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.files.image.ImageFile;

/** Draws detections with their scores in per cent: on an image, or on a cloud seen from above with x to the right. */
public final class Annotation {
    private static final int CAR = 0x39FF7A;
    private static final int OTHER = 0xFFB020;
    private static final int LABEL = 0xFF40FF;
    private static final int SENSOR = 0xFF5050;
    private static final int RING = 0x2C3440;
    private static final int RING_LABEL = 0x8090A8;
    private static final int WIDTH_PX = 1600;
    private static final int HEIGHT_PX = 800;
    private static final int GAP_PX = 3;
    private static final int RING_CORNERS = 180;
    private static final double LEAST_REACH_M = 5;
    private static final double GREATEST_REACH_M = 160;
    private static final Vector UNKNOWN_SIZE = new Vector(1, 1, 1);

    private Annotation() {}

    /** Labels are drawn in another colour, and without a score. */
    public static ImageFile.Raster of(Scan scan, List<Detection> detections, List<Detection> labels) {
        return (scan instanceof Image image
                        ? onImage(image, detections, labels)
                        : fromAbove((Cloud) scan, detections, labels))
                .raster();
    }

    private static Canvas onImage(Image image, List<Detection> detections, List<Detection> labels) {
        var canvas = new Canvas(image.width(), image.height(), image.rgb().clone());
        labels.forEach(label -> label.pixels().ifPresent(box -> canvas.outline(corners(box), LABEL)));
        detections.forEach(found -> found.pixels().ifPresent(box -> drawDetection(canvas, found, corners(box))));
        return canvas;
    }

    private static List<Vector> corners(Detection.Pixels box) {
        return List.of(
                new Vector(box.left(), box.top(), 0),
                new Vector(box.right(), box.top(), 0),
                new Vector(box.right(), box.bottom(), 0),
                new Vector(box.left(), box.bottom(), 0));
    }

    private static Canvas fromAbove(Cloud cloud, List<Detection> detections, List<Detection> labels) {
        var canvas = new Canvas(WIDTH_PX, HEIGHT_PX, new byte[3 * WIDTH_PX * HEIGHT_PX]);
        float[] points = cloud.inCarFrame();
        double reach = reach(points);
        double scale = WIDTH_PX / 2.0 / reach;
        UnaryOperator<Vector> pixel =
                p -> new Vector(WIDTH_PX / 2.0 + scale * p.x(), HEIGHT_PX / 2.0 - scale * p.y(), 0);
        rings(canvas, pixel, reach);
        for (int i = 0; i < points.length; i += Cloud.STRIDE) {
            var place = pixel.apply(new Vector(points[i], points[i + 1], 0));
            canvas.dot(place.x(), place.y(), 0x010101 * (int) (150 + 105 * points[i + 3]));
        }
        canvas.outline(circle(GAP_PX / scale).map(pixel).toList(), SENSOR);
        labels.forEach(label -> canvas.outline(footprint(label).map(pixel).toList(), LABEL));
        detections.forEach(d -> drawDetection(canvas, d, footprint(d).map(pixel).toList()));
        return canvas;
    }

    private static double reach(float[] points) {
        double farthest = IntStream.range(0, points.length / Cloud.STRIDE)
                .mapToDouble(i -> Math.max(
                        Math.abs(points[i * Cloud.STRIDE]),
                        Math.abs(points[i * Cloud.STRIDE + 1]) * WIDTH_PX / HEIGHT_PX))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Math.min(GREATEST_REACH_M, Math.max(LEAST_REACH_M, 1.05 * farthest));
    }

    /** Rings at round distances, each marked in metres. */
    private static void rings(Canvas canvas, UnaryOperator<Vector> pixel, double reach) {
        int step = reach > 80 ? 50 : reach > 15 ? 10 : 2;
        for (int metres = step; metres < reach; metres += step) {
            canvas.outline(circle(metres).map(pixel).toList(), RING);
            var place = pixel.apply(new Vector(metres, 0, 0));
            canvas.number(metres, place.x() + GAP_PX, place.y(), RING_LABEL);
        }
    }

    private static Stream<Vector> circle(double radius) {
        return IntStream.range(0, RING_CORNERS)
                .mapToDouble(i -> 2 * Math.PI * i / RING_CORNERS)
                .mapToObj(angle -> new Vector(radius * Math.cos(angle), radius * Math.sin(angle), 0));
    }

    private static Stream<Vector> footprint(Detection detection) {
        var size = detection.size().orElse(UNKNOWN_SIZE);
        var centre = detection.centre();
        double x = size.x() / 2;
        double y = size.y() / 2;
        return Stream.of(new Vector(x, y, 0), new Vector(-x, y, 0), new Vector(-x, -y, 0), new Vector(x, -y, 0))
                .map(Pose.level(centre.x(), centre.y(), detection.yaw().orElse(0))
                        .transform()::toOuter);
    }

    private static void drawDetection(Canvas canvas, Detection detection, List<Vector> corners) {
        int colour = detection.label().equals(Detection.CAR) ? CAR : OTHER;
        canvas.outline(corners, colour);
        canvas.number(
                Math.max(0, Math.round(100 * detection.score())),
                corners.stream().mapToDouble(Vector::x).min().orElseThrow(),
                corners.stream().mapToDouble(Vector::y).min().orElseThrow() - GAP_PX,
                colour);
    }
}
