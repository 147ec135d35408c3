package org.hotlap.messages.ros;

import java.util.List;
import org.hotlap.messages.Ros;

/** The types of {@code visualization_msgs}, as they have been since ROS 2 Humble. */
@Ros.InPackage("visualization_msgs")
public final class Visualization {
    private static final int CUBE = 1;
    private static final int LINE_STRIP = 4;
    private static final int ADD = 0;

    private Visualization() {}

    public record MarkerArray(List<Marker> markers) {}

    public record Marker(
            Std.Header header,
            String ns,
            int id,
            int type,
            int action,
            Geometry.Pose pose,
            Geometry.Vector3 scale,
            Std.ColorRGBA color,
            Builtin.Duration lifetime,
            boolean frameLocked,
            List<Geometry.Point> points,
            List<Std.ColorRGBA> colors,
            String textureResource,
            Sensors.CompressedImage texture,
            List<UVCoordinate> uvCoordinates,
            String text,
            String meshResource,
            MeshFile meshFile,
            boolean meshUseEmbeddedMaterials) {
        /** A box around a pose, which replaces the one of the same namespace and number. */
        public static Marker box(
                Std.Header header,
                String ns,
                int id,
                Geometry.Pose pose,
                Geometry.Vector3 size,
                Std.ColorRGBA color,
                Builtin.Duration lifetime) {
            return of(header, ns, id, CUBE, pose, size, color, lifetime, List.of());
        }

        /** A line of some width in metres, which stays. */
        public static Marker line(
                Std.Header header, String ns, int id, List<Geometry.Point> points, double width, Std.ColorRGBA color) {
            var origin = new Geometry.Pose(new Geometry.Point(0, 0, 0), new Geometry.Quaternion(0, 0, 0, 1));
            return of(
                    header,
                    ns,
                    id,
                    LINE_STRIP,
                    origin,
                    new Geometry.Vector3(width, 0, 0),
                    color,
                    new Builtin.Duration(0, 0),
                    points);
        }

        private static Marker of(
                Std.Header header,
                String ns,
                int id,
                int type,
                Geometry.Pose pose,
                Geometry.Vector3 size,
                Std.ColorRGBA color,
                Builtin.Duration lifetime,
                List<Geometry.Point> points) {
            var noTexture = new Sensors.CompressedImage(header, "", new byte[0]);
            var noMesh = new MeshFile("", new byte[0]);
            return new Marker(
                    header, ns, id, type, ADD, pose, size, color, lifetime, false, points, List.of(), "", noTexture,
                    List.of(), "", "", noMesh, false);
        }
    }

    public record UVCoordinate(float u, float v) {}

    public record MeshFile(String filename, byte[] data) {}
}
