package org.hotlap.fit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.fit.internal.fitting.Fit;
import org.hotlap.fit.internal.fitting.ModelComparison;
import org.hotlap.fit.internal.fitting.PredictionError;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogOptions;
import org.hotlap.fit.internal.log.LogReader;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final Car BASE = CarFile.load("av21");
    private static final int STEERING = 7;
    private static final int YAW_RATE = 6;

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private Log read(String header, List<double[]> rows, LogOptions options) {
        return LogReader.read(
                LinearCar.write(folder.resolve("log.csv"), header, rows),
                options,
                BASE.body().wheelbase(),
                notes::add);
    }

    private List<LogWindow> windows(String header, List<double[]> rows) {
        return LogWindow.cut(read(header, rows, LogOptions.NONE), Optional.empty());
    }

    @Test
    void findsTheTyresOfAGentleLogAndSaysWhatItCannot() {
        var log = read(LinearCar.HEADER, LinearCar.drive(120), LogOptions.NONE);
        var windows = LogWindow.cut(log, Optional.empty());
        var fit = Fit.of(log, windows.subList(0, 90), BASE);

        var model = new CarModel(fit.parameters().car("fitted"));
        var demand = Demand.of(20, 2, 0);
        assertThat(model.front(demand, 0).corneringStiffness())
                .isCloseTo(LinearCar.FRONT_STIFFNESS, withinPercentage(12));
        assertThat(model.rear(demand, 0).corneringStiffness())
                .isCloseTo(LinearCar.REAR_STIFFNESS, withinPercentage(12));
        assertThat(fit.parameters().value(Parameter.STEERING_SCALE)).isCloseTo(LinearCar.STEERING_SCALE, within(0.03));
        assertThat(fit.parameters().value(Parameter.VELOCITY_LEVER)).isCloseTo(LinearCar.VELOCITY_LEVER_M, within(0.1));
        assertThat(fit.unidentified())
                .containsKeys(Parameter.FRONT_GRIP, Parameter.REAR_GRIP, Parameter.DOWNFORCE, Parameter.DRAG);
        assertThat(model.car().frontTyre().lateral()).isEqualTo(BASE.frontTyre().lateral());

        var errors = ModelComparison.of(fit.parameters(), windows.subList(90, windows.size()))
                .errors(PredictionError::yawRate);
        assertThat(errors.fitted()).isLessThan(errors.unfitted() / 4).isLessThan(errors.kinematic() / 4);
    }

    @Test
    void aYawRateThatTrailsTheYawIsMovedBack() {
        var rows = LinearCar.drive(30);
        double expected = windows(LinearCar.HEADER, rows).get(5).first().yawRate();
        assertThat(notes).isEmpty();
        for (int i = rows.size() - 1; i >= 6; i--) {
            rows.get(i)[YAW_RATE] = rows.get(i - 6)[YAW_RATE];
        }
        assertThat(windows(LinearCar.HEADER, rows).get(5).first().yawRate()).isCloseTo(expected, within(1e-9));
        assertThat(notes).singleElement().asString().contains("by 0.24 s");
    }

    @Test
    void aSpeedAndAYawRateAreScaledToThePose() {
        var rows = LinearCar.drive(30);
        var expected = windows(LinearCar.HEADER, rows).get(5).first();
        rows.forEach(row -> row[4] *= 1.02);
        rows.forEach(row -> row[YAW_RATE] *= 0.9);
        var found = windows(LinearCar.HEADER, rows).get(5).first();
        assertThat(found.vx()).isCloseTo(expected.vx(), withinPercentage(0.1));
        assertThat(found.yawRate()).isCloseTo(expected.yawRate(), withinPercentage(0.3));
        assertThat(notes).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"-0.2, 0.2", "0.02, 0", "-2, 0"})
    void aRollIsTakenForBankingIfItLeansIntoTheTurnsAndIsInRadians(double rollInLeftTurns, double banking) {
        var rows = LinearCar.drive(30);
        rows.replaceAll(row -> DoubleStream.concat(
                        Arrays.stream(row), DoubleStream.of(rollInLeftTurns * Math.signum(row[YAW_RATE])))
                .toArray());
        var window = windows(LinearCar.HEADER + ",roll", rows).get(5);
        assertThat(window.banking()[0])
                .isCloseTo(banking * Math.signum(window.first().yawRate()), within(1e-9));
    }

    @Test
    void aHeadingFromNorthIsNotTakenForAYaw() {
        var rows = LinearCar.drive(30);
        rows.forEach(row -> row[3] = Math.PI / 2 - row[3]);
        var window = windows(LinearCar.HEADER, rows).get(3);
        assertThat(notes).singleElement().asString().contains("integrated from the speeds");
        assertThat(Math.signum(window.logged().get(LogWindow.CHECKS).yaw()
                        - window.first().yaw()))
                .isEqualTo(Math.signum(window.first().yawRate()));
    }

    @Test
    void aSteeringWheelsAngleNeedsItsRatio() {
        var rows = LinearCar.drive(30);
        double expected = windows(LinearCar.HEADER, rows).get(3).steering()[0];
        rows.forEach(row -> row[STEERING] = -15 * Math.toDegrees(row[STEERING]));
        String header = LinearCar.HEADER.replace("steer_rad", "Steering (deg)");
        assertThatThrownBy(() -> windows(header, rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--steering-ratio");
        var log = read(header, rows, new LogOptions(List.of(), -15, Optional.empty()));
        assertThat(LogWindow.cut(log, Optional.empty()).get(3).steering()[0]).isCloseTo(expected, within(1e-9));
    }

    @Test
    void noWindowSpansAGapOrAStandstill() {
        var rows = LinearCar.drive(40);
        rows.removeIf(row -> row[0] > 10 && row[0] < 12);
        rows.stream().filter(row -> row[0] > 20 && row[0] < 21).forEach(row -> row[STEERING] = Double.NaN);
        rows.stream().filter(row -> row[0] > 30).forEach(row -> row[4] = 0);
        assertThat(windows(LinearCar.HEADER, rows))
                .hasSizeBetween(21, 26)
                .extracting(LogWindow::start)
                .noneMatch(start -> (start > 9 && start < 12) || (start > 19 && start < 21) || start > 29);
    }

    @Test
    void badLogsAreRefusedWithTheirCause() {
        var rows = LinearCar.drive(20);
        assertThatThrownBy(() -> windows(LinearCar.HEADER.replace("steer_rad", "other"), rows))
                .hasMessageContainingAll("steering", "steer_rad");
        assertThatThrownBy(() -> windows(LinearCar.HEADER, rows.subList(0, 5))).hasMessageContaining("longer log");
        rows.forEach(row -> row[0] *= 1000);
        assertThatThrownBy(() -> windows(LinearCar.HEADER, rows)).hasMessageContaining("time_ms");
        Collections.swap(rows, 100, 101);
        assertThatThrownBy(() -> windows(LinearCar.HEADER, rows)).hasMessageContainingAll("log.csv:103", "backwards");
    }
}
