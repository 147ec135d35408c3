package org.hotlap.itests.process;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.process.ProcessStrategy;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;

/**
 * A race of one car in this JVM, with plugins in processes of their own.
 *
 * @param controls the controllers' answers that were used, in order
 * @param errors what went to standard error
 */
record ProcessRace(JsonNode result, List<Control> controls, String errors) {
    /** One answer, with the tick at which it came. */
    record Control(long tick, String strategy, long nanos) {}

    static ProcessRace run(String profile, Schedule schedule, Path... plugins) {
        var installed = installation(plugins);
        var controls = new ArrayList<Control>();
        var errors = new ByteArrayOutputStream();
        var standardError = System.err;
        var before = ProcessHandle.current().descendants().toList();
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        JsonNode result;
        try (var race = new Race(
                Profile.read(Node.parse(profile, "profile"), Path.of(""), Overrides.NONE, installed),
                installed,
                schedule,
                List.of(collecting(controls)))) {
            result = Json.MAPPER.valueToTree(race.run());
        } finally {
            // A plugin that hung prints its traceback while the race goes on, and a lap here takes less time than that.
            ProcessHandle.current()
                    .descendants()
                    .filter(one -> !before.contains(one))
                    .forEach(one -> one.onExit()
                            .completeOnTimeout(one, 10, TimeUnit.SECONDS)
                            .join());
            Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().endsWith("-faulty")
                            && thread.getName().startsWith("hotlap-output-"))
                    .forEach(ProcessRace::await);
            System.setErr(standardError);
        }
        return new ProcessRace(result, controls, errors.toString(StandardCharsets.UTF_8));
    }

    List<JsonNode> events(String kind) {
        return result.path("events")
                .valueStream()
                .filter(event -> event.path("kind").asText().equals(kind))
                .toList();
    }

    private static void await(Thread relay) {
        try {
            relay.join(5000);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static PluginService installation(Path... plugins) {
        return ClassPathCatalogue.with(Stream.of(plugins)
                        .map(ProcessStrategy::in)
                        .map(strategy -> StrategyDescriptor.of(strategy, new BundleStamp(strategy.name(), "0.1.0", "")))
                        .toList())
                .asInstallation();
    }

    private static RaceListener collecting(List<Control> controls) {
        return new RaceListener() {
            @Override
            public Journal journal(int car, List<Sensor> sensors) {
                return new Journal() {
                    @Override
                    public void answered(long tick, Answer answer) {
                        if (answer.slot() == Slot.CONTROLLER
                                && answer.role() == Answer.Role.IN_CHARGE
                                && answer.output().isPresent()) {
                            controls.add(new Control(tick, answer.strategy(), answer.nanos()));
                        }
                    }
                };
            }
        };
    }
}
