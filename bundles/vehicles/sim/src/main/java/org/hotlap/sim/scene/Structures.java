package org.hotlap.sim.scene;

import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/** What is built or grows beside a track, in its own frame: x along the track, and y away from it. */
final class Structures {
    private final SplittableRandom layout;
    private final SplittableRandom paint;

    /** Sizes come from one source and colours from the other, so that the same structures can be painted anew. */
    Structures(SplittableRandom layout, SplittableRandom paint) {
        this.layout = layout;
        this.paint = paint;
    }

    Mesh next() {
        var mesh = new Mesh.Builder();
        switch (layout.nextInt(8)) {
            case 0 -> grandstand(mesh);
            case 1, 2 -> building(mesh);
            case 3, 4 -> billboard(mesh);
            case 5 -> mast(mesh);
            default -> tree(mesh);
        }
        return mesh.build();
    }

    private void grandstand(Mesh.Builder mesh) {
        double half = layout.nextDouble(5, 14);
        double depth = layout.nextDouble(2, 7);
        double height = depth * layout.nextDouble(1.2, 2.2);
        var frame = Material.paint(paint);
        var seats = paint.nextInt(3) == 0
                ? Material.print(3, paint)
                : Material.paint(paint)
                        .with(Texture.of(Texture.Kind.CROWD, Colour.any(paint), paint.nextDouble(0.3, 0.6), paint));
        mesh.face(
                seats,
                new Vector(-half, -depth, 1),
                new Vector(half, -depth, 1),
                new Vector(half, depth, height),
                new Vector(-half, depth, height));
        mesh.box(Material.print(0.6, paint), new Vector(0, -depth, 0), 2 * half, 0.2, 1);
        for (double x : new double[] {-half, 0, half}) {
            mesh.rod(frame, new Vector(x, depth, 0), new Vector(x, depth, height + 3), 0.2);
            mesh.rod(frame, new Vector(x, 0, 0), new Vector(x, depth, height), 0.12);
        }
        if (layout.nextBoolean()) {
            mesh.box(frame, new Vector(0, 0, height + 3), 2 * half, 2 * depth, 0.4);
        }
    }

    private void building(Mesh.Builder mesh) {
        double length = layout.nextDouble(2, 18);
        double width = layout.nextDouble(2, 8);
        double height = layout.nextDouble(2, 9);
        var windows = Texture.of(
                Texture.Kind.WINDOWS, Colour.grey(paint.nextDouble(0.03, 0.35)), paint.nextDouble(1, 4), paint);
        var walls = paint.nextInt(3) == 0
                ? Material.print(1.5, paint)
                : Material.paint(paint).with(windows);
        mesh.box(walls, new Vector(0, 0, 0), length, width, height);
        mesh.box(
                Material.print(0.5, paint),
                new Vector(0, 0, height),
                length + 0.6,
                width + 0.6,
                layout.nextDouble(0.2, 1));
    }

    private void billboard(Mesh.Builder mesh) {
        double half = layout.nextDouble(0.4, 6);
        double bottom = layout.nextDouble(0.1, 4);
        double height = layout.nextDouble(0.6, 4);
        double turn = layout.nextDouble(Math.PI);
        double x = half * Math.cos(turn);
        double y = half * Math.sin(turn);
        double top = bottom + height;
        mesh.face(
                Material.print(height / 2, paint),
                new Vector(-x, -y, bottom),
                new Vector(x, y, bottom),
                new Vector(x, y, top),
                new Vector(-x, -y, top));
        var posts = Material.paint(paint);
        mesh.rod(posts, new Vector(x, y, 0), new Vector(x, y, top), 0.08);
        mesh.rod(posts, new Vector(-x, -y, 0), new Vector(-x, -y, top), 0.08);
    }

    private void mast(Mesh.Builder mesh) {
        double height = layout.nextDouble(3, 16);
        mesh.rod(Material.paint(paint), new Vector(0, 0, 0), new Vector(0, 0, height), layout.nextDouble(0.08, 0.3));
        mesh.box(
                Material.print(0.5, paint),
                new Vector(0, 0, height),
                0.5,
                layout.nextDouble(0.4, 2.5),
                layout.nextDouble(0.3, 1.2));
    }

    /** With no trunk, it is a bush. */
    private void tree(Mesh.Builder mesh) {
        double size = layout.nextDouble(0.6, 3.5);
        double trunk = Math.max(0, size * layout.nextDouble(-0.5, 1.5));
        var green = new Colour(paint.nextDouble(0.1, 0.4), paint.nextDouble(0.25, 0.5), paint.nextDouble(0.05, 0.2));
        var leaves = new Material(green, paint.nextDouble(0.2, 0.5))
                .mottled(size / 3, 0.95, paint)
                .open(0.3);
        mesh.rod(
                new Material(new Colour(0.2, 0.15, 0.1), 0.2),
                new Vector(0, 0, 0),
                new Vector(0, 0, trunk + size),
                size / 10);
        for (int i = 0; i < 4; i++) {
            var foot = new Vector(
                    size * layout.nextDouble(-0.6, 0.6), size * layout.nextDouble(-0.6, 0.6), trunk + i * size / 3);
            double radius = size * layout.nextDouble(0.4, 0.8);
            mesh.column(
                    leaves,
                    foot,
                    0,
                    radius / 2,
                    radius / 2,
                    radius,
                    1.2 * radius,
                    0.9 * radius,
                    1.8 * radius,
                    radius / 3);
        }
    }
}
