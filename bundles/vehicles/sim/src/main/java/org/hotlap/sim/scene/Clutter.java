package org.hotlap.sim.scene;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;

/** What stands about in a pit lane or a paddock, in its own frame. None of it is a race car. */
public final class Clutter {
    private static final Vector ORIGIN = new Vector(0, 0, 0);

    private final Mesh.Builder mesh = new Mesh.Builder();
    private final SplittableRandom random;

    private Clutter(SplittableRandom random) {
        this.random = random;
    }

    /** Anything from a cone to a lorry. */
    public static Mesh any(SplittableRandom random) {
        var clutter = new Clutter(random);
        switch (random.nextInt(21)) {
            case 0, 1 -> clutter.people();
            case 2 -> clutter.tent();
            case 3 -> clutter.tyres();
            case 4, 5 -> clutter.crates();
            case 6 -> clutter.trolley();
            case 7, 11, 12 -> clutter.roadVehicle();
            case 8 -> clutter.buggy();
            case 9 -> clutter.barrier();
            case 10 -> clutter.table();
            case 13, 14, 15 -> clutter.shrubs();
            case 16 -> clutter.railing();
            case 17, 18, 19 -> clutter.smallThings();
            default -> clutter.cone();
        }
        return clutter.mesh.build();
    }

    /** A traffic cone of any size and colour. */
    public static Mesh cone(SplittableRandom random) {
        var clutter = new Clutter(random);
        clutter.cone();
        return clutter.mesh.build();
    }

    /** One person, who stands or crouches. */
    public static Mesh person(SplittableRandom random) {
        var clutter = new Clutter(random);
        clutter.person(0, 0);
        return clutter.mesh.build();
    }

    /** A stretch of low wall or of barrier along x. */
    public static Mesh pitWall(double length, SplittableRandom random) {
        var clutter = new Clutter(random);
        clutter.wall(length);
        return clutter.mesh.build();
    }

    /** Spare cones, bags and cans, on as much ground as a car takes. */
    private void smallThings() {
        double height = random.nextDouble(0.25, 0.9);
        for (int i = random.nextInt(3, 14); i > 0; i--) {
            var foot = new Vector(random.nextDouble(-2.3, 2.3), random.nextDouble(-0.9, 0.9), 0);
            if (random.nextBoolean()) {
                cone(foot, height * random.nextDouble(0.6, 1));
            } else {
                var material = random.nextBoolean() ? Material.rubber(random) : Material.paint(random);
                mesh.box(
                        material,
                        foot,
                        random.nextDouble(0.15, 0.7),
                        random.nextDouble(0.15, 0.5),
                        height * random.nextDouble(0.3, 1));
            }
        }
    }

    private void cone() {
        cone(ORIGIN, random.nextDouble(0.25, 0.8));
    }

    private void cone(Vector foot, double height) {
        var paint = Material.paint(random);
        mesh.box(random.nextBoolean() ? paint : Material.rubber(random), foot, 0.6 * height, 0.6 * height, 0.03);
        mesh.column(paint, foot, 0, 0.24 * height, height, 0.05 * height);
        mesh.column(Material.paint(random), foot, 0.4 * height, 0.18 * height, 0.65 * height, 0.13 * height);
    }

    private void people() {
        for (int i = random.nextInt(5); i >= 0; i--) {
            person(i * random.nextDouble(-0.6, 0.6), i * random.nextDouble(-0.4, 0.4));
        }
    }

    private void person(double x, double y) {
        double hips = random.nextInt(4) == 0 ? 0.35 : random.nextDouble(0.75, 0.98);
        var trousers = random.nextBoolean() ? Material.rubber(random) : Material.paint(random);
        var shirt = Material.print(0.3, random);
        for (int side : new int[] {-1, 1}) {
            mesh.rod(
                    trousers,
                    new Vector(x + random.nextDouble(-0.25, 0.25), y + 0.14 * side, 0),
                    new Vector(x, y + 0.09 * side, hips),
                    0.11);
            mesh.rod(
                    shirt,
                    new Vector(x + random.nextDouble(-0.3, 0.3), y + 0.3 * side, hips),
                    new Vector(x, y + 0.22 * side, hips + 0.55),
                    0.06);
        }
        mesh.column(shirt, new Vector(x, y, hips), 0, 0.17, 0.5, 0.21, 0.6, 0.08);
        var skin = new Material(new Colour(0.9, 0.7, 0.58).times(random.nextDouble(0.25, 1)), 0.3);
        mesh.column(skin, new Vector(x, y, hips + 0.6), 0, 0.06, 0.13, 0.11, 0.26, 0.06);
    }

