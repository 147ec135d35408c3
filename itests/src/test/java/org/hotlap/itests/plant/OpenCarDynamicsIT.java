package org.hotlap.itests.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Differential;
import org.hotlap.car.Maths;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.table.Table;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.kit.OpenCarDynamics;
import org.hotlap.report.Figure;
import org.hotlap.report.LineChart;
import org.hotlap.report.PlotSeries;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in plant under the inputs of another simulator's runs. Their plots are left in target/open-car-dynamics. */
class OpenCarDynamicsIT {
    private static final List<String> MANOEUVRES = List.of(
            "coast",
            "brake-to-lock",
            "step-steer-30",
            "step-steer-55",
            "sine-steer-40",
            "ramp-steer-30",
            "brake-in-turn",
            "power-in-turn");
    private static final List<String> WHEELS = List.of("fl", "fr", "rl", "rr");
    private static final double ROW_PERIOD = 0.02;

    /** The sideslip in radians from which a run counts as a spin. */
    private static final double SPINNING = 0.1;

    private final Map<String, double[]> theirs = new HashMap<>();
    private final Map<String, double[]> ours = new HashMap<>();
    private int rows;

    static Stream<Arguments> runs() {
        return Stream.of("open", "limited-slip")
                .flatMap(folder -> MANOEUVRES.stream().map(name -> Arguments.of(folder, name)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void thePlantFollows(String folder, String manoeuvre) {
        var table = Table.read(TestData.file(OpenCarDynamics.FOLDER + folder + "/" + manoeuvre + ".csv"), List.of());
        rows = table.size();
        IntStream.range(0, table.width())
                .forEach(i -> theirs.put(table.names().get(i), table.column(i).numbers()));
        simulate(OpenCarDynamics.trueCar(folder.equals("open") ? Differential.OPEN : OpenCarDynamics.LIMITED_SLIP));
        plot(folder + "-" + manoeuvre);

        int end = IntStream.range(0, rows)
                .filter(i -> Math.abs(Math.atan2(their("vy_mps")[i], their("vx_mps")[i])) > SPINNING)
                .findFirst()
                .orElse(rows);
        boolean turns = peak(their("steer_rad"), end) > 0;
        double yawRate = turns ? error("yaw_rate_radps", end) : peak(our("yaw_rate_radps"), end);
        double lateral = turns ? error("ay_mps2", end) : peak(our("ay_mps2"), end);
        double peak = turns ? peak(our("ay_mps2"), end) / peak(their("ay_mps2"), end) - 1 : 0;
        double distance = distance(ours, end) / distance(theirs, end) - 1;
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f | %.1f | %+.1f | %+.2f | %s | %s |%n",
                folder,
                manoeuvre,
                100 * yawRate,
                100 * lateral,
                100 * peak,
                100 * distance,
                firstLocked(ours),
                firstLocked(theirs));
        assertThat(yawRate).as("yaw rate").isLessThan(0.05);
        assertThat(lateral).as("lateral acceleration").isLessThan(0.05);
        assertThat(peak).as("peak lateral acceleration").isCloseTo(0, within(0.02));
        assertThat(distance).as("distance").isCloseTo(0, within(0.02));
        assertThat(firstLocked(ours)).isEqualTo(firstLocked(theirs));
    }

    private void simulate(Car car) {
        var plant = PlantFactory.BUILT_IN.create(car);
        var state = new PlantState();
        var input = new PlantInput();
        state.vx = their("vx_mps")[0];
        plant.start(state);
        double mostTurn = car.steering().maxRate() * Plant.STEP;
        double steer = 0;
        for (int row = 0; row < rows; row++) {
            note(row, state);
            input.axleTorque = their("axle_torque_nm")[row];
            Arrays.fill(input.brakeTorque, 0, 2, their("front_wheel_brake_nm")[row]);
            Arrays.fill(input.brakeTorque, 2, 4, their("rear_wheel_brake_nm")[row]);
            for (int i = 0; i < Math.round(ROW_PERIOD / Plant.STEP); i++) {
                double wanted =
                        Maths.lagStep(Plant.STEP, car.steering().lag()) * (their("steer_command_rad")[row] - steer);
                steer += Maths.clamp(wanted, -mostTurn, mostTurn);
                input.steer = steer;
                plant.step(input, state);
            }
        }
    }

    private void note(int row, PlantState state) {
        our("vx_mps")[row] = state.vx;
        our("vy_mps")[row] = state.vy;
        our("yaw_rate_radps")[row] = state.yawRate;
        our("ay_mps2")[row] = state.ay;
        for (int i = 0; i < WHEELS.size(); i++) {
            our(WHEELS.get(i) + "_wheel_radps")[row] = state.wheelSpeed[i];
        }
    }

    /** The root of the mean square difference, as a part of their peak. */
    private double error(String column, int end) {
        double square = IntStream.range(0, end)
                .mapToDouble(i -> Math.pow(our(column)[i] - their(column)[i], 2))
                .average()
                .orElseThrow();
        return Math.sqrt(square) / peak(their(column), end);
    }

    private static double peak(double[] values, int end) {
        return Arrays.stream(values, 0, end).map(Math::abs).max().orElseThrow();
    }

    /** From when the inputs begin, at 1 s, to the end or to where the car is as slow as theirs ends, if that is sooner. */
    private double distance(Map<String, double[]> run, int end) {
        double[] speed = Objects.requireNonNull(run.get("vx_mps"));
        boolean braking = peak(their("front_wheel_brake_nm"), end) > 0;
        double slowest = braking ? Math.max(our("vx_mps")[end - 1], their("vx_mps")[end - 1]) : 0;
        double distance = 0;
        for (int i = (int) Math.round(1 / ROW_PERIOD); i < end - 1 && speed[i] > slowest; i++) {
            double part = speed[i + 1] >= slowest ? 1 : (speed[i] - slowest) / (speed[i] - speed[i + 1]);
            distance += part * ROW_PERIOD * (speed[i] + speed[i + 1]) / 2;
        }
        return distance;
    }

    /** The wheels that first turn a fifth slower than the car moves, which is past the peak of their grip. */
    private List<String> firstLocked(Map<String, double[]> run) {
        double[] speed = Objects.requireNonNull(run.get("vx_mps"));
        return IntStream.range(0, rows)
                .mapToObj(i -> WHEELS.stream()
                        .filter(wheel ->
                                0.3 * Objects.requireNonNull(run.get(wheel + "_wheel_radps"))[i] < 0.8 * speed[i])
                        .toList())
                .filter(locked -> !locked.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void plot(String name) {
        var charts = Stream.of("yaw_rate_radps", "ay_mps2", "vx_mps", "rl_wheel_radps")
                .<Figure>map(column -> new LineChart(
                        name,
                        "t_s",
                        column,
                        List.of(
                                new PlotSeries("Open-Car-Dynamics", their("t_s"), their(column)),
                                new PlotSeries("Hotlap", their("t_s"), our(column)))))
                .toList();
        AtomicFile.write(
                Hotlap.CHECKOUT.resolve("target/open-car-dynamics/" + name + ".svg"), new Figure.Stack(charts).svg());
    }

    private double[] their(String column) {
        return Objects.requireNonNull(theirs.get(column), column);
    }

    private double[] our(String column) {
        return ours.computeIfAbsent(column, key -> new double[rows]);
    }
}
