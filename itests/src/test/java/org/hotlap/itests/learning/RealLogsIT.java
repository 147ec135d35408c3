package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Estimator;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Observations;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.Pace;
import org.hotlap.files.Node;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Table;
import org.hotlap.itests.TestData;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.itests.kit.ClosedLoop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimator on the motion and steering of two real cars. Neither log has all the actuators. */
class RealLogsIT {
    private static final Sensor CHASSIS = new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD);

    /** The mass and size that the log's source gives, with the AV-21's tyres made softer. Their friction is a guess. */
    private static final String FERRARI = """
     base: av21
     effects: none
     body: {mass_kg: 982, yaw_inertia_kgm2: 1605, to_front_axle_m: 1.33, to_rear_axle_m: 1.07, track_width_m: 1.35, cg_height_m: 0.4}
     aero: {front_downforce_area_m2: 0, rear_downforce_area_m2: 0}
     front_tyre: &tyre {cornering_stiffness_nprad: 100000, lateral: {friction: %s}}
     rear_tyre: *tyre
     """;

    /** The most that it holds for half a second, in m/s². */
    private static final double SHOWN = 11.1;

    @ParameterizedTest
    @ValueSource(doubles = {1.0, 1.45})
    void theGripOfACarAtItsLimitIsFoundFromEitherSide(double friction) {
        var car = CarFile.read(Node.parse(FERRARI.formatted(friction), "ferrari"), Path.of(""));
        var learned = learn(car, "revs-ferrari-250lm/run.csv", List.of("time", "vx", "vy", "yaw_rate", "ax", "steer"));
        var model = new CarModel(car);
        double lateral = Maths.largest(1, 30, 0.01, ay -> {
            var turn = Demand.of(25, ay, 0);
            return model.frontForce(turn)
                            <= learned.frontGrip().value()
                                    * model.front(turn, 0).lateralPeak()
                    && model.rearForce(turn)
                            <= learned.rearGrip().value() * model.rear(turn, 0).lateralPeak();
        });
        System.out.printf("Ferrari from a friction of %s: %.2f m/s², %s%n", friction, lateral, learned);
        assertThat(lateral).isCloseTo(SHOWN, withinPercentage(10));
    }

    @Test
    void aGentleLogLeavesTheGripUnknown() {
        var learned = learn(
                ClosedLoop.CAR,
                "uva-deep-dynamics/Putnam_park2023_run4_2.csv",
                List.of("time", "vx", "vy", "omega", "ax", "delta"));
        System.out.println("Putnam Park: " + learned);
        assertThat(List.of(learned.frontGrip(), learned.rearGrip()))
                .allSatisfy(grip -> assertThat(grip.high() - grip.low()).isGreaterThan(0.3));
    }

    private static Optional<Column> column(Table table, String name) {
        return IntStream.range(0, table.width())
                .mapToObj(table::column)
                .filter(column -> column.name().startsWith(name))
                .findFirst();
    }

    /** The columns are time, vx, vy, yaw rate, ax and steering. Without its own column, ay is vx times the yaw rate. */
    private static CarEstimate learn(Car car, String log, List<String> names) {
        var table = Table.read(TestData.file("logs/" + log), List.of());
        double[][] rows = names.stream()
                .map(name -> column(table, name).orElseThrow().numbers())
                .toArray(double[][]::new);
        var ay = column(table, "ay").map(Column::numbers);
        var course = ClosedLoop.Course.named("road");
        var estimator = (Estimator) ClassPathCatalogue.ALL
                .require(Slot.ESTIMATOR, "online")
                .strategy()
                .create(new Setup(course.track(), course.line(), car, List.of(), 1, Display.NONE), Settings.DEFAULTS);
        var estimate = Pace.LEARN.prior();
        for (int i = 0; i < table.size(); i++) {
            double time = rows[0][i] - rows[0][0];
            var state = new CarState(
                    time,
                    Pose.ORIGIN,
                    rows[1][i],
                    rows[2][i],
                    rows[3][i],
                    rows[4][i],
                    ay.isPresent() ? ay.get()[i] : rows[1][i] * rows[3][i],
                    0);
            var sample = new Observations.Sample(
                    state,
                    new RoadPoint(0, 0),
                    new Chassis(CHASSIS, time, rows[5][i], 0, 0, 3, 0),
                    new Command(rows[5][i], 0, 0, 3),
                    List.of());
            estimate = estimator.estimate(new Observations(List.of(sample), estimate));
        }
        return estimate.car();
    }
}
