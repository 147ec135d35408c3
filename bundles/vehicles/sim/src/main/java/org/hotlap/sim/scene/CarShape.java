package org.hotlap.sim.scene;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;

/** An open-wheel car in its own frame: nose, tub, engine cover, side pods, wings, suspension and four wheels. */
public final class CarShape {
    /** From the road to the top of the roll hoop or its antenna, in metres. */
    public static final double HEIGHT = 1.15;

    // The parts below are drawn in metres for an AV-21, and stretched to the car's own outline.
    private static final double LENGTH = 4.9;
    private static final double WIDTH = 1.93;
    private static final double FRONT_AXLE = 1.6;
    private static final double REAR_AXLE = -1.35;
    private static final int SECTION_SIDES = 10;

    /** How far a part's size may differ from the usual in a varied car, as a ratio. */
    private static final double VARIATION = 0.22;

    private final Mesh.Builder mesh = new Mesh.Builder();
    private final SplittableRandom random;
    private final double variation;
    private final double alongScale;
    private final double acrossScale;
    private final double upScale;
    private final Material main;
    private final Material trim;
    private final Material carbon;
    private final Material wings;

    private CarShape(Vector size, long seed, double variation) {
        random = new SplittableRandom(seed);
        this.variation = variation;
        alongScale = about(size.x() / LENGTH, 0.2);
        acrossScale = about(size.y() / WIDTH, 0.2);
        upScale = size.z() / HEIGHT;
        carbon = Material.rubber(random);
        var paint = Material.paint(random);
        main = random.nextInt(3) == 0 ? paint : paint.printed(0.3, random);
        trim = random.nextBoolean() ? paint.printed(0.2, random) : Material.print(0.3, random);
        wings = List.of(carbon, paint, trim).get(random.nextInt(3));
    }

    /** An AV-21 of this size, in a livery that follows from the seed. */
    public static Mesh of(Body body, long seed) {
        return new CarShape(size(body), seed, 0).build();
    }

    /** A car of about this size, with other proportions, wings and fittings too. A negative length turns it round. */
    public static Mesh varied(Vector size, long seed) {
        return new CarShape(size, seed, VARIATION).build();
    }

    /** The length, width and height of a car with this outline. */
    public static Vector size(Body body) {
        return new Vector(body.length(), body.width(), HEIGHT);
    }

    private Mesh build() {
        tub();
        engineCover();
        sidePods();
        frontWing();
        rearWing();
        if (variation > 0) {
            fittings();
        }
        var rubber = Material.rubber(random);
        var rim = random.nextBoolean() ? carbon : Material.paint(random);
        axle(FRONT_AXLE, about(0.3, 0.4), about(0.28, 0.8), rubber, rim);
        axle(REAR_AXLE, about(0.33, 0.4), about(0.38, 0.8), rubber, rim);
        return mesh.build();
    }

    private void tub() {
        double nose = about(0.2, 2);
        double top = about(0.62, 0.5);
        mesh.prism(
                main,
                rounded(2.42, 0, 0.07, nose - 0.04, nose + 0.04),
                rounded(1.9, 0, 0.15, nose - 0.04, (nose + top) / 2 + 0.05),
                rounded(1.2, 0, about(0.24, 1), 0.1, top),
                rounded(0.1, 0, about(0.36, 0.6), 0.04, top + 0.08),
                rounded(-0.9, 0, about(0.36, 1), 0.04, top),
                rounded(-1.8, 0, about(0.2, 1.5), 0.2, about(0.52, 0.8)));
        // The sensors' housing, where another car has its cockpit and at times a helmet.
        mesh.prism(
                sometimes() ? carbon : main,
                rounded(0.95, 0, 0.12, 0.5, top + 0.02),
                rounded(0.45, 0, 0.22, 0.5, about(0.77, 0.3)),
                rounded(-0.1, 0, 0.24, 0.5, 0.8));
        if (sometimes()) {
            mesh.column(Material.print(0.1, random), at(0.2, 0, 0.7), 0, 0.11, 0.12, 0.14, 0.26, 0.06);
        }
        mesh.prism(carbon, square(0.9, 0.55, 0.03, 0.06), square(-1.0, 0.85, 0.03, 0.07));
        // The diffuser, the gearbox and the rain light.
        mesh.prism(
                carbon, square(-1.1, 0.5, 0.03, 0.2), square(-2.0, about(0.5, 0.6), about(0.08, 2), about(0.3, 1.2)));
        mesh.prism(carbon, square(-1.5, about(0.26, 1.5), 0.1, 0.48), square(-2.35, 0.08, 0.26, 0.42));
        mesh.box(Material.paint(random), at(-2.36, 0, 0.3), 0.04, 0.09, 0.09);
    }

