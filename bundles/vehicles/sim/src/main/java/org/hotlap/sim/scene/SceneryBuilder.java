package org.hotlap.sim.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;

/**
 * Builds what stands still: the banked road with its lines and kerbs, verges, walls with hoardings and fences, and the
 * structures and clutter behind them. A track file describes only the road, so the rest is drawn at random.
 */
final class SceneryBuilder {
    private static final double LONGEST_STEP_M = 5;
    private static final double SHORTEST_STEP_M = 1.5;
    private static final double TURN_PER_STEP_RAD = 0.06;
    private static final int STEPS_PER_MESH = 3;
    private static final double LINE_WIDTH_M = 0.15;
    private static final double KERB_WIDTH_M = 0.9;
    private static final double KERB_CURVATURE = 1 / 150.0;
    private static final double FIELD_WIDTH_M = 30;
    private static final double VERGE_WAVELENGTH_M = 400;
    private static final double SIGN_SHARE = 0.2;
    private static final double SIGN_OFFSET_M = 0.003;
    private static final int SHAPES = 40;

    /** Nothing is built nearer to a bend's centre than this part of its radius, where it would fold over. */
    private static final double DEEPEST_INSIDE = 0.8;

    private final Track track;
    private final SplittableRandom layout;
    private final SplittableRandom day;
    private final Material asphalt;
    private final Material line;
    private final Material kerb;
    private final Material grass;
    private final Material fence;
    private final List<Side> sides;
    private final boolean varied;

    /**
     * One side of the road.
     *
     * @param sign 1 on the left and −1 on the right
     * @param fenceHeight above the wall; 0 for none
     * @param spacing the mean distance between structures, in metres
     */
    private record Side(
            int sign,
            double vergeWidth,
            double wallHeight,
            double fenceHeight,
            double spacing,
            Material verge,
            Material wall) {}

    /** One side's cross-section, from the road outwards. */
    private record Section(Vector line, Vector edge, Vector paving, Vector wall, Vector field) {}

    /**
     * Prepares the surroundings of one day.
     *
     * @param layout picks all that is fixed to the ground
     * @param day picks the colours and what can be carried away
     * @param varied whether the walls may also be at the road's edge, far away or no more than a kerb, with more clutter behind them
     */
    SceneryBuilder(Track track, SplittableRandom layout, SplittableRandom day, boolean varied) {
        this.track = track;
        this.layout = layout;
        this.day = day;
        this.varied = varied;
        var tar = Colour.grey(day.nextDouble(0.15, 0.62)).towards(new Colour(0.6, 0.52, 0.45), day.nextDouble(0.3));
        asphalt = new Material(tar, day.nextDouble(0.08, 0.25))
                .with(Texture.of(
                        Texture.Kind.ASPHALT, Colour.grey(day.nextDouble(0.4, 1.1)), day.nextDouble(0.5, 1.8), day));
        line = new Material(new Colour(0.9, 0.9, day.nextDouble(0.2, 0.9)), 0.6).mottled(0.5, 0.3, day);
        kerb = line.with(Texture.of(Texture.Kind.STRIPES, Colour.any(day), day.nextDouble(0.6, 2), day));
        var green = new Colour(0.22, 0.5, 0.16).towards(new Colour(0.75, 0.65, 0.45), day.nextDouble());
        grass = new Material(green, day.nextDouble(0.2, 0.5))
                .mottled(day.nextDouble(0.5, 4), day.nextDouble(0.2, 0.7), day);
        fence = new Material(Colour.grey(day.nextDouble(0.05, 0.6)), 0.3);
        sides = List.of(side(1), side(-1));
    }

