package org.hotlap.campaign.internal.workers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.catalogue.PluginService;
import org.hotlap.profile.Profile;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.slots.schedule.Schedule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads the arguments of {@code hotlap race} as that command does, so that the same line gives the same race. */
public final class RaceArguments {
    private final PluginService installation;
    private List<Path> installed = List.of();

    private static final class Arguments {
        @CommandLine.Parameters(arity = "0..1")
        @Nullable
        Path file;

        @CommandLine.Mixin
        ProfileOptions options;
    }

    public RaceArguments(PluginService installation) {
        this.installation = installation;
    }

    public Profile profile(List<String> words) {
        var arguments = new Arguments();
        try {
            new CommandLine(arguments).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(e.getMessage() + ".", e);
        }
        return arguments.options.readUnattended(arguments.file, installation, this::install);
    }

    /** A race has its own plugins, and none that an earlier one brought. */
    private void install(List<Path> folders) {
        if (!folders.equals(installed)) {
            installation.removePlugins();
            folders.forEach(installation::addPlugins);
            installed = folders;
        }
    }

    /** The race in lock-step, with every strategy made. */
    public Race create(Profile profile, List<RaceListener> listeners) {
        return new Race(profile, installation, Schedule.lockStep(), listeners);
    }

    /** Sets up a sample of the races, so that bad input shows before the campaign starts. */
    public void check(Campaign campaign) {
        campaign.probes().forEach(probe -> {
            var profile = probe.place().blaming(() -> {
                var read = profile(probe.race().arguments());
                create(read, List.of()).close();
                return read;
            });
            campaign.judged()
                    .ifPresent(
                            name -> name.oneOf(profile.cars(), car -> car.name().toLowerCase(Locale.ROOT)));
        });
    }
}