    private void engineCover() {
        boolean antenna = random.nextBoolean();
        double height = about(HEIGHT, 0.15);
        double top = antenna ? about(0.97, 0.3) : height;
        mesh.prism(
                trim,
                rounded(-0.15, 0, about(0.13, 1), 0.6, top - 0.03),
                rounded(-0.45, 0, about(0.17, 1.5), 0.55, top),
                rounded(-1.0, 0, 0.12, 0.5, about(0.8, 0.6)),
                rounded(-1.7, 0, 0.03, 0.45, about(0.62, 1.2)));
        if (antenna) {
            var material = random.nextBoolean() ? carbon : trim;
            mesh.rod(material, at(-0.4, 0, top - 0.05), at(-0.4, 0, height), about(0.04, 2));
            mesh.box(material, at(-0.4, 0, height - 0.04), 0.15, about(0.26, 3), 0.04);
        }
    }

    private void sidePods() {
        double height = about(0.52, 0.8);
        double reach = about(0.26, 0.6);
        double tail = about(0.36, 2.5);
        for (int side : new int[] {-1, 1}) {
            mesh.prism(
                    trim,
                    rounded(0.6, 0.5 * side, reach - 0.05, 0.14, height - 0.03),
                    rounded(0, 0.52 * side, reach, 0.05, height),
                    rounded(-0.95, 0.52 * side, reach + 0.06, 0.05, tail),
                    rounded(-1.5, 0.28 * side, 0.1, 0.12, 0.36));
            mesh.face(carbon, rounded(0.61, 0.52 * side, reach - 0.11, 0.24, height - 0.08));
        }
    }

    private void frontWing() {
        double span = about(0.8, 0.6);
        double flap = about(0.2, 2);
        mesh.prism(wings, square(2.45, span, 0.06, 0.09), square(2.05, span, flap - 0.04, flap));
        for (int side : new int[] {-1, 1}) {
            mesh.box(trim, at(2.22, side * span, 0.05), 0.46, 0.025, flap + 0.02);
        }
    }

    /** Low and thin for an oval, or high and deep for a road course. */
    private void rearWing() {
        double downforce = random.nextDouble();
        double span = about(0.5, 1);
        double top = about(0.74 + 0.2 * downforce, 0.4);
        double depth = 0.04 + 0.16 * downforce;
        double plate = about(0.18 + 0.3 * downforce, 2);
        mesh.prism(wings, square(-2.05, span, top - depth - 0.03, top - depth), square(-2.43, span, top - 0.04, top));
        var plates = random.nextBoolean() ? wings : trim;
        for (int side : new int[] {-1, 1}) {
            mesh.box(plates, at(-2.22, side * span, top + 0.03 - plate), 0.46, 0.025, plate);
            mesh.box(carbon, at(-2.15, side * 0.07, 0.4), 0.2, 0.02, top - depth - 0.4);
        }
    }

    /** Sensors, mirrors, dampers and openings. */
    private void fittings() {
        for (int i = random.nextInt(-4, 14); i > 0; i--) {
            double y = random.nextDouble(-0.45, 0.45);
            var place = at(random.nextDouble(-1.8, 1.6), y, random.nextDouble(0.4, 0.75) - Math.abs(y) / 3);
            var material = random.nextInt(3) == 0 ? Material.paint(random) : carbon.printed(0.08, random);
            mesh.box(
                    random.nextBoolean() ? carbon : material,
                    place,
                    random.nextDouble(0.05, 0.4),
                    random.nextDouble(0.04, 0.3),
                    random.nextDouble(0.04, 0.18));
        }
    }

    private void axle(double x, double radius, double width, Material rubber, Material rim) {
        for (int side : new int[] {-1, 1}) {
            mesh.wheel(rubber, rim, at(x, side * (WIDTH - width) / 2, 0), radius, width);
            for (double z : new double[] {0.18, 0.42}) {
                var hub = at(x, side * (WIDTH / 2 - width), z);
                mesh.rod(carbon, hub, at(x + 0.3, side * 0.15, z + 0.03), 0.022);
                mesh.rod(carbon, hub, at(x - 0.3, side * 0.15, z + 0.03), 0.022);
            }
        }
    }

    /** A size as this car has it. Some parts vary several times as much as others. */
    private double about(double usual, double weight) {
        return usual * (1 + variation * weight * random.nextDouble(-1, 1));
    }

    private boolean sometimes() {
        return random.nextDouble() < variation;
    }

    /** A section between an ellipse and a rectangle. */
    private Vector[] rounded(double x, double y, double halfWidth, double bottom, double top) {
        return Mesh.Builder.ring(
                SECTION_SIDES,
                (cos, sin) -> at(x, y + halfWidth * squarer(sin), bottom + (top - bottom) * (1 + squarer(cos)) / 2));
    }

    private static double squarer(double part) {
        return part * (1.4 - 0.4 * part * part);
    }

    private Vector[] square(double x, double halfWidth, double bottom, double top) {
        return new Vector[] {
            at(x, -halfWidth, bottom), at(x, halfWidth, bottom), at(x, halfWidth, top), at(x, -halfWidth, top)
        };
    }

    private Vector at(double x, double y, double z) {
        return new Vector(x * alongScale, y * acrossScale, z * upScale);
    }
}
