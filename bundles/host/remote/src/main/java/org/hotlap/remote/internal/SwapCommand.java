package org.hotlap.remote.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap swap}. The running process checks the choice, since only it knows its plugins. */
@Verb("swap")
@Component(service = Action.class)
@CommandLine.Command(
        name = "swap",
        description = "Hand a slot of the running cars to another strategy, or to other settings.",
        footer = {
            "",
            "  hotlap swap controller purepursuit --car red",
            "  hotlap swap controller lqr speed_gain=3 shadow=purepursuit",
            "  hotlap swap detectors clusters,radar"
        })
public final class SwapCommand implements Action {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "SLOT",
            description = "localizer, estimator, detectors, tracker, predictor, planner or controller.")
    private String slot;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "STRATEGY",
            description = "A name, or a choice as a profile writes it. For the detectors, all that are wanted.")
    private String strategy;

    @CommandLine.Parameters(
            index = "2..*",
            paramLabel = "KEY=VALUE",
            description = "Settings, fallback and shadow. What is not given has its default.")
    private List<String> settings = new ArrayList<>();

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        String key = slot.toLowerCase(Locale.ROOT).replaceFirst("^detector$", "detectors");
        return target.ask(Map.of(
                "swap",
                Map.of(key, choice(key)),
                "folder",
                Path.of("").toAbsolutePath().toString()));
    }

    private Object choice(String key) {
        if (settings.isEmpty()) {
            boolean bareList = key.equals("detectors") && !strategy.strip().startsWith("[");
            return Node.parse(bareList ? "[" + strategy + "]" : strategy, "STRATEGY")
                    .plain();
        }
        var choice = new LinkedHashMap<String, Object>(Map.of("use", strategy));
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("\"" + setting + "\" sets nothing. Write KEY=VALUE.");
            }
            choice.put(parts[0], parts[1]);
        }
        return choice;
    }
}
