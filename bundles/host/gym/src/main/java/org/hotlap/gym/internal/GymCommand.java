package org.hotlap.gym.internal;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyProcessException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.process.wire.MessageChannel;
import org.hotlap.profile.Profile;
import org.hotlap.profile.ProfileLoader;
import org.hotlap.race.ProfileOptions;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap gym}. */
@Verb("gym")
@Component(service = Action.class)
@CommandLine.Command(
        name = "gym",
        description = "Simulate for the Gymnasium environment of the Python package, which starts this itself.",
        sortOptions = false)
public final class GymCommand implements Action {
    private static final int MOST_ENVIRONMENTS = 4096;
    private static final int MOST_TICKS = 1000;

    private final PluginService plugins;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "PROFILE", description = "Its last car is the agent's.")
    private @Nullable Path file;

    @Option(names = "--socket", required = true, paramLabel = "PATH", description = "Where the environment listens.")
    private String socket = "";

    @Option(names = "--environments", paramLabel = "N", description = "How many races run side by side.")
    private String environments = "1";

    @Option(names = "--action", paramLabel = "ACTION", description = "pedals, correction or lane.")
    private String action = "pedals";

    @Option(names = "--ticks-per-step", paramLabel = "N", description = "For how many ticks an action is held.")
    private String ticksPerStep = "1";

    @Option(names = "--no-gate", description = "Send the agent's commands to the car as they are.")
    private boolean noGate;

    @CommandLine.Mixin
    private ProfileOptions options;

    @Activate
    public GymCommand(@Reference PluginService plugins) {
        this.plugins = plugins;
    }

    @Override
    public CommandResult run() {
        int count = Node.of(environments, "--environments").integer(1, MOST_ENVIRONMENTS);
        int ticks = Node.of(ticksPerStep, "--ticks-per-step").integer(1, MOST_TICKS);
        var mode = Node.of(action, "--action").oneOf(List.of(ActionMode.values()), Profile::word);
        var profile = options.read(file, plugins);
        var scenario =
                new Scenario(nominal(profile), profile.family(), plugins, mode, !noGate, new StartSpeeds(profile));
        try (var connection = SocketChannel.open(UnixDomainSocketAddress.of(socket));
                var server = new GymServer(scenario, count, ticks)) {
            long steps = server.serve(new MessageChannel(connection, null));
            return new CommandResult(Map.of("steps", steps), steps + " steps");
        } catch (ProtocolException e) {
            throw new BadInputException("The Python package " + e.getMessage() + ".", e);
        } catch (StrategyProcessException e) {
            throw new BadInputException("A strategy of the agent's car " + e.getMessage() + ".", e);
        } catch (IOException e) {
            throw new BadInputException(socket + ": the environment cannot be reached: " + TextFile.cause(e) + ".", e);
        }
    }

    /** The profile before its family has drawn any car, since each episode draws its own. */
    private Profile nominal(Profile profile) {
        return profile.family().isEmpty()
                ? profile
                : new ProfileLoader(plugins, List.of(), installedAlready -> {}, trustedAlready -> true, true)
                        .load(ProfileOptions.source(file), options.overrides().withEdits(List.of("family=none")));
    }
}
