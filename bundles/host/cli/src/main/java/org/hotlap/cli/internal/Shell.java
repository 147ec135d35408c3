package org.hotlap.cli.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Interruption;
import org.hotlap.cli.Json;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.Spelling;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The service that the runtime hands the arguments to; it returns the exit status. */
@Component(service = ToIntFunction.class, property = "hotlap.shell=true")
public final class Shell implements ToIntFunction<String[]> {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int MISSING_LIBRARY = 3;

    /** These need all the other commands loaded. */
    private static final List<String> BUILT_IN = List.of("help", "completion");

    private final CommandBundles bundles;
    private final String version;

    @Activate
    public Shell(BundleContext context) {
        // For every command, picocli would look up types by reflection that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        bundles = new CommandBundles(context);
        version = context.getBundle().getVersion().toString();
    }

    @Override
    public int applyAsInt(String[] arguments) {
        // Whatever a plugin prints must not land in the result.
        var out = System.out;
        System.setOut(System.err);
        try {
            return run(arguments, out);
        } catch (ParameterException e) {
            return refuse(arguments, out, explain(e), BAD_INPUT);
        } catch (BadInputException e) {
            return refuse(arguments, out, String.valueOf(e.getMessage()), BAD_INPUT);
        } catch (MissingLibraryException e) {
            return refuse(arguments, out, String.valueOf(e.getMessage()), MISSING_LIBRARY);
        } finally {
            out.flush();
            Interruption.finished();
        }
    }

    private int run(String[] arguments, PrintStream out) {
        var verb =
                Stream.of(arguments).filter(a -> !a.startsWith("-")).findFirst().filter(a -> !BUILT_IN.contains(a));
        if (verb.isPresent() && !bundles.verbs().contains(verb.get())) {
            throw new BadInputException("There is no command \"" + verb.get() + "\". "
                    + Spelling.advice(verb.get(), "Commands", bundles.verbs()));
        }
        var root = commandLine(bundles.load(v -> verb.map(v::equals).orElse(true)));
        var commands = root.parseArgs(arguments).asCommandLineList();
        var last = commands.get(commands.size() - 1);
        boolean json = asksForJson(arguments);
        if (root.isVersionHelpRequested()) {
            out.println(json ? Json.write(Map.of("version", version)) : "hotlap " + version);
        } else if (last.getCommand() instanceof Action action
                && last.getSubcommands().isEmpty()
                && commands.stream().noneMatch(CommandLine::isUsageHelpRequested)) {
            var files = CommandFiles.begin(OutputOptions.of(last));
            try (files) {
                return print(action.run(), json, out);
            }
        } else {
            var topic = last.getCommand() instanceof Help help && !last.isUsageHelpRequested()
                    ? root.getSubcommands().getOrDefault(help.command, root)
                    : last;
            String usage = topic.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
            out.println(
                    json
                            ? Json.write(new Usage(
                                    usage, List.copyOf(topic.getSubcommands().keySet())))
                            : usage);
        }
        return DONE;
    }

    private static int print(CommandResult outcome, boolean json, PrintStream out) {
        if (outcome.failures().isEmpty()) {
            out.println(json ? Json.write(outcome.json()) : outcome.text().stripTrailing());
            return outcome.passed() ? DONE : FAILED;
        }
        String error = String.join("\n", outcome.failures());
        out.println(
                json
                        ? Json.write(new WithError(outcome.json(), error))
                        : outcome.text().stripTrailing());
        System.err.println(error);
        return BAD_INPUT;
    }

    private record Usage(String usage, List<String> commands) {}

    private record WithError(@JsonUnwrapped Object result, String error) {}

    private static CommandLine commandLine(List<Action> actions) {
        var spec = CommandSpec.create().name("hotlap");
        spec.usageMessage()
                .description("An autonomous racing stack for the Dallara AV-21.")
                .width(100);
        spec.addOption(OptionSpec.builder("--json")
                .scopeType(ScopeType.INHERIT)
                .description("Print one JSON object and nothing else.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        var root = new CommandLine(spec);
        actions.stream()
                .map(CommandLine::new)
                .sorted(Comparator.comparing(CommandLine::getCommandName))
                .forEach(root::addSubcommand);
        return root.addSubcommand(new Completion(root))
                .addSubcommand(new Help())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    private static String explain(ParameterException e) {
        String guess = e instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        return e.getMessage() + "." + guess + " See \""
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".";
    }

    private static int refuse(String[] arguments, PrintStream out, String message, int status) {
        System.err.println(message);
        if (asksForJson(arguments)) {
            out.println(Json.write(Map.of("error", message)));
        }
        return status;
    }

    private static boolean asksForJson(String[] arguments) {
        return List.of(arguments).contains("--json");
    }

    @CommandLine.Command(name = "completion", description = "Print the completion script for bash.")
    private record Completion(CommandLine root) implements Action {
        @Override
        public CommandResult run() {
            String script = AutoComplete.bash(root.getCommandName(), root);
            return new CommandResult(Map.of("script", script), script);
        }
    }

    @CommandLine.Command(name = "help", description = "Show the help of a command.")
    private static final class Help {
        @CommandLine.Parameters(arity = "0..1", paramLabel = "COMMAND", defaultValue = "hotlap")
        String command;
    }
}
