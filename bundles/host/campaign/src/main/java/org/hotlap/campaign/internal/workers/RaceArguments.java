package org.hotlap.campaign.internal.workers;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hotlap.api.BadInputException;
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
    private final Set<Path> plugins = new HashSet<>();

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
        arguments.options.plugins().filter(plugins::add).ifPresent(installation::addPlugins);
        return arguments.file == null
                ? Profile.standard(arguments.options.overrides(), installation)
                : Profile.read(arguments.file, arguments.options.overrides(), installation);
    }

    /** The race in lock-step, with every strategy made. */
    public Race grid(Profile profile, List<RaceListener> listeners) {
        return new Race(profile, installation, Schedule.lockStep(), listeners);
    }
}