    /** The whole circuit in short pieces, so that a sensor can pass over those that it cannot see. */
    List<Mesh> circuit() {
        var pieces = new ArrayList<Mesh>();
        double hoardingShare = day.nextDouble(0.1, 0.8);
        double s = 0;
        while (s < track.length()) {
            var mesh = new Mesh.Builder();
            var walls = sides.stream()
                    .map(side -> day.nextDouble() < hoardingShare ? side.wall.printed(0.6, day) : side.wall)
                    .map(wall -> day.nextDouble() < hoardingShare / 2 ? Material.print(0.6, day) : wall)
                    .toList();
            for (int i = 0; i < STEPS_PER_MESH && s < track.length(); i++) {
                double step = TURN_PER_STEP_RAD / Math.abs(track.curvature(s));
                double next = Math.min(s + Math.max(SHORTEST_STEP_M, Math.min(step, LONGEST_STEP_M)), track.length());
                stretch(mesh, s, next, sides.get(0), walls.get(0));
                stretch(mesh, s, next, sides.get(1), walls.get(1));
                s = next;
            }
            pieces.add(mesh.build());
        }
        return List.copyOf(pieces);
    }

    /** All that stands behind the walls. */
    List<Prop> props() {
        var structures =
                Stream.generate(new Structures(layout, day)::next).limit(SHAPES).toList();
        var clutter = Stream.generate(() -> Clutter.any(day)).limit(SHAPES).toList();
        var props = new ArrayList<Prop>();
        for (var side : sides) {
            props.addAll(scattered(structures, side, side.spacing, layout));
            props.addAll(scattered(clutter, side, varied ? day.nextDouble(3, 30) : day.nextDouble(20, 80), day));
        }
        return List.copyOf(props);
    }

    private Side side(int sign) {
        return new Side(
                sign,
                varied ? 0.1 * Math.pow(400, layout.nextDouble()) : layout.nextDouble(0.5, 7),
                varied ? Math.max(0.05, layout.nextDouble(-0.4, 1.7)) : layout.nextDouble(0.9, 1.4),
                layout.nextInt(5) < 2 ? 0 : layout.nextDouble(1.5, 5),
                varied ? layout.nextDouble(5, 30) : layout.nextDouble(15, 40),
                day.nextBoolean() ? grass : asphalt,
                (day.nextBoolean()
                                ? Material.paint(day)
                                : new Material(Colour.grey(day.nextDouble(0.55, 1)), day.nextDouble(0.25, 0.6)))
                        .mottled(day.nextDouble(0.4, 3), day.nextDouble(0.6), day));
    }

    private void stretch(Mesh.Builder mesh, double from, double to, Side side, Material wall) {
        var a = section(from, side);
        var b = section(to, side);
        ground(mesh, asphalt, from, to, side, track.toWorld(from, 0), track.toWorld(to, 0), b.line, a.line);
        ground(
                mesh,
                Math.abs(track.curvature(from)) > KERB_CURVATURE ? kerb : line,
                from,
                to,
                side,
                a.line,
                b.line,
                b.edge,
                a.edge);
        if (!a.paving.equals(a.edge) || !b.paving.equals(b.edge)) {
            ground(mesh, asphalt, from, to, side, a.edge, b.edge, b.paving, a.paving);
        }
        if (clearance(a.wall, from) >= 0 && clearance(b.wall, to) >= 0) {
            ground(mesh, side.verge, from, to, side, a.paving, b.paving, b.wall, a.wall);
            var tops = List.of(raised(a.wall, side.wallHeight), raised(b.wall, side.wallHeight));
            double[] places = {from, 0, to, 0, to, side.wallHeight, from, side.wallHeight};
            mesh.face(wall, places, a.wall, b.wall, tops.get(1), tops.get(0));
            if (day.nextDouble() < SIGN_SHARE) {
                sign(mesh, a, b, side);
            }
            if (side.fenceHeight > 0) {
                fence(mesh, tops.get(0), tops.get(1), side.fenceHeight);
            }
            if (clearance(a.field, from) >= 0) {
                mesh.face(grass, a.wall, b.wall, b.field, a.field);
            }
        }
    }