    private void tent() {
        double length = random.nextDouble(2.5, 6);
        double eaves = random.nextDouble(1.9, 2.5);
        var cloth = Material.print(0.4, random);
        legs(length, 3, eaves);
        mesh.box(cloth, new Vector(0, 0, eaves), length, 3, 0.25);
        mesh.column(cloth, new Vector(0, 0, eaves + 0.25), 0, 1.6, 0.8, 0.1);
        if (random.nextBoolean()) {
            mesh.box(cloth, new Vector(0, 1.5, 0), length, 0.02, eaves);
        }
        if (random.nextBoolean()) {
            crates();
        }
    }

    /** In stacks, or upright in a row. */
    private void tyres() {
        var rubber = Material.rubber(random);
        var rim = Material.paint(random);
        boolean stacked = random.nextBoolean();
        double spacing = random.nextDouble(0.66, 1.3);
        int count = random.nextInt(1, 6);
        for (int i = 0; i < count; i++) {
            double along = (i - count / 2.0) * spacing;
            if (stacked) {
                mesh.column(
                        random.nextInt(4) == 0 ? rim : rubber,
                        new Vector(along, 0, 0),
                        0,
                        0.32,
                        0.3 * random.nextInt(1, 5),
                        0.32);
            } else {
                mesh.wheel(rubber, rim, new Vector(0, 0.6 * along, 0), 0.32, 0.33);
            }
        }
    }

