package org.hotlap.race.internal;

import java.nio.file.Path;
import java.util.List;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.link.Links;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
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

    @CommandLine.Parameters(paramLabel = "PROFILE", description = "A YAML or JSON file.")
    private Path file;

    @CommandLine.Mixin
    private ProfileOptions options;

    private record Checked(boolean valid, String track, int laps, List<String> cars, int events) {}

    @Activate
    public CheckCommand(@Reference PluginService plugins, @Reference Links links) {
        this.links = links;
        this.plugins = plugins;
    }

    @Override
    public CommandResult run() {
        options.plugins().ifPresent(plugins::addPlugins);
        var profile = Profile.read(file, options.overrides(), plugins);
        if (profile.link().isPresent()) {
            LinkSetup.harness(LinkSetup.groundwork(profile), links);
        }
        new Race(profile, plugins, Schedule.lockStep(), List.of()).close();
        var checked = new Checked(
                true,
                profile.course().track().name(),
                profile.laps(),
                profile.cars().stream().map(CarEntry::name).toList(),
                profile.events().size());
        return new CommandResult(
                checked,
                file + " is valid: " + Standings.count(checked.cars().size(), "car") + ", "
                        + Standings.count(checked.laps(), "lap") + " of " + checked.track() + ".");
    }
}
