package org.hotlap.campaign.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.TuningPlan;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.tuning.Tuning;
import org.hotlap.campaign.internal.tuning.TuningPage;
import org.hotlap.campaign.internal.tuning.TuningQueue;
import org.hotlap.campaign.internal.tuning.TuningResult;
import org.hotlap.campaign.internal.workers.RaceArguments;
import org.hotlap.campaign.internal.workers.WorkerPool;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.files.TextFile;
import org.hotlap.profile.ExpandedProfile;
import org.hotlap.profile.inputs.ProfileYaml;
import org.hotlap.profile.inputs.ResolvedProfile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** {@code hotlap tune}. */
@Verb("tune")
@Component(service = Action.class)
@CommandLine.Command(
        name = "tune",
        description = "Search for the settings that give the best objective with no incident.",
        sortOptions = false)
public final class TuneCommand implements Action {
    private static final int FORMAT = 1;
    private static final String BEST = "best.yaml";

    private final RaceArguments raceArguments;

    @CommandLine.Parameters(paramLabel = "FILE", description = "A campaign with an objective, and ranges under vary.")
    private Path file;

    @CommandLine.Mixin
    private RunOptions options;

    /** {@code ran} counts the races that this command ran. */
    private record Output(
            int format,
            @JsonUnwrapped TuningResult result,
            int ran,
            @Nullable String profile,
            String report) {}

    @Activate
    public TuneCommand(@Reference PluginService plugins) {
        raceArguments = new RaceArguments(plugins);
    }

    @Override
    public CommandResult run() {
        var shard = options.shard();
        var plan = new TuningPlan(file, options.raceOptions());
        var pool = options.pool(plan.campaign(), file);
        raceArguments.check(plan.campaign());
        var profile = raceArguments
                .profile(plan.races(0, List.of()).get(0).arguments())
                .resolved();
        refuseOverwriting();
        var manifest = options.manifest(plan.campaign(), plan.mostRaces());
        var tuning = new Tuning(plan, manifest, key -> stated(profile.document(), key));
        try (var folder = new ResultFolder(options.out(), manifest, shard)) {
            int ran = race(plan, new TuningQueue(tuning, folder, shard), pool, folder);
            folder.lockForWriting();
            return write(plan, tuning, ran);
        }
    }

    private static int race(TuningPlan plan, TuningQueue queue, WorkerPool pool, ResultFolder folder) {
        int kept;
        try (var rows = folder.rows(List.of())) {
            kept = rows.present().cardinality();
        }
        if (queue.hasNext()) {
            try (var appender = folder.appender();
                    var progress = new Progress(plan.mostRaces(), kept)) {
                pool.race(queue, (race, reply) -> {
                    var row = ResultRow.of(race, reply, RunOptions.launcher());
                    appender.add(row);
                    progress.add(row);
                    queue.done(row);
                });
            }
        }
        return queue.finish();
    }

    private CommandResult write(TuningPlan plan, Tuning tuning, int ran) {
        var result = TuningResult.of(plan, tuning);
        var report = options.out().resolve("report.html");
        var target = options.out().resolve(BEST);
        AtomicFile.write(report, new TuningPage(plan, tuning, result).html());
        var best = result.best();
        var lines = new ArrayList<String>();
        if (best != null) {
            var winner = raceArguments
                    .profile(plan.arguments(List.copyOf(best.values())))
                    .resolved();
            AtomicFile.write(
                    target,
                    "# " + result.summary() + "\n" + ProfileYaml.of(winner.renamed(path -> nameFromOut(path, winner))));
            best.forEach((key, value) -> lines.add(key + ": " + Numerals.show(value)));
            lines.add("");
        }
        lines.add(result.summary());
        lines.add((best == null ? "" : "The profile is " + target + ". ") + "The report is " + report + ".");
        result.warnings().forEach(warning -> System.err.println("Warning: " + warning));
        return new CommandResult(
                new Output(FORMAT, result, ran, best == null ? null : target.toString(), report.toString()),
                String.join("\n", lines),
                best != null);
    }

    /** What comes from a frozen event is copied into the folder, since it exists nowhere else as a file. */
    private String nameFromOut(Path path, ResolvedProfile profile) {
        try {
            var out = options.out().toRealPath();
            var frozen = profile.frozen().filter(event -> path.startsWith(event.folder()));
            if (frozen.isEmpty()) {
                return out.relativize(path).toString();
            }
            for (var carried : frozen.get().files()) {
                var copy = out.resolve("event").resolve(carried.path());
                if (!Files.exists(copy)) {
                    AtomicFile.write(
                            copy, Files.readAllBytes(frozen.get().folder().resolve(carried.path())));
                }
            }
            return "event/" + profile.lastingName(path);
        } catch (IOException e) {
            throw TextFile.unwritable(options.out(), e);
        }
    }

    private void refuseOverwriting() {
        var target = options.out().resolve(BEST);
        if (Files.exists(target) && !Files.exists(options.out().resolve("campaign.json"))) {
            throw new BadInputException(
                    target + ": this is not from a tuning in that folder, and would be lost. Name another folder.");
        }
    }

    /** The number that a profile has at a path, for all cars or for the first. */
    private static Optional<Double> stated(Node document, String key) {
        var leaves = new LinkedHashMap<>(ProfileYaml.leaves(document));
        leaves.putAll(ProfileYaml.leaves(ExpandedProfile.of(document)));
        UnaryOperator<String> dotted =
                path -> path.toLowerCase(Locale.ROOT).replace("]", "").replace('[', '.');
        String wanted = dotted.apply(key);
        return leaves.entrySet().stream()
                .filter(leaf -> dotted.apply(leaf.getKey()).matches("(cars\\.[^.]+\\.)?" + Pattern.quote(wanted))
                        && leaf.getValue().isScalar())
                .flatMap(leaf ->
                        Numerals.parse(leaf.getValue().text(), ',').stream().boxed())
                .findFirst();
    }
}
