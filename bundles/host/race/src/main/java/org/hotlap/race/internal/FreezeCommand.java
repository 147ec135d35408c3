package org.hotlap.race.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.link.Links;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.ProfileLoader;
import org.hotlap.profile.inputs.FileStamp;
import org.hotlap.profile.inputs.FrozenEvent;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.UnpackedFiles;
import org.hotlap.profile.inputs.UsedBundle;
import org.hotlap.race.ProfileOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap freeze}. */
@Verb("freeze")
@Component(service = Action.class)
@CommandLine.Command(
        name = "freeze",
        description = "Pack a profile with its files and plugins into one file.",
        sortOptions = false)
public final class FreezeCommand implements Action {
    private final PluginService plugins;
    private final Links links;

    @CommandLine.Parameters(
            paramLabel = "PROFILE",
            description = "A profile, or a result or recording whose race is to be kept.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "F",
            required = true,
            description = "The frozen event, which race, drive and campaign take as a profile.")
    private Path out = Path.of("");

    @CommandLine.Mixin
    private ProfileOptions options;

    private record Frozen(String out, String sha256, List<FileStamp> files, List<UsedBundle> bundles) {}

    @Activate
    public FreezeCommand(@Reference PluginService plugins, @Reference Links links) {
        this.plugins = plugins;
        this.links = links;
    }

    @Override
    public CommandResult run() {
        var profile = options.read(file, plugins);

        if (Files.exists(out) && !FrozenEvent.isOne(out)) {
            throw new BadInputException(
                    out + ": this is not a frozen event, and would be overwritten. Name another file.");
        }
        byte[] bytes = FrozenEvent.pack(profile.resolved(), ProfileLoader.bundles(profile, plugins));
        var event = verified(bytes);
        AtomicFile.write(out, bytes);
        var rows = event.files().stream()
                .map(stamp -> List.of(stamp.path(), stamp.sha256()))
                .toList();
        return new CommandResult(
                new Frozen(out.toString(), event.stamp().sha256(), event.files(), event.bundles()),
                TextTable.indented(List.of("File", "SHA-256"), rows, heading -> true) + "\nFrozen into " + out
                        + ", SHA-256 " + event.stamp().sha256() + "."
                        + (event.code().isEmpty()
                                ? ""
                                : " The code in it runs with --trust-jars, or when the operator confirms it."));
    }

    /** Sets the race up from the frozen event alone, so that what it lacks shows now and not at the track. */
    private FrozenEvent verified(byte[] bytes) {
        var temporary = UnpackedFiles.create();
        temporary.put(Node.of("event", "--out"), bytes);
        var source = ProfileSource.open(temporary.folder().resolve("event"));
        var event = source.frozen().orElseThrow();
        var profile = new ProfileLoader(plugins, List.of(), installedAlready -> {}, own -> true, false)
                .load(source, Overrides.NONE);
        CheckCommand.prepare(profile, plugins, links);
        profile.resolved().files().stream()
                .filter(stamp -> !Path.of(stamp.path()).startsWith(event.folder()))
                .findFirst()
                .ifPresent(outside -> {
                    throw new BadInputException(
                            outside.path()
                                    + ": another file names this as its base by an absolute path, which cannot be frozen. Make that path relative.");
                });
        return event;
    }
}