    /** A strip along the road, whose texture follows it. Its first and last corners are at the start. */
    private void ground(Mesh.Builder mesh, Material material, double from, double to, Side side, Vector... corners) {
        double[] places = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            places[2 * i] = i == 0 || i == corners.length - 1 ? from : to;
            places[2 * i + 1] = side.sign * corners[i].planDistance(track.toWorld(places[2 * i], 0));
        }
        mesh.face(material, places, corners);
    }

    /** A short sign or a smear of rubber on a wall, a little towards the road so that it shows. */
    private void sign(Mesh.Builder mesh, Section a, Section b, Side side) {
        var start = towards(a.wall, a.line, SIGN_OFFSET_M / a.wall.planDistance(a.line));
        var end = towards(
                start, towards(b.wall, b.line, SIGN_OFFSET_M / b.wall.planDistance(b.line)), day.nextDouble(0.2, 1));
        double top = side.wallHeight * day.nextDouble(0.5, 1);
        var material = switch (day.nextInt(3)) {
            case 0 ->
                side.wall.with(Texture.of(Texture.Kind.PATCHES, Colour.grey(0.05), day.nextDouble(0.1, 0.5), day));
            case 1 -> Material.rubber(day).printed(0.4, day);
            default -> Material.print(0.4, day);
        };
        mesh.face(material, start, end, raised(end, top), raised(start, top));
    }

    /** A post, and wire netting up to the next. */
    private void fence(Mesh.Builder mesh, Vector from, Vector to, double height) {
        mesh.rod(fence, from, raised(from, height), 0.08);
        mesh.face(fence.open(0.88), from, to, raised(to, height), raised(from, height));
    }

    private List<Prop> scattered(List<Mesh> shapes, Side side, double spacing, SplittableRandom random) {
        var props = new ArrayList<Prop>();
        for (double s = 0; s < track.length(); s += random.nextDouble(2 * spacing)) {
            var shape = shapes.get(random.nextInt(shapes.size()));
            double depth = shape.points()
                    .mapToDouble(point -> Math.abs(point.y()))
                    .max()
                    .orElseThrow();
            var section = section(s, side);
            double part = (depth + 0.5) / FIELD_WIDTH_M + 0.7 * Math.pow(random.nextDouble(), 2);
            var foot = towards(section.wall, section.field, part);
            var place = new Pose(foot.x(), foot.y(), foot.z(), 0, 0, track.heading(s) + (side.sign > 0 ? 0 : Math.PI));
            double along = s;
            if (Stream.of(-shape.radius(), 0.0, shape.radius())
                    .allMatch(x -> clearance(place.transform().toOuter(new Vector(x, 0, 0)), along) > depth)) {
                props.add(new Prop(place, shape));
            }
        }
        return props;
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
                track.toWorld(
                        s,
                        side.sign
                                * (edge
                                        - (Math.abs(track.curvature(s)) > KERB_CURVATURE
                                                ? KERB_WIDTH_M
                                                : LINE_WIDTH_M))),
                track.toWorld(s, side.sign * edge),
                track.toWorld(s, side.sign * paved),
                wall,
                new Vector(field.x(), field.y(), wall.z()));
    }

    /** How far a point is from the road, be it this stretch, one that runs back beside it or one across it. */
    private double clearance(Vector point, double s) {
        return IntStream.range(0, 4)
                .mapToObj(quarter -> Pose.level(point.x(), point.y(), track.heading(s) + quarter * Math.PI / 2))
                .mapToDouble(pose -> track.pastPaving(track.toRoad(pose)))
                .min()
                .orElseThrow();
    }

    private static Vector towards(Vector from, Vector to, double part) {
        return new Vector(
                from.x() + part * (to.x() - from.x()),
                from.y() + part * (to.y() - from.y()),
                from.z() + part * (to.z() - from.z()));
    }

    private static Vector raised(Vector point, double height) {
        return new Vector(point.x(), point.y(), point.z() + height);
    }
}
