package org.hotlap.perception.yolo.internal;

import java.util.stream.Stream;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;

/** The pinhole camera that took an image, scaled to the image if that has another size than the calibration. */
record PinholeCamera(Transform mount, double focalX, double focalY, double centreX, double centreY) {
    PinholeCamera(Image image) {
        this(image, image.sensor().lens().orElseThrow());
    }

    private PinholeCamera(Image image, Sensor.Lens lens) {
        this(
                image.sensor().mount().transform(),
                lens.focalX() * image.width() / lens.width(),
                lens.focalY() * image.height() / lens.height(),
                lens.centreX() * image.width() / lens.width(),
                lens.centreY() * image.height() / lens.height());
    }

    /** The point of the car's frame that a pixel shows at a distance along the optical axis. */
    Vector toCar(double column, double row, double depth) {
        return mount.toOuter(new Vector(depth, depth * (centreX - column) / focalX, depth * (centreY - row) / focalY));
    }

    /** The box round the pictures of points of the car's frame, none of which counts as nearer than a distance. */
    Detection.Pixels boxAround(Stream<Vector> points, double nearest) {
        return points.map(mount::toInner)
                .map(point -> {
                    double column = centreX - focalX * point.y() / Math.max(point.x(), nearest);
                    double row = centreY - focalY * point.z() / Math.max(point.x(), nearest);
                    return new Detection.Pixels(column, row, column, row);
                })
                .reduce((a, b) -> new Detection.Pixels(
                        Math.min(a.left(), b.left()),
                        Math.min(a.top(), b.top()),
                        Math.max(a.right(), b.right()),
                        Math.max(a.bottom(), b.bottom())))
                .orElseThrow();
    }
}
