package org.hotlap.kit.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap new}. */
@Verb("new")
@Component(service = Action.class)
@CommandLine.Command(name = "new", description = "Write a small project for a strategy of your own.")
public final class NewCommand implements Action {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "SLOT",
            description = "controller, planner, predictor, detector, tracker, estimator or localizer.")
    private String slot;

    @CommandLine.Parameters(index = "1", paramLabel = "NAME", description = "What profiles will call it.")
    private String name;

    @CommandLine.Option(
            names = "--language",
            paramLabel = "LANGUAGE",
            description = "java (the default), python or cpp.")
    private String language = "java";

    @CommandLine.Option(names = "--out", paramLabel = "DIR", description = "The project's folder (default: NAME).")
    private @Nullable Path out;

    @Override
    public CommandResult run() {
        var home = Path.of(System.getProperty("hotlap.home")).toAbsolutePath().normalize();
        var chosen = Node.of(language, "--language").oneOf(List.of(Language.values()), Language::word);
        var project = new Project(Node.of(slot, "SLOT").oneOf(Project.SLOTS, word -> word), name, chosen, home);
        var folder = out != null ? out : Path.of(name);
        var files = project.write(folder);
        return new CommandResult(
                Map.of("folder", folder.toAbsolutePath().toString(), "files", files),
                "Wrote " + folder + ". To build it and drive a lap, in that folder:\n\n  "
                        + String.join("\n  ", chosen.build()) + "\n  " + project.lap());
    }
}
