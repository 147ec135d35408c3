package org.hotlap.sim.scene;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;

/** An open-wheel car in its own frame: nose, tub, engine cover, side pods, two wings and four wheels. */
public final class CarShape {
    /** From the road to the top of the roll hoop, in metres. */
    public static final double HEIGHT = 1.15;

    // The parts below are drawn in metres for an AV-21, and stretched to the car's own outline.
    private static final double LENGTH = 4.9;
    private static final double WIDTH = 1.93;
    private static final double WHEEL_RADIUS = 0.31;
    private static final int WHEEL_SIDES = 8;
    private static final Material RUBBER = new Material(Colour.grey(0.06), 0.08, 0);
    private static final Material CARBON = new Material(Colour.grey(0.1), 0.12, 0);

    private final Mesh.Builder mesh = new Mesh.Builder();
    private final double alongScale;
    private final double acrossScale;

    private CarShape(Body body) {
        alongScale = body.length() / LENGTH;
        acrossScale = body.width() / WIDTH;
    }

    /** A car of this size, in a livery that follows from the seed. */
    public static Mesh of(Body body, long seed) {
        var random = new SplittableRandom(seed);
        var main = Material.paint(random);
        var trim = random.nextBoolean() ? main : Material.paint(random);
        var wings = random.nextBoolean() ? CARBON : Material.paint(random);
        var shape = new CarShape(body);
        shape.spine(main, trim, wings);
        shape.flank(1, trim, wings);
        shape.flank(-1, trim, wings);
        return shape.mesh.build();
    }

    private void spine(Material main, Material trim, Material wings) {
        mesh.prism(main, section(2.4, -0.08, 0.08, 0.14, 0.24), section(1.1, -0.24, 0.24, 0.1, 0.6));
        mesh.prism(main, section(1.1, -0.24, 0.24, 0.05, 0.6), section(0, -0.36, 0.36, 0.05, 0.78));
        mesh.prism(main, section(0, -0.36, 0.36, 0.05, 0.72), section(-1.9, -0.2, 0.2, 0.08, 0.48));
        mesh.prism(trim, section(0, -0.15, 0.15, 0.7, HEIGHT), section(-1.6, -0.04, 0.04, 0.5, 0.62));
        mesh.prism(CARBON, section(-1.9, -0.42, 0.42, 0.06, 0.4), section(-2.35, -0.1, 0.1, 0.22, 0.42));
        mesh.prism(wings, section(2.45, -0.85, 0.85, 0.06, 0.1), section(2.05, -0.85, 0.85, 0.08, 0.22));
        mesh.prism(wings, section(-2.0, -0.55, 0.55, 0.72, 0.77), section(-2.45, -0.55, 0.55, 0.8, 0.92));
    }

    private void flank(int side, Material pod, Material wings) {
        mesh.prism(
                pod,
                section(0.6, 0.3 * side, 0.74 * side, 0.05, 0.52),
                section(-0.95, 0.25 * side, 0.88 * side, 0.05, 0.42));
        mesh.prism(
                wings,
                section(-1.95, 0.55 * side, 0.58 * side, 0.45, 0.9),
                section(-2.45, 0.55 * side, 0.58 * side, 0.55, 0.95));
        mesh.prism(RUBBER, rim(1.6, 0.68 * side), rim(1.6, WIDTH / 2 * side));
        mesh.prism(RUBBER, rim(-1.35, 0.58 * side), rim(-1.35, WIDTH / 2 * side));
    }

    private Vector[] section(double x, double fromY, double toY, double bottom, double top) {
        return new Vector[] {at(x, fromY, bottom), at(x, toY, bottom), at(x, toY, top), at(x, fromY, top)};
    }

    private Vector[] rim(double x, double y) {
        return IntStream.range(0, WHEEL_SIDES)
                .mapToDouble(i -> 2 * Math.PI * i / WHEEL_SIDES)
                .mapToObj(angle -> at(x + WHEEL_RADIUS * Math.sin(angle), y, WHEEL_RADIUS * (1 - Math.cos(angle))))
                .toArray(Vector[]::new);
    }

    private Vector at(double x, double y, double z) {
        return new Vector(x * alongScale, y * acrossScale, z);
    }
}
