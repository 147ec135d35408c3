package org.hotlap.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Pose;

/** A closed curve given by a formula over u from 0 to 1, from which the tests write their surveys. */
record FormulaCurve(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    static final String HEADER = "# x_m,y_m,w_tr_right_m,w_tr_left_m";
    private static final double TURN = 2 * Math.PI;

    /** Counter-clockwise from (radius, 0). */
    static FormulaCurve circle(double radius) {
        return polar(angle -> radius);
    }

    static FormulaCurve polar(DoubleUnaryOperator radius) {
        return new FormulaCurve(
                u -> radius.applyAsDouble(TURN * u) * Math.cos(TURN * u),
                u -> radius.applyAsDouble(TURN * u) * Math.sin(TURN * u));
    }

    /** A loop with random lobes, in a random direction, as far from the origin as UTM coordinates are. */
    static FormulaCurve random(long seed) {
        var random = new Random(seed);
        double[] size = random.doubles(6, 0, 0.08).toArray();
        double[] phase = random.doubles(6, 0, TURN).toArray();
        double radius = random.nextDouble(250, 600);
        int way = random.nextBoolean() ? 1 : -1;
        var lobed = polar(angle -> radius
                * (1
                        + IntStream.range(0, 6)
                                .mapToDouble(k -> size[k] * Math.sin((k + 2) * angle + phase[k]))
                                .sum()));
        return new FormulaCurve(
                u -> 565_000 + lobed.x.applyAsDouble(way * u), u -> 4_405_000 + lobed.y.applyAsDouble(way * u));
    }

    /** Two straights joined by half circles, counter-clockwise, with u in proportion to the distance. */
    static FormulaCurve stadium(double straight, double radius) {
        double half = straight + Math.PI * radius;
        DoubleUnaryOperator into = u -> (u - Math.floor(u)) * 2 * half % half;
        DoubleUnaryOperator sign = u -> u - Math.floor(u) < 0.5 ? 1 : -1;
        DoubleUnaryOperator angle = u -> Math.max(0, into.applyAsDouble(u) - straight) / radius;
        return new FormulaCurve(
                u -> sign.applyAsDouble(u)
                        * (Math.min(into.applyAsDouble(u), straight)
                                - straight / 2
                                + radius * Math.sin(angle.applyAsDouble(u))),
                u -> -sign.applyAsDouble(u) * radius * Math.cos(angle.applyAsDouble(u)));
    }

    /** It crosses itself at the origin, at u = ¼ and ¾. */
    static FormulaCurve eight() {
        return new FormulaCurve(u -> 400 * Math.cos(TURN * u), u -> 150 * Math.sin(2 * TURN * u));
    }

    /** The curve a distance to the left. */
    FormulaCurve beside(double left) {
        return new FormulaCurve(
                u -> x.applyAsDouble(u) - left * Math.sin(heading(u)),
                u -> y.applyAsDouble(u) + left * Math.cos(heading(u)));
    }

    double heading(double u) {
        return Math.atan2(
                y.applyAsDouble(u + 1e-5) - y.applyAsDouble(u - 1e-5),
                x.applyAsDouble(u + 1e-5) - x.applyAsDouble(u - 1e-5));
    }

    Pose pose(double u) {
        return Pose.level(x.applyAsDouble(u), y.applyAsDouble(u), heading(u));
    }

    String point(double u) {
        return x.applyAsDouble(u) + "," + y.applyAsDouble(u);
    }

    /** Rows of x, y and more cells at evenly spaced u. */
    List<String> rows(int count, String more) {
        return rows(count, u -> point(u) + more);
    }

    static List<String> rows(int count, DoubleFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(i -> row.apply(i / (double) count))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
