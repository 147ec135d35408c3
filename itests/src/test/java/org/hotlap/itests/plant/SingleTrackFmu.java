package org.hotlap.itests.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Scratch;

/** Compiles and packs the FMU in src/test/c. A test may change its files before it is written. */
final class SingleTrackFmu {
    static final String DESCRIPTION = "modelDescription.xml";

    private static final List<String> PARAMETERS =
            List.of("start_x_m", "start_y_m", "start_yaw_rad", "start_speed_mps");
    private static final List<String> INPUTS = List.of(
            "steer_rad",
            "axle_torque_nm",
            "brake_torque_fl_nm",
            "brake_torque_fr_nm",
            "brake_torque_rl_nm",
            "brake_torque_rr_nm",
            "grip",
            "drag_factor",
            "force_x_n",
            "force_y_n",
            "force_z_n");
    private static final List<String> OUTPUTS = List.of(
            "x_m",
            "y_m",
            "yaw_rad",
            "vx_mps",
            "vy_mps",
            "yaw_rate_radps",
            "ax_mps2",
            "ay_mps2",
            "wheel_fl_radps",
            "wheel_fr_radps",
            "wheel_rl_radps",
            "wheel_rr_radps");
    private static final Map<List<String>, byte[]> COMPILED = new ConcurrentHashMap<>();

    final Map<String, byte[]> files = new LinkedHashMap<>();
    final String library;

    SingleTrackFmu(int version, String... definitions) {
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        library = "binaries/" + (version == 2 ? "linux64" : processor + "-linux") + "/car.so";
        var options = Stream.concat(Stream.of("-DFMI=" + version), Stream.of(definitions))
                .toList();
        files.put(DESCRIPTION, description(version).getBytes(StandardCharsets.UTF_8));
        files.put(library, COMPILED.computeIfAbsent(options, SingleTrackFmu::compile));
    }

    /** With a text of its description replaced. */
    SingleTrackFmu replacing(String text, String by) {
        files.compute(
                DESCRIPTION,
                (name, xml) -> new String(Objects.requireNonNull(xml), StandardCharsets.UTF_8)
                        .replace(text, by)
                        .getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Path write(Path file) {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] compile(List<String> options) {
        try (var scratch = Scratch.make()) {
            var library = scratch.folder().resolve("car.so");
            var command = new ArrayList<>(List.of("cc", "-shared", "-fPIC", "-o", library.toString()));
            command.addAll(options);
            command.addAll(List.of(
                    Hotlap.CHECKOUT.resolve("itests/src/test/c/single_track.c").toString(), "-lm"));
            var run = Hotlap.run(new ProcessBuilder(command));
            assertThat(run.status()).as(run.err()).isZero();
            return Files.readAllBytes(library);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String description(int version) {
        var variables = new StringBuilder();
        var outputs = new StringBuilder();
        var names = Stream.of(PARAMETERS, INPUTS, OUTPUTS, List.of("time"))
                .flatMap(List::stream)
                .toList();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String causality = PARAMETERS.contains(name)
                    ? "parameter' variability='fixed"
                    : INPUTS.contains(name) ? "input" : OUTPUTS.contains(name) ? "output" : "independent";
            String start = i >= PARAMETERS.size() + INPUTS.size()
                    ? ""
                    : name.matches("grip|drag_factor") ? "start='1'" : "start='0'";
            String attributes = "name='%s' valueReference='%d' causality='%s'".formatted(name, i, causality);
            variables.append(
                    version == 2
                            ? "<ScalarVariable %s><Real %s/></ScalarVariable>\n".formatted(attributes, start)
                            : "<Float64 %s %s/>\n".formatted(attributes, start));
            if (OUTPUTS.contains(name)) {
                outputs.append(
                        version == 2 ? "<Unknown index='" + (i + 1) + "'/>" : "<Output valueReference='" + i + "'/>");
            }
        }
        String structure = version == 2
                ? "<Outputs>" + outputs + "</Outputs><InitialUnknowns>" + outputs + "</InitialUnknowns>"
                : outputs + outputs.toString().replace("Output", "InitialUnknown");
        return """
                <?xml version='1.0' encoding='UTF-8'?>
                <fmiModelDescription fmiVersion='%d.0' modelName='car' %s='{single-track}'>
                <CoSimulation modelIdentifier='car' canBeInstantiatedOnlyOncePerProcess='true' canHandleVariableCommunicationStepSize='true'/>
                <ModelVariables>%s</ModelVariables>
                <ModelStructure>%s</ModelStructure>
                </fmiModelDescription>
                """.formatted(version, version == 2 ? "guid" : "instantiationToken", variables, structure);
    }
}
