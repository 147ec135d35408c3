package org.hotlap.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.workers.RaceArguments;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.slots.schedule.Schedule;

/** Runs a profile in this process, which spares each race the start of a framework and a cold JVM. */
public final class ProfileRace {
    private static final PluginService PLUGINS = (PluginService) Proxy.newProxyInstance(
            ProfileRace.class.getClassLoader(),
            new Class<?>[] {PluginService.class},
            (proxy, method, arguments) -> method.getDeclaringClass().isInstance(ClassPathCatalogue.ALL)
                    ? method.invoke(ClassPathCatalogue.ALL, arguments)
                    : List.of());

    /** Each planner with each controller that can drive its plans, as keys of a profile. */
    public static final List<String> STACKS = List.of(
            "planner: candidates, controller: lqr",
            "planner: candidates, controller: purepursuit",
            "planner: nmpc, controller: nmpc",
            "planner: nmpc, controller: lqr",
            "planner: nmpc, controller: purepursuit");

    private ProfileRace() {}

    /** One car on the EKF, with more keys in YAML's flow style. */
    public static Profile solo(String track, String keys) {
        return on(track, "cars: 1, localizer: ekf, " + keys);
    }

    /** A profile of keys in YAML's flow style. A track that is not built in is one of TUM's. */
    public static Profile on(String track, String keys) {
        var use = Character.isUpperCase(track.charAt(0))
                ? TestData.file("tracks/tumftm-racetrack-database/tracks/" + track + ".csv")
                : track;
        return parse("{track: '" + use + "', " + keys + "}");
    }

    public static Profile parse(String yaml) {
        return Profile.read(Node.parse(yaml, "profile"), Path.of(""), Overrides.NONE, PLUGINS);
    }

    public static Profile read(Path file) {
        return Profile.read(file, Overrides.NONE, PLUGINS);
    }

    /** The profile that {@code hotlap race} makes of its arguments. */
    public static Profile of(Object... arguments) {
        return new RaceArguments(PLUGINS)
                .profile(Stream.of(arguments).map(String::valueOf).toList());
    }

    /** The result of {@code hotlap race}, which has to meet its expectations. A whole trial uses the launcher, and keeps the result under a name. */
    public static JsonNode trial(String name, Object... arguments) {
        if (Trials.full()) {
            return Trials.step(
                    name,
                    () -> Hotlap.json(Stream.concat(Stream.of("race"), Stream.of(arguments))
                            .toArray()));
        }
        var result = run(of(arguments));
        assertThat(result.get("expect")).allMatch(verdict -> verdict.get("met").asBoolean());
        return result;
    }

    public static JsonNode run(Profile profile, RaceListener... listeners) {
        try (var race = new Race(profile, PLUGINS, Schedule.lockStep(Duration.ofMinutes(1)), List.of(listeners))) {
            return Json.MAPPER.valueToTree(race.run());
        }
    }

    /** A listener that is shown the race at every tick. */
    public static RaceListener eachTick(Consumer<Race> look) {
        return new RaceListener() {
            @Override
            public void watch(Race race, long tick) {
                look.accept(race);
            }
        };
    }

    /** The contacts and excursions of a result. */
    public static List<JsonNode> incidents(JsonNode result) {
        return result.get("events")
                .valueStream()
                .filter(event -> event.get("kind").asText().matches("collision|off-track"))
                .toList();
    }

    /** The first car's time for a lap, from 1; infinite if it did not finish it. */
    public static double lap(JsonNode result, int lap) {
        return result.at("/cars/0/laps_s/" + (lap - 1)).asDouble(Double.POSITIVE_INFINITY);
    }
}
