package org.hotlap.fit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.fit.internal.fitting.ModelComparison;
import org.hotlap.fit.internal.fitting.PredictionError;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.log.LoggedMotion;
import org.hotlap.fit.internal.model.Inputs;
import org.hotlap.fit.internal.model.Mounting;
import org.hotlap.report.Figure;
import org.hotlap.report.LineChart;
import org.hotlap.report.PlotSeries;

/** The plots of a fit: how errors grow, what was predicted beside what was logged, and the tyres' curves. */
final class FitPlots {
    /** The time plots show this many windows in a row, where the cornering is hardest. */
    private static final int SHOWN_WINDOWS = 90;

    private static final int CURVE_POINTS = 100;
    private static final double LEAST_SHOWN_SLIP = Math.toRadians(4);

    private FitPlots() {}

    static Figure of(ModelComparison comparison, String predicted) {
        var figures = new ArrayList<>(List.of(
                growth(comparison, predicted),
                overTime(comparison, "Yaw rate", "rad/s", LoggedMotion::yawRate, PredictionError::yawRate),
                overTime(comparison, "Speed", "m/s", LoggedMotion::vx, PredictionError::speed)));
        if (!Double.isNaN(comparison.windows().get(0).first().vy())) {
            figures.add(overTime(
                    comparison, "Lateral velocity", "m/s", LoggedMotion::vy, PredictionError::lateralVelocity));
            figures.add(tyres(comparison, true));
            figures.add(tyres(comparison, false));
        }
        return new Figure.Stack(figures);
    }

    private static Figure growth(ModelComparison comparison, String predicted) {
        var errors = IntStream.rangeClosed(1, LogWindow.CHECKS)
                .mapToObj(check -> comparison.errors(PredictionError::position, check))
                .toList();
        double[] ahead = IntStream.rangeClosed(1, LogWindow.CHECKS)
                .mapToDouble(check -> check / (double) LogWindow.CHECKS)
                .toArray();
        return new LineChart(
                "Mean error in position, on the " + predicted,
                "time ahead (s)",
                "m",
                List.of(
                        new PlotSeries(
                                "fitted", ahead, each(errors, ModelComparison.Errors::fitted), PlotSeries.Style.MARKED),
                        new PlotSeries(
                                "unfitted",
                                ahead,
                                each(errors, ModelComparison.Errors::unfitted),
                                PlotSeries.Style.MARKED),
                        new PlotSeries(
                                "kinematic",
                                ahead,
                                each(errors, ModelComparison.Errors::kinematic),
                                PlotSeries.Style.MARKED)));
    }

    /** Each prediction is a stroke that starts on the logged line and runs for a second. */
    private static Figure overTime(
            ModelComparison comparison,
            String title,
            String unit,
            ToDoubleFunction<LoggedMotion> logged,
            ToDoubleFunction<PredictionError> error) {
        int count = Math.min(SHOWN_WINDOWS, comparison.windows().size());
        int first = IntStream.rangeClosed(0, comparison.windows().size() - count)
                .boxed()
                .max(Comparator.comparingDouble(from -> comparison.windows().subList(from, from + count).stream()
                        .mapToDouble(window ->
                                Math.abs(window.first().vx() * window.first().yawRate()))
                        .sum()))
                .orElseThrow();
        int stride = LogWindow.CHECKS + 2;
        double[][] columns = new double[4][count * stride];
        Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
        for (int i = 0; i < count; i++) {
            var window = comparison.windows().get(first + i);
            for (int check = 0; check <= LogWindow.CHECKS; check++) {
                int at = i * stride + check;
                double value = logged.applyAsDouble(window.logged().get(check));
                columns[0][at] = window.start() + check / (double) LogWindow.CHECKS;
                columns[1][at] = value
                        + (check == 0
                                ? 0
                                : error.applyAsDouble(
                                        comparison.fitted().get(first + i).get(check - 1)));
                columns[2][at] = value
                        + (check == 0
                                ? 0
                                : error.applyAsDouble(
                                        comparison.unfitted().get(first + i).get(check - 1)));
                columns[3][at] = value;
            }
        }
        return new LineChart(
                title + ", predicted a second at a time",
                "time in the log (s)",
                unit,
                List.of(
                        new PlotSeries("fitted", columns[0], columns[1]),
                        new PlotSeries("unfitted", columns[0], columns[2]),
                        new PlotSeries("logged", columns[0], columns[3])));
    }

    /** The force is the axle's share of m v r, which holds while the yaw rate is steady. */
    private static Figure tyres(ModelComparison comparison, boolean front) {
        var parameters = comparison.parameters();
        var model = new CarModel(parameters.car(""));
        var body = model.car().body();
        var windows = comparison.windows();
        double[] slips = each(windows, window -> {
            var motion = Mounting.of(parameters).atCentre(window.first());
            double lever = front ? body.toFrontAxle() : -body.toRearAxle();
            return Math.toDegrees((front ? Inputs.of(window, parameters).steer()[0] : 0)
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
                        curve("unfitted", new CarModel(parameters.base()), front, speed, reach),
                        new PlotSeries("logged", slips, forces, PlotSeries.Style.DOTS)));
    }

    private static PlotSeries curve(String name, CarModel model, boolean front, double speed, double reach) {
        var axle = front ? model.front(Demand.of(speed, 0, 0), 0) : model.rear(Demand.of(speed, 0, 0), 0);
        double[] slips = IntStream.rangeClosed(-CURVE_POINTS, CURVE_POINTS)
                .mapToDouble(i -> reach * i / CURVE_POINTS)
                .toArray();
        return new PlotSeries(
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