    private void crates() {
        for (int i = random.nextInt(5); i >= 0; i--) {
            var floor = new Vector(i * random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6), 0);
            var material = random.nextInt(3) == 0 ? Material.rubber(random) : Material.print(0.3, random);
            mesh.box(
                    material,
                    floor,
                    random.nextDouble(0.3, 1.8),
                    random.nextDouble(0.3, 1),
                    random.nextDouble(0.2, 1.5));
        }
    }

    /** A tool chest, a generator or a timing stand on small wheels. */
    private void trolley() {
        double length = random.nextDouble(0.8, 3.5);
        double width = random.nextDouble(0.5, 1.4);
        double height = random.nextDouble(0.4, 1.5);
        mesh.box(Material.print(0.3, random), new Vector(0, 0, 0.2), length, width, height);
        wheels(0.7 * length, width, random.nextDouble(0.08, 0.2));
        if (random.nextBoolean()) {
            roof(length, width, height + random.nextDouble(1, 1.8));
        }
    }

    /** A saloon, a van or a lorry. */
    private void roadVehicle() {
        double size = Math.pow(random.nextDouble(), 2);
        double length = 4 + 5 * size;
        double width = 1.75 + 0.7 * size;
        double waist = 0.9 + 0.5 * size;
        double top = 1.42 + 2 * size;
        var paint = random.nextBoolean() ? Material.paint(random) : Material.print(0.6, random);
        mesh.prism(
                paint,
                level(0.15 - length / 2, length / 2 - 0.15, width - 0.1, 0.22),
                level(-length / 2, length / 2, width, 0.6),
                level(0.1 - length / 2, length / 2 - random.nextDouble(0.1, 0.9), width - 0.1, waist));
        double cabin = length * random.nextDouble(0.45, 0.75);
        double back = (cabin - length) * random.nextDouble(0.1, 0.5) - cabin / 2;
        double rake = random.nextDouble(0.05, 0.3) * cabin * (1 - size);
        mesh.prism(
                size < 0.4 ? Material.rubber(random).open(random.nextDouble(0.7)) : paint,
                level(back, back + cabin, 0.95 * width, waist),
                level(back + rake / 2, back + cabin - rake, 0.75 * width, top));
        mesh.face(paint, level(back + rake / 2, back + cabin - rake, 0.75 * width, top + 0.01));
        wheels(0.6 * length, width - 0.18, 0.32 + 0.15 * size);
    }

    /** A golf buggy, or a quad that tows the cars. */
    private void buggy() {
        double length = random.nextDouble(1.8, 3.2);
        var paint = Material.paint(random);
        mesh.box(paint, new Vector(0, 0, 0.2), length, 1.15, random.nextDouble(0.3, 0.6));
        mesh.box(Material.paint(random), new Vector(-0.3, 0, 0.5), 0.5, 1, random.nextDouble(0.4, 0.8));
        wheels(0.7 * length, 1.05, 0.23);
        if (random.nextInt(4) > 0) {
            roof(0.7 * length, 1.1, 1.8);
        } else {
            person(0.1, 0);
        }
    }

    /** Bushes, long grass or heaps of earth. */
    private void shrubs() {
        var green =
                new Colour(random.nextDouble(0.05, 0.45), random.nextDouble(0.1, 0.45), random.nextDouble(0.03, 0.25));
        var leaves = new Material(green, random.nextDouble(0.1, 0.5))
                .mottled(0.3, 0.9, random)
                .open(Math.max(0, random.nextDouble(-0.4, 0.9)));
        double height = random.nextDouble(0.2, 1.5);
        for (int i = random.nextInt(7); i >= 0; i--) {
            double radius = random.nextDouble(0.2, 1.2);
            double top = height * random.nextDouble(0.4, 1.2);
            var foot = new Vector(i * random.nextDouble(-0.7, 0.7), random.nextDouble(-0.9, 0.9), 0);
            mesh.column(leaves, foot, 0, radius, 0.6 * top, radius * random.nextDouble(0.5, 1.1), top, radius / 4);
        }
    }

    /** A guard rail, a bench or a rack: bars on posts. */
    private void railing() {
        double length = random.nextDouble(1.5, 8);
        double width = random.nextDouble(0.05, 1.5);
        double height = random.nextDouble(0.4, 1.4);
        var metal = Material.paint(random);
        legs(length, width, height);
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            mesh.box(
                    metal,
                    new Vector(0, (i % 2 - 0.5) * width, height / i),
                    length,
                    0.06,
                    random.nextDouble(0.05, 0.3));
        }
    }

    private void barrier() {
        wall(random.nextDouble(1.5, 7));
    }

    private void wall(double length) {
        var material = random.nextBoolean()
                ? Material.print(0.5, random)
                : new Material(Colour.grey(0.8), 0.4).mottled(1, 0.5, random);
        mesh.box(
                material.open(random.nextInt(5) == 0 ? 0.7 : 0),
                ORIGIN,
                length,
                random.nextDouble(0.1, 0.7),
                random.nextDouble(0.5, 1.3));
    }

    private void table() {
        roof(random.nextDouble(0.6, 3), random.nextDouble(0.5, 1.2), random.nextDouble(0.45, 1.1));
    }

    private void roof(double length, double width, double height) {
        legs(length, width, height);
        mesh.box(Material.paint(random), new Vector(0, 0, height), length, width, 0.08);
    }

    private void legs(double length, double width, double height) {
        var metal = Material.paint(random);
        corners(length, width).forEach(foot -> mesh.rod(metal, foot, new Vector(foot.x(), foot.y(), height), 0.035));
    }

    private void wheels(double wheelbase, double track, double radius) {
        var rubber = Material.rubber(random);
        var rim = Material.paint(random);
        corners(wheelbase, track).forEach(foot -> mesh.wheel(rubber, rim, foot, radius, 0.7 * radius));
    }

    private static Vector[] level(double back, double front, double width, double z) {
        return Mesh.Builder.rectangle(new Vector((back + front) / 2, 0, z), front - back, width);
    }

    private static Stream<Vector> corners(double length, double width) {
        return Stream.of(Mesh.Builder.rectangle(ORIGIN, length, width));
    }
}
