package org.hotlap.sim.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;

/**
 * Builds what stands still: the banked road with its lines, verges, walls with hoardings, and huts, posts and stands
 * behind them. A track file describes only the road, so the rest follows from a seed.
 */
public final class SceneryBuilder {
    private static final double LONGEST_STEP_M = 5;
    private static final double SHORTEST_STEP_M = 1.5;
    private static final double TURN_PER_STEP_RAD = 0.06;
    private static final int STEPS_PER_MESH = 3;
    private static final double LINE_WIDTH_M = 0.15;
    private static final double FIELD_WIDTH_M = 14;
    private static final double VERGE_WAVELENGTH_M = 400;
    private static final double HOARDING_SHARE = 0.25;
    private static final double BUILDING_SHARE = 0.3;

    /** Nothing is built nearer to a bend's centre than this part of its radius, where it would fold over. */
    private static final double DEEPEST_INSIDE = 0.8;

    private final Track track;
    private final SplittableRandom random;
    private final Material asphalt;
    private final Material line;
    private final Material grass;
    private final Material concrete;
    private final List<Side> sides;

    /** @param sign 1 on the left and −1 on the right */
    private record Side(int sign, double vergeWidth, double wallHeight, Material verge) {}

    /** One side's cross-section, from the road outwards. */
    private record Section(Vector line, Vector edge, Vector paving, Vector wall, Vector field) {}

    private SceneryBuilder(Track track, long seed) {
        this.track = track;
        random = new SplittableRandom(seed);
        asphalt = new Material(Colour.grey(random.nextDouble(0.15, 0.5)), random.nextDouble(0.08, 0.25), 0.12);
        line = new Material(new Colour(0.9, 0.9, random.nextDouble(0.2, 0.9)), 0.6, 0.05);
        var green = new Colour(0.2, 0.42, 0.14).towards(new Colour(0.62, 0.54, 0.36), random.nextDouble());
        grass = new Material(green, random.nextDouble(0.2, 0.5), 0.3);
        concrete = new Material(Colour.grey(random.nextDouble(0.55, 0.95)), random.nextDouble(0.25, 0.6), 0.06);
        sides = List.of(side(1), side(-1));
    }

    /** The whole circuit in short pieces, so that a sensor can pass over those that it cannot see. */
    public static List<Mesh> of(Track track, long seed) {
        return new SceneryBuilder(track, seed).pieces();
    }

    private Side side(int sign) {
        return new Side(
                sign, random.nextDouble(0.5, 7), random.nextDouble(0.9, 1.4), random.nextBoolean() ? grass : asphalt);
    }

    private List<Mesh> pieces() {
        var pieces = new ArrayList<Mesh>();
        double s = 0;
        while (s < track.length()) {
            var mesh = new Mesh.Builder();
            var hoarding = random.nextDouble() < HOARDING_SHARE ? Material.paint(random) : concrete;
            for (int i = 0; i < STEPS_PER_MESH && s < track.length(); i++) {
                double step = TURN_PER_STEP_RAD / Math.abs(track.curvature(s));
                double next = Math.min(s + Math.max(SHORTEST_STEP_M, Math.min(step, LONGEST_STEP_M)), track.length());
                stretch(mesh, s, next, hoarding);
                s = next;
            }
            if (random.nextDouble() < BUILDING_SHARE) {
                building(mesh, s, sides.get(random.nextInt(2)));
            }
            pieces.add(mesh.build());
        }
        return List.copyOf(pieces);
    }

    private void stretch(Mesh.Builder mesh, double from, double to, Material hoarding) {
        for (var side : sides) {
            var a = section(from, side);
            var b = section(to, side);
            mesh.face(asphalt, track.toWorld(from, 0), track.toWorld(to, 0), b.line, a.line);
            mesh.face(line, a.line, b.line, b.edge, a.edge);
            if (!a.paving.equals(a.edge) || !b.paving.equals(b.edge)) {
                mesh.face(asphalt, a.edge, b.edge, b.paving, a.paving);
            }
            if (isOffRoad(a.wall, from) && isOffRoad(b.wall, to)) {
                mesh.face(side.verge, a.paving, b.paving, b.wall, a.wall);
                mesh.face(hoarding, a.wall, b.wall, raised(b.wall, side.wallHeight), raised(a.wall, side.wallHeight));
                if (isOffRoad(a.field, from)) {
                    mesh.face(grass, a.wall, b.wall, b.field, a.field);
                }
            }
        }
    }

    private Section section(double s, Side side) {
        double edge = track.width(s, side.sign);
        double paved = track.pavedWidth(s, side.sign);
        double waves = Math.ceil(track.length() / VERGE_WAVELENGTH_M);
        double verge = side.vergeWidth * (1 + 0.4 * Math.sin(2 * Math.PI * waves * s / track.length()));
        double inward = side.sign * track.curvature(s);
        double farthest = inward > 0 ? Math.max(paved, DEEPEST_INSIDE / inward) : Double.POSITIVE_INFINITY;
        var wall = track.toWorld(s, side.sign * Math.min(paved + verge, farthest));
        var field = track.toWorld(s, side.sign * Math.min(paved + verge + FIELD_WIDTH_M, farthest));
        return new Section(
                track.toWorld(s, side.sign * (edge - LINE_WIDTH_M)),
                track.toWorld(s, side.sign * edge),
                track.toWorld(s, side.sign * paved),
                wall,
                new Vector(field.x(), field.y(), wall.z()));
    }

    /** A box behind the wall, from a post to a small stand. */
    private void building(Mesh.Builder mesh, double s, Side side) {
        var section = section(s, side);
        double length = 0.3 * Math.pow(40, random.nextDouble());
        double width = Math.min(length, random.nextDouble(0.3, 5));
        double part = random.nextDouble(0.3, 0.8);
        var place = new Pose(
                        section.wall.x() + part * (section.field.x() - section.wall.x()),
                        section.wall.y() + part * (section.field.y() - section.wall.y()),
                        section.wall.z(),
                        0,
                        0,
                        track.heading(s))
                .transform();
        var base = Stream.of(new Vector(1, 1, 0), new Vector(-1, 1, 0), new Vector(-1, -1, 0), new Vector(1, -1, 0))
                .map(corner -> place.toOuter(new Vector(corner.x() * length / 2, corner.y() * width / 2, 0)))
                .toArray(Vector[]::new);
        double height = random.nextDouble(1.5, 9);
        if (Stream.of(base).allMatch(corner -> isOffRoad(corner, s))) {
            var roof = Stream.of(base).map(corner -> raised(corner, height)).toArray(Vector[]::new);
            mesh.prism(Material.paint(random), base, roof);
        }
    }

    /** Whether a point is clear of the road, be it this stretch, one that runs back beside it or one across it. */
    private boolean isOffRoad(Vector point, double s) {
        for (int quarter = 0; quarter < 4; quarter++) {
            var place = track.toRoad(Pose.level(point.x(), point.y(), track.heading(s) + quarter * Math.PI / 2));
            if (track.pastPaving(place) < 0) {
                return false;
            }
        }
        return true;
    }

    private static Vector raised(Vector point, double height) {
        return new Vector(point.x(), point.y(), point.z() + height);
    }
}
