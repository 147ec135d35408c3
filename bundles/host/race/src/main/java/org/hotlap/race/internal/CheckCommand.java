package org.hotlap.race.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.link.Links;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.ExpandedProfile;
import org.hotlap.profile.Profile;
import org.hotlap.profile.inputs.ProfileYaml;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.Race;
import org.hotlap.race.live.LinkSetup;
import org.hotlap.slots.schedule.Schedule;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** {@code hotlap check}: does all that a race does before its first tick. */
@Verb("check")
@Component(service = Action.class)
@CommandLine.Command(
        name = "check",
        description = "Validate a profile against the installed bundles, without driving.",
        sortOptions = false)
public final class CheckCommand implements Action {
    private final PluginService plugins;
    private final Links links;

    @CommandLine.Parameters(paramLabel = "PROFILE", description = "A profile, a frozen event, a result or a recording.")
    private Path file;

    @CommandLine.Mixin
    private ProfileOptions options;

    @CommandLine.Option(names = "--resolved", description = "Print the whole profile, and where each value comes from.")
    private boolean resolved;

    private record Checked(boolean valid, String track, int laps, List<String> cars, int events) {}

    private record Resolved(@JsonUnwrapped Checked checked, Object profile, Map<String, String> sources) {}

    @Activate
    public CheckCommand(@Reference PluginService plugins, @Reference Links links) {
        this.links = links;
        this.plugins = plugins;
    }

    @Override
    public CommandResult run() {
        var profile = options.read(file, plugins);
        prepare(profile, plugins, links);
        var checked = new Checked(
                true,
                profile.course().track().name(),
                profile.laps(),
                profile.cars().stream().map(CarEntry::name).toList(),
                profile.events().size());
        if (resolved) {
            var whole = ExpandedProfile.withDefaults(profile);
            var sources = new LinkedHashMap<String, String>();
            ProfileYaml.leaves(whole).forEach((path, value) -> sources.put(path, value.origin()));
            return new CommandResult(new Resolved(checked, whole.plain(), sources), ProfileYaml.withOrigins(whole));
        }
        return new CommandResult(
                checked,
                file + " is valid: " + Standings.count(checked.cars().size(), "car") + ", "
                        + Standings.count(checked.laps(), "lap") + " of " + checked.track() + ".");
    }

    /** Reads the links' settings and makes every strategy. */
    static void prepare(Profile profile, PluginService plugins, Links links) {
        if (profile.link().isPresent()) {
            LinkSetup.configure(LinkSetup.watchdogConfig(profile), links);
        }
        new Race(profile, plugins, Schedule.lockStep(), List.of()).close();
    }
}
