package org.hotlap.sim.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.sim.scene.Material;
import org.hotlap.sim.scene.Mesh;
import org.hotlap.sim.scene.Noise;
import org.hotlap.sim.scene.Prop;
import org.hotlap.sim.scene.Scene;

/**
 * Finds the first triangle that each ray of a fan meets. It goes by triangle and not by ray: the rays of a column lie
 * in one plane, so those that meet a triangle are one run of rows, which follows from its three edges.
 */
final class RayCaster {
    /** What a ray that meets nothing has hit. */
    static final int NOTHING = -1;

    /** A shadow lies this far above the ground, in metres. */
    private static final double SHADOW_HEIGHT_M = 0.01;

    /**
     * A triangle in view, in the sensor's frame.
     *
     * @param normal of unit length, towards the sensor
     * @param along dotted with a point of the triangle, gives its first texture coordinate
     * @param up the same for the second
     * @param velocity over the ground, in m/s
     */
    record Facet(Material surface, Vector corner, Vector normal, Vector along, Vector up, Vector velocity) {}

    /** The sine of the least elevation from which a shadow is thrown. */
    private static final double LOWEST_LIGHT = 0.25;

    private static final Vector STILL = new Vector(0, 0, 0);

    private final RayGrid rays;
    private final double reach;
    private final float[] nearness;
    private final int[] hits;
    private final List<Facet> facets = new ArrayList<>();

    /** @param reach in metres; a mesh that is wholly beyond it is passed over */
    RayCaster(RayGrid rays, double reach) {
        this.rays = rays;
        this.reach = reach;
        nearness = new float[rays.size()];
        hits = new int[rays.size()];
    }

    void cast(Scene scene, SensorPose sensorPose) {
        clear();
        scene.rivals().forEach(rival -> add(rival, sensorPose));
        scene.bodywork()
                .ifPresent(shape -> add(
                        new Scene.Rival(scene.viewer().pose(), scene.viewer().vx(), shape), sensorPose));
        var fromWorld = Affine.of(sensorPose::fromWorld);
        scene.scenery().circuit().forEach(piece -> add(piece, fromWorld, STILL));
        for (var prop : scene.scenery().props()) {
            if (mayShow(prop, fromWorld)) {
                add(prop.shape(), placed(prop.pose(), sensorPose, UnaryOperator.identity()), STILL);
            }
        }
    }

    /** Casts at the shadows that things throw on the ground under them, from a light in this direction of the world. */
    void castShadows(List<Prop> things, Vector light, SensorPose sensorPose) {
        clear();
        var fromWorld = Affine.of(sensorPose::fromWorld);
        for (var thing : things) {
            if (mayShow(thing, fromWorld)) {
                var ray = thing.pose().transform().directionToInner(light);
                double rise = Math.max(ray.z(), LOWEST_LIGHT);
                add(
                        thing.shape(),
                        placed(
                                thing.pose(),
                                sensorPose,
                                point -> new Vector(
                                        point.x() - point.z() * ray.x() / rise,
                                        point.y() - point.z() * ray.y() / rise,
                                        SHADOW_HEIGHT_M)),
                        STILL);
            }
        }
    }

    /** Casts at one car, as if nothing else were there. */
    void cast(Scene.Rival rival, SensorPose sensorPose) {
        clear();
        add(rival, sensorPose);
    }

    /** The triangles that the last cast may have hit. */
    List<Facet> facets() {
        return facets;
    }

    /** The index of the facet that a ray met, or {@link #NOTHING}. */
    int hit(int ray) {
        return hits[ray];
    }

    /** The x at which a ray ends, infinite if it does not. */
    float depth(int ray) {
        return 1 / nearness[ray];
    }

    private void clear() {
        Arrays.fill(nearness, 0);
        Arrays.fill(hits, NOTHING);
        facets.clear();
    }

    private void add(Scene.Rival rival, SensorPose sensorPose) {
        var velocity = rival.pose().transform().directionToOuter(new Vector(rival.speed(), 0, 0));
        add(
                rival.shape(),
                placed(rival.pose(), sensorPose, UnaryOperator.identity()),
                sensorPose.directionFromWorld(velocity));
    }

    /** A quick test by the place alone, with room for a shadow. */
    private boolean mayShow(Prop prop, Affine fromWorld) {
        var place =
                fromWorld.apply(prop.pose().x(), prop.pose().y(), prop.pose().z());
        double radius = 3 * prop.shape().radius();
        return dot(place, place) < (reach + radius) * (reach + radius) && rays.spans(place, radius);
    }

    private static Affine placed(Pose pose, SensorPose sensorPose, UnaryOperator<Vector> first) {
        var place = pose.transform();
        return Affine.of(point -> sensorPose.fromWorld(place.toOuter(first.apply(point))));
    }

