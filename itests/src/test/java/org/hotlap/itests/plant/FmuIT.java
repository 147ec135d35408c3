package org.hotlap.itests.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.fmu.FmuPlantFactory;
import org.hotlap.fmu.PlantVariable;
import org.hotlap.fmu.VariableMapping;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FmuIT {
    private static final Car CAR = CarFile.load("av21");

    @TempDir
    Path folder;

    @Test
    void fmpyFindsTheTestFmusValidAndDrivesThemToTheSamePlace() {
        String python = System.getenv("HOTLAP_FMPY");
        assumeTrue(python != null, "FMPy is not installed");
        var files = List.of(
                new SingleTrackFmu(2).write(folder.resolve("2.fmu")),
                new SingleTrackFmu(3).write(folder.resolve("3.fmu")));
        var peer = Hotlap.CHECKOUT.resolve("itests/src/test/python/fmpy_peer/peer.py");
        var run = Hotlap.run(new ProcessBuilder(
                python, peer.toString(), files.get(0).toString(), files.get(1).toString()));
        assertThat(run.status()).as(run.err()).isZero();

        for (int i = 0; i < files.size(); i++) {
            var theirs = run.json().get(i);
            var ours = drive(files.get(i), Map.of());
            assertThat(theirs.get("problems")).isEmpty();
            assertThat(ours.yawRate).isGreaterThan(0.1);
            assertThat(new double[] {
                        ours.x,
                        ours.y,
                        ours.yaw,
                        ours.vx,
                        ours.vy,
                        ours.yawRate,
                        ours.ax,
                        ours.ay,
                        ours.wheelSpeed[0],
                        ours.wheelSpeed[3]
                    })
                    .containsExactly(
                            Stream.of(
                                            "x_m",
                                            "y_m",
                                            "yaw_rad",
                                            "vx_mps",
                                            "vy_mps",
                                            "yaw_rate_radps",
                                            "ax_mps2",
                                            "ay_mps2",
                                            "wheel_fl_radps",
                                            "wheel_rr_radps")
                                    .mapToDouble(name -> theirs.get(name).asDouble())
                                    .toArray(),
                            within(1e-6));
        }
    }

    @Test
    void otherNamesAndSignsAreMapped() {
        var usual = drive(write(new SingleTrackFmu(3)), Map.of());
        // Seen in a mirror, the same model has y, yaw and steering to the right. Its origin is 100 m away too.
        var mappings = new EnumMap<PlantVariable, VariableMapping>(PlantVariable.class);
        Stream.of(PlantVariable.START_YAW_RAD, PlantVariable.YAW_RAD)
                .forEach(variable -> mappings.put(variable, new VariableMapping(variable.word(), -1, 0)));
        Stream.of(PlantVariable.START_Y_M, PlantVariable.Y_M)
                .forEach(variable -> mappings.put(variable, new VariableMapping(variable.word(), -1, 100)));
        mappings.put(PlantVariable.STEER_RAD, new VariableMapping("Rack.Angle", -1, 0));
        var mirrored = drive(
                write(new SingleTrackFmu(3).replacing("steer_rad", "Rack.Angle").replacing("'grip'", "'mu'")),
                mappings);

        assertThat(new double[] {mirrored.x, mirrored.y, mirrored.yaw, -mirrored.yawRate})
                .containsExactly(new double[] {usual.x, usual.y, usual.yaw, usual.yawRate}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "yaw_rate_radps|yaw_rate_rps|no variable named yaw_rate_radps. It has \"yaw_rate_rps\"",
                "<Real start='0'/>|<Integer start='0'/>|start_x_m is not one real number",
                "'4' causality='input'|'4' causality='output'|steer_rad cannot be set",
                "CoSimulation|ModelExchange|offers no co-simulation",
                "fmiVersion='2.0'|fmiVersion='1.0'|Export it for FMI 2 or 3",
                "</ModelVariables>|<|modelDescription.xml is damaged",
                "{single-track}|{other}|fmi2Instantiate failed at 0.000 s. It reported: wrong token",
                "'start_x_m' valueReference='0'|'start_x_m' valueReference='1'|start_x_m and start_y_m were 10.0 and -20.0"
            })
    void aFaultOfTheDescriptionIsNamed(String text, String by, String message) {
        assertRefused(write(new SingleTrackFmu(2).replacing(text, by)), message);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aFailedStepIsNamedWithItsTimeAndTheModelsReason(int version) {
        assertRefused(
                write(new SingleTrackFmu(version, "-DFAIL_AT=1")),
                "fmi" + version
                        + "DoStep failed with the status \"error\" at 1.000 s. It reported: the solver did not converge");
    }

    @Test
    void aStateThatIsNotFiniteIsNamed() {
        assertRefused(write(new SingleTrackFmu(3, "-DNAN_AT=0.5")), "yaw_rate_radps became NaN at 0.500 s");
    }

    @Test
    void anotherPlatformsBinaryIsNamed() {
        var fmu = new SingleTrackFmu(2);
        fmu.files.put(fmu.library, "MZ, which is no ELF".getBytes(StandardCharsets.UTF_8));
        assertRefused(write(fmu), "binaries/linux64/car.so cannot be loaded");
        fmu.files.put("binaries/win64/car.dll", fmu.files.remove(fmu.library));
        assertRefused(write(fmu), "no binaries/linux64/car.so, and only binaries/win64/car.dll");
    }

    @Test
    void anArchiveCannotWriteOutsideItsFolder() {
        var outside = folder.resolve("outside");
        for (String name : List.of(
                outside.toString(),
                "resources/../../" + folder.getFileName() + "/outside",
                "..\\" + folder.getFileName() + "\\outside")) {
            var fmu = new SingleTrackFmu(2);
            fmu.files.put(name, new byte[1]);
            assertRefused(write(fmu), "outside its folder");
        }
        assertThat(outside).doesNotExist();
    }

    @Test
    void anArchiveCannotUnpackPastTheLimit() throws IOException {
        var file = write(new SingleTrackFmu(2));
        var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        // The unpacked size is 24 bytes into an entry of the central directory.
        bytes.putInt(new String(bytes.array(), StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24, 2_000_000_000);
        assertRefused(Files.write(file, bytes.array()), "past the limit of 1024 MiB");
        assertRefused(Files.writeString(file, "no ZIP"), "this is no whole FMU");
    }

    @Test
    void carsRaceOnFmusAndTheRecordingReplaysWithoutThem() throws IOException {
        var files = List.of(
                new SingleTrackFmu(2).write(folder.resolve("2.fmu")),
                new SingleTrackFmu(3).replacing("steer_rad", "Delta").write(folder.resolve("3.fmu")));
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: lvms
                laps: 1
                speed_limit_mps: 60
                plant: {use: fmu, file: 2.fmu}
                cars:
                  - red
                  - blue
                  - {name: green, plant: {use: fmu, file: 3.fmu, variables: {steer_rad: Delta}}}
                  - {name: orange, plant: builtin}
                expect: {collisions: 0, off_track: 0}
                """);
        var recording = folder.resolve("race.mcap");
        var result = Hotlap.json("race", profile, "--record", recording);
        assertThat(result.get("cars"))
                .hasSize(4)
                .allMatch(car -> car.get("status").asText().equals("finished"));

        for (var file : files) {
            Files.delete(file);
        }
        assertThat(Hotlap.json("replay", recording).toString()).contains("\"identical\":true");
    }

    private Path write(SingleTrackFmu fmu) {
        return fmu.write(folder.resolve("car.fmu"));
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> drive(file, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    /** The two seconds that the FMPy peer drives too. */
    private static PlantState drive(Path file, Map<PlantVariable, VariableMapping> mappings) {
        var state = new PlantState();
        state.x = 10;
        state.y = -20;
        state.yaw = 0.5;
        state.vx = 30;
        var input = new PlantInput();
        input.steer = 0.02;
        input.axleTorque = 400;
        try (var plant = new FmuPlantFactory(file, mappings).create(CAR)) {
            plant.start(state);
            for (int i = 0; i < 400; i++) {
                plant.step(input, state);
            }
        }
        return state;
    }
}
