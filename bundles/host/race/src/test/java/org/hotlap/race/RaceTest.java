package org.hotlap.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Strategy;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Json;
import org.hotlap.control.purepursuit.internal.PurePursuitStrategy;
import org.hotlap.estimator.online.internal.OnlineStrategy;
import org.hotlap.files.Node;
import org.hotlap.planner.lanes.internal.LanesStrategy;
import org.hotlap.predictor.learned.internal.LearnedStrategy;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.truth.internal.TruthDetector;
import org.hotlap.truth.internal.TruthLocalizer;
import org.hotlap.truth.internal.TruthTracker;
import org.junit.jupiter.api.Test;

/** Whole races without a framework. */
class RaceTest {
    private static final List<StrategyDescriptor> STRATEGIES = Stream.<Strategy<?>>of(
                    new TruthLocalizer(),
                    new OnlineStrategy(),
                    new TruthDetector(),
                    new TruthTracker(),
                    new LearnedStrategy(),
                    new LanesStrategy(),
                    new PurePursuitStrategy())
            .map(strategy -> StrategyDescriptor.of(strategy, new BundleStamp(strategy.name(), "1.0.0", "")))
            .toList();

    private static final PluginService PLUGINS = (PluginService) Proxy.newProxyInstance(
            RaceTest.class.getClassLoader(),
            new Class<?>[] {PluginService.class},
            (proxy, method, arguments) -> method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : switch (method.getName()) {
                        case "descriptors" -> STRATEGIES;
                        case "hold", "subscribe" -> (Lease) () -> {};
                        default -> List.of();
                    });

    private static JsonNode race(String keys) {
        var document = Node.parse(
                "{track: lvms, laps: 1, start: flying, planner: lanes, controller: purepursuit, " + keys + "}",
                "race.yaml");
        try (var race = new Race(
                Profile.read(document, Path.of(""), Overrides.NONE, PLUGINS),
                PLUGINS,
                Schedule.lockStep(),
                List.of())) {
            return Json.MAPPER.valueToTree(race.run());
        }
    }

    @Test
    void theQuickerCarWinsFromBehind() {
        var result = race("cars: [{name: slow, speed_limit_mps: 40}, {name: quick, speed_limit_mps: 60}]");

        assertThat(result.path("cars").path(0).path("name").asText()).isEqualTo("quick");
        assertThat(result.path("cars").findValuesAsText("collisions")).containsExactly("0", "0");
    }

    @Test
    void anEventHappensAtItsTimeAndTheSameProfileGivesTheSameDigest() {
        String keys = "cars: 1, events: [{at_s: 3, speed_limit_mps: 50}]";
        var result = race(keys);

        assertThat(result.path("events")
                        .valueStream()
                        .filter(event -> event.path("kind").asText().equals("operator")))
                .singleElement()
                .satisfies(event -> assertThat(event.path("t_s").asDouble()).isCloseTo(3, within(0.011)));
        assertThat(race(keys).required("digest"))
                .isEqualTo(result.required("digest"))
                .isNotEqualTo(race("cars: 1").required("digest"));
    }
}