    private void add(Mesh mesh, Affine toSensor, Vector velocity) {
        var centre = toSensor.apply(
                mesh.centre().x(), mesh.centre().y(), mesh.centre().z());
        if (Math.sqrt(dot(centre, centre)) > reach + mesh.radius() || !rays.spans(centre, mesh.radius())) {
            return;
        }
        double[] p = mesh.corners();
        for (int i = 0; i < p.length; i += Mesh.STRIDE) {
            add(
                    toSensor.apply(p[i], p[i + 1], p[i + 2]),
                    toSensor.apply(p[i + 3], p[i + 4], p[i + 5]),
                    toSensor.apply(p[i + 6], p[i + 7], p[i + 8]),
                    mesh,
                    i / Mesh.STRIDE,
                    velocity);
        }
    }

    private void add(Vector a, Vector b, Vector c, Mesh mesh, int triangle, Vector velocity) {
        int from = rays.columns().countBelow(-Math.max(extent(a, b, -1), Math.max(extent(b, c, -1), extent(c, a, -1))));
        int to = rays.columns().countBelow(Math.max(extent(a, b, 1), Math.max(extent(b, c, 1), extent(c, a, 1))));
        double volume = dot(cross(a, b, 1), c);
        if (from >= to || volume == 0) {
            return;
        }
        // A ray r meets the triangle where r·(a×b), r·(b×c) and r·(c×a) all have the sign of the volume (a×b)·c.
        // Divided by the volume, they add up to 1 / depth.
        var ab = cross(a, b, 1 / volume);
        var bc = cross(b, c, 1 / volume);
        var ca = cross(c, a, 1 / volume);
        var plane = new Vector(ab.x() + bc.x() + ca.x(), ab.y() + bc.y() + ca.y(), ab.z() + bc.z() + ca.z());
        Vector[] edges = {ab, bc, ca};
        var surface = mesh.surfaces().get(triangle);
        boolean seen = false;
        for (int column = from; column < to; column++) {
            seen |= fill(column, edges, plane, surface.openness());
        }
        if (seen) {
            double scale = -1 / Math.sqrt(dot(plane, plane));
            var normal = new Vector(plane.x() * scale, plane.y() * scale, plane.z() * scale);
            double[] places = mesh.textureCoordinates();
            facets.add(new Facet(
                    surface,
                    a,
                    normal,
                    gradient(edges, places, 6 * triangle),
                    gradient(edges, places, 6 * triangle + 1),
                    velocity));
        }
    }

    /** A point's product with an edge is its weight of the opposite corner. The corners' values are two apart. */
    private static Vector gradient(Vector[] edges, double[] values, int first) {
        double a = values[first];
        double b = values[first + 2];
        double c = values[first + 4];
        return new Vector(
                edges[1].x() * a + edges[2].x() * b + edges[0].x() * c,
                edges[1].y() * a + edges[2].y() * b + edges[0].y() * c,
                edges[1].z() * a + edges[2].z() * b + edges[0].z() * c);
    }

    private boolean fill(int column, Vector[] edges, Vector plane, double openness) {
        double left = rays.left(column);
        double stretch = rays.stretch()[column];
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (var edge : edges) {
            double level = edge.x() + edge.y() * left;
            double crossing = -level / (edge.z() * stretch);
            if (edge.z() > 0) {
                low = crossing > low ? crossing : low;
            } else if (edge.z() < 0) {
                high = crossing < high ? crossing : high;
            } else if (level < 0) {
                return false;
            }
        }
        var rows = rays.rows();
        double level = plane.x() + plane.y() * left;
        double rise = plane.z() * stretch;
        int facet = facets.size();
        boolean seen = false;
        for (int row = rows.countBelow(low); row < rows.size() && rows.get(row) <= high; row++) {
            float near = (float) (level + rise * rows.get(row));
            int ray = rays.ray(column, row);
            if (near > nearness[ray] && (openness == 0 || Noise.ofCell(column, row, facet) > openness)) {
                nearness[ray] = near;
                hits[ray] = facet;
                seen = true;
            }
        }
        return seen;
    }

    /** How far to one side, as a slope, the edge from a to b is seen at its start or where it passes the sensor. */
    private static double extent(Vector a, Vector b, int side) {
        boolean passes = (a.x() > 0) != (b.x() > 0);
        if (passes && side * (a.y() * b.x() - b.y() * a.x()) / (b.x() - a.x()) >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return a.x() > 0 ? side * a.y() / a.x() : Double.NEGATIVE_INFINITY;
    }

    private static Vector cross(Vector a, Vector b, double scale) {
        return new Vector(
                (a.y() * b.z() - a.z() * b.y()) * scale,
                (a.z() * b.x() - a.x() * b.z()) * scale,
                (a.x() * b.y() - a.y() * b.x()) * scale);
    }

    static double dot(Vector a, Vector b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }
}
