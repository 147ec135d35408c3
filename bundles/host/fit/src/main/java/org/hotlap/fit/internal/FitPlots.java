package org.hotlap.fit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.fit.internal.fitting.Comparison;
import org.hotlap.fit.internal.fitting.Fit;
import org.hotlap.fit.internal.fitting.Miss;
import org.hotlap.fit.internal.log.Motion;
import org.hotlap.fit.internal.log.Window;
import org.hotlap.fit.internal.model.Inputs;
import org.hotlap.fit.internal.model.Mounting;
import org.hotlap.report.Figure;
import org.hotlap.report.LineChart;
import org.hotlap.report.Series;

/** The plots of a fit: how errors grow, what was predicted beside what was logged, and the tyres' curves. */
final class FitPlots {
    /** The time plots show the most lively stretch of this many windows. */
    private static final int SHOWN_WINDOWS = 90;

    private static final int CURVE_POINTS = 100;
    private static final double LEAST_SHOWN_SLIP = Math.toRadians(4);

    private FitPlots() {}

    static Figure of(Fit fit, Comparison comparison, String predicted) {
        var figures = new ArrayList<>(List.of(
                growth(comparison, predicted),
                overTime(comparison, "Yaw rate", "rad/s", Motion::yawRate, Miss::yawRate),
                overTime(comparison, "Speed", "m/s", Motion::vx, Miss::speed)));
        if (!Double.isNaN(comparison.windows().get(0).first().vy())) {
            figures.add(overTime(comparison, "Lateral velocity", "m/s", Motion::vy, Miss::lateralVelocity));
            figures.add(tyres(fit, comparison, true));
            figures.add(tyres(fit, comparison, false));
        }
        return new Figure.Stack(figures);
    }

    private static Figure growth(Comparison comparison, String predicted) {
        var errors = IntStream.rangeClosed(1, Window.CHECKS)
                .mapToObj(check -> comparison.errors(Miss::position, check))
                .toList();
        double[] ahead = IntStream.rangeClosed(1, Window.CHECKS)
                .mapToDouble(check -> check / (double) Window.CHECKS)
                .toArray();
        return new LineChart(
                "Mean error in position, on the " + predicted,
                "time ahead (s)",
                "m",
                List.of(
                        new Series("fitted", ahead, each(errors, Comparison.Errors::fitted), Series.Style.MARKED),
                        new Series("unfitted", ahead, each(errors, Comparison.Errors::unfitted), Series.Style.MARKED),
                        new Series(
                                "kinematic", ahead, each(errors, Comparison.Errors::kinematic), Series.Style.MARKED)));
    }

    /** Each prediction is a stroke that starts on the logged line and runs for a second. */
    private static Figure overTime(
            Comparison comparison,
            String title,
            String unit,
            ToDoubleFunction<Motion> logged,
            ToDoubleFunction<Miss> miss) {
        int count = Math.min(SHOWN_WINDOWS, comparison.windows().size());
        int first = IntStream.rangeClosed(0, comparison.windows().size() - count)
                .boxed()
                .max(Comparator.comparingDouble(from -> comparison.windows().subList(from, from + count).stream()
                        .mapToDouble(window ->
                                Math.abs(window.first().vx() * window.first().yawRate()))
                        .sum()))
                .orElseThrow();
        int stride = Window.CHECKS + 2;
        double[][] columns = new double[4][count * stride];
        Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
        for (int i = 0; i < count; i++) {
            var window = comparison.windows().get(first + i);
            for (int check = 0; check <= Window.CHECKS; check++) {
                int at = i * stride + check;
                double value = logged.applyAsDouble(window.logged().get(check));
                columns[0][at] = window.start() + check / (double) Window.CHECKS;
                columns[1][at] = value
                        + (check == 0
                                ? 0
                                : miss.applyAsDouble(
                                        comparison.fitted().get(first + i).get(check - 1)));
                columns[2][at] = value
                        + (check == 0
                                ? 0
                                : miss.applyAsDouble(
                                        comparison.unfitted().get(first + i).get(check - 1)));
                columns[3][at] = value;
            }
        }
        return new LineChart(
                title + ", predicted a second at a time",
                "time in the log (s)",
                unit,
                List.of(
                        new Series("fitted", columns[0], columns[1]),
                        new Series("unfitted", columns[0], columns[2]),
                        new Series("logged", columns[0], columns[3])));
    }

    /** The force is the axle's share of m v r, which holds while the yaw rate is steady. */
    private static Figure tyres(Fit fit, Comparison comparison, boolean front) {
        var tuning = fit.tuning();
        var model = new CarModel(tuning.car(""));
        var body = model.car().body();
        var windows = comparison.windows();
        double[] slips = each(windows, window -> {
            var motion = Mounting.of(tuning).atCentre(window.first());
            double lever = front ? body.toFrontAxle() : -body.toRearAxle();
            return Math.toDegrees((front ? Inputs.of(window, tuning).steer()[0] : 0)
                    - Math.atan2(motion.vy() + lever * motion.yawRate(), motion.vx()));
        });
        double[] forces = each(windows, window -> {
            var demand = Demand.of(
                    window.first().vx(), window.first().vx() * window.first().yawRate(), window.banking()[0]);
            return (front ? model.frontForce(demand) : model.rearForce(demand)) / 1000;
        });
        double speed = Arrays.stream(each(windows, window -> window.first().vx()))
                .average()
                .orElseThrow();
        double reach = Math.max(
                LEAST_SHOWN_SLIP,
                Math.toRadians(Arrays.stream(slips).map(Math::abs).max().orElseThrow()));
        return new LineChart(
                (front ? "Front" : "Rear") + " axle, with the curves at " + Math.round(speed) + " m/s",
                "slip angle (degrees)",
                "lateral force (kN)",
                List.of(
                        curve("fitted", model, front, speed, reach),
                        curve("unfitted", new CarModel(tuning.base()), front, speed, reach),
                        new Series("logged", slips, forces, Series.Style.DOTS)));
    }

    private static Series curve(String name, CarModel model, boolean front, double speed, double reach) {
        var axle = front ? model.front(Demand.of(speed, 0, 0), 0) : model.rear(Demand.of(speed, 0, 0), 0);
        double[] slips = IntStream.rangeClosed(-CURVE_POINTS, CURVE_POINTS)
                .mapToDouble(i -> reach * i / CURVE_POINTS)
                .toArray();
        return new Series(
                name,
                Arrays.stream(slips).map(Math::toDegrees).toArray(),
                Arrays.stream(slips)
                        .map(slip -> 2 * slip * axle.tyre().lateralSecant(axle.leftLoad(), Math.abs(slip), 1) / 1000)
                        .toArray());
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
