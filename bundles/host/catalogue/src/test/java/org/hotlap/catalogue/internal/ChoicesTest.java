package org.hotlap.catalogue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.Controller;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
    private final Set<BundleStamp> pinned = new HashSet<>();
    private final StrategyRegistry registry = new StrategyRegistry(pinned::contains);
    private final StrategyChoiceReader choices = new StrategyChoiceReader(registry, Path.of(""));

    private record Named(String name) implements Strategy<Controller> {
        @Override
        public Class<Controller> slot() {
            return Controller.class;
        }

        @Override
        public String summary() {
            return name;
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(
                    Setting.number("gain", 1, 0, 5, "1/s", "A number"),
                    Setting.count("steps", 3, 1, 9, "A count"),
                    Setting.flag("warm", true, "A flag"),
                    Setting.choice("solver", List.of("sqp", "ipopt"), "A word"),
                    Setting.text("label", "", "A text"),
                    Setting.file("model", "A file"));
        }

        @Override
        public Controller create(Setup setup, Settings settings) {
            return Tick::applied;
        }
    }

    ChoicesTest() {
        for (String name : List.of("lqr", "purepursuit", "mine")) {
            var stamp = new BundleStamp(name, "1.0.0", "");
            registry.add(
                    new StrategyRegistry.Entry(
                            stamp, List.of(StrategyDescriptor.of(new Named(name), stamp)), false, () -> {}),
                    null);
        }
    }

    @Test
    void aChoiceReadsBackFromItsPlainForm() {
        var choice = read("{use: Mine, gain: '0,5', steps: 4, warm: no, solver: IPOPT, label: As Typed, model: pom.xml,"
                + " shadow: {use: lqr, gain: 2}, fallback: {use: lqr, fallback: purepursuit}}");

        assertThat(choice.settings().chosen())
                .isEqualTo(Map.of(
                        "gain",
                        0.5,
                        "steps",
                        4,
                        "warm",
                        false,
                        "solver",
                        "ipopt",
                        "label",
                        "As Typed",
                        "model",
                        Path.of("pom.xml").toAbsolutePath()));
        assertThat(read(Json.write(choice.plain()))).isEqualTo(choice);
    }

    @ParameterizedTest
    @CsvSource({"mine, lqr", "lqr, purepursuit", "purepursuit, lqr", "'{use: mine, fallback: none}',"})
    void theUsualFallbackIsAnotherStrategy(String yaml, String fallback) {
        assertThat(read(yaml).fallback().map(StrategyChoice::name)).isEqualTo(Optional.ofNullable(fallback));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lqe | no controller is named \"lqe\". Did you mean \"lqr\"? Installed: lqr, mine, purepursuit.",
                "{use: lqr, gian: 2} | gian: no such key. Did you mean \"gain\"?",
                "{use: lqr, gain: 7} | gain: gain cannot be 7.0. Allowed: 0.0 to 5.0 1/s.",
                "{use: lqr, model: nowhere.onnx} | model: there is no file",
                "{use: lqr, fallback: {use: mine, shadow: lqr}} | fallback.shadow: only the strategy in charge"
            })
    void aMistakeIsNamedWithItsPlace(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml)).hasMessageStartingWith("race.yaml:1: " + message);
    }

    private StrategyChoice read(String yaml) {
        return choices.read(Slot.CONTROLLER, Node.parse(yaml, "race.yaml"));
    }

    @Test
    void aNameStandsForThePinnedBuildOrElseTheHighestVersion() {
        var newest = install("1.10.0", "aaaaaaaa11");
        var older = install("1.9.0", "bbbbbbbb22");
        assertThat(bundleOf("mine")).isEqualTo(newest.stamp());
        assertThat(bundleOf("mine@1.9.0")).isEqualTo(older.stamp()).isEqualTo(bundleOf("mine@bbbbbbbb"));
        pinned.add(older.stamp());
        registry.publish();
        assertThat(bundleOf("mine")).isEqualTo(older.stamp());
        assertThat(bundleOf("mine@1.10.0")).isEqualTo(newest.stamp());
        assertThatThrownBy(() -> bundleOf("mine@2.0.0"))
                .hasMessageContainingAll("mine@1.9.0", "mine@1.10.0", "mine@1.0.0");
    }

    @Test
    void aVersionIsKeptInAChoiceAndGetsTheUsualFallback() {
        var choice = choices.read(Slot.CONTROLLER, Node.parse("{use: LQR@1.0.0, shadow: mine@1.0.0}", "test"));
        assertThat(choice.members().map(StrategyChoice::name))
                .containsExactly("lqr@1.0.0", "purepursuit", "mine@1.0.0");
    }

    private StrategyRegistry.Entry install(String version, String sum) {
        var stamp = new BundleStamp("mine", version, sum);
        var stocked = new StrategyRegistry.Entry(
                stamp, List.of(StrategyDescriptor.of(new Named("mine"), stamp)), true, () -> {});
        registry.add(stocked, null);
        return stocked;
    }

    private BundleStamp bundleOf(String name) {
        return registry.require(Slot.CONTROLLER, name).bundle();
    }
}
