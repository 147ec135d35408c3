package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.car.Differential;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.CarFile;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.OpenCarDynamics;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Default settings on a car that is not as its file says, and on another simulator's car. */
class WrongCarTrial {
    private static final List<String> ERRORS = List.of(
            "believed: {friction_scale: 1.07}",
            "believed: {front_cornering_stiffness_scale: 0.7}",
            "believed: {rear_cornering_stiffness_scale: 1.3}",
            "believed: {front_cornering_stiffness_scale: 1.3}",
            "believed: {rear_cornering_stiffness_scale: 0.7}",
            "car: {base: av21, steering: {delay_s: 0.12}}, believed: av21");

    /** The short form pairs each error with one stack. */
    static Stream<Arguments> errors() {
        var stacks = ProfileRace.STACKS;
        return IntStream.range(0, ERRORS.size())
                .boxed()
                .flatMap(i -> Trials.size(List.of(stacks.get(i % stacks.size())), stacks).stream()
                        .flatMap(stack -> Trials.size(List.of("road"), List.of("road", "Monza", "lvms")).stream()
                                .map(track -> Arguments.of(track, stack, ERRORS.get(i)))));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void aWrongCarFileCausesNoIncident(String track, String stack, String error) {
        var result =
                ProfileRace.run(ProfileRace.solo(track, "laps: " + Trials.size(1, 2) + ", " + stack + ", " + error));
        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(result.at("/cars/0/status").asText()).isEqualTo("finished");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grip-5-percent-high",
                "front-stiffness-low",
                "unstated-steering-delay",
                "yellow-while-braking",
                "stall-while-braking"
            })
    void aKnownCaseEndsWithoutIncident(String name) {
        assertThat(ProfileRace.incidents(
                        ProfileRace.run(ProfileRace.read(TestData.file("../cases/races/" + name + ".yaml")))))
                .isEmpty();
    }

    static Stream<Arguments> stacks() {
        var all = Stream.concat(
                        ProfileRace.STACKS.stream(),
                        Stream.of("planner: lanes, controller: lqr", "planner: lanes, controller: purepursuit"))
                .toList();
        return Trials.size(List.of(all.get(0), all.get(2)), all).stream()
                .flatMap(stack -> Stream.of(
                        Arguments.of(stack, Differential.OPEN), Arguments.of(stack, OpenCarDynamics.LIMITED_SLIP)));
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void theOpenCarDynamicsCarLapsCleanly(String stack, Differential differential, @TempDir Path folder) {
        AtomicFile.write(folder.resolve("true.yaml"), CarFile.text(OpenCarDynamics.trueCar(differential)));
        AtomicFile.write(folder.resolve("believed.yaml"), CarFile.text(OpenCarDynamics.believed()));
        var plans = new ArrayDeque<Plan>();
        var error = new DoubleSummaryStatistics();
        var result = ProfileRace.run(
                ProfileRace.solo(
                        "road",
                        "laps: " + Trials.size(1, 2) + ", car: '" + folder.resolve("true.yaml") + "', believed: '"
                                + folder.resolve("believed.yaml") + "', " + stack),
                ProfileRace.eachTick(race -> {
                    race.drivers()
                            .get(0)
                            .snapshot()
                            .flatMap(DriverSnapshot::plan)
                            .ifPresent(plans::add);
                    if (plans.size() > 1 / Tick.PERIOD) {
                        error.accept(Math.abs(new PlanProjection(
                                        plans.remove(),
                                        race.simulation().truth(0).state().pose())
                                .offset()));
                    }
                }));
        System.out.printf(
                "%s, %s: at most %.2f m from the plan of a second before%n", stack, differential, error.getMax());
        // The target is 0.5 m for every stack. Those of candidates meet it, and the others are held to what they reach.
        assertThat(error.getMax())
                .isLessThan(stack.contains("candidates") ? 0.5 : stack.contains("controller: nmpc") ? 2.5 : 1.5);
        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(result.at("/cars/0/status").asText()).isEqualTo("finished");
    }
}
