package org.hotlap.catalogue.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Setting;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.cli.Verb;
import org.hotlap.files.Numerals;
import org.hotlap.files.Spelling;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** Lists what is installed, from the strategies' own declarations. */
@Component(service = Action.class)
@Verb("strategies")
@CommandLine.Command(name = "strategies", description = "List the strategies, with their bundles and settings.")
public final class StrategiesCommand implements Action {
    private final PluginService installation;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "NAME", description = "List only this strategy or slot.")
    private @Nullable String only;

    @CommandLine.Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Also list the jars in this folder. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Activate
    public StrategiesCommand(@Reference PluginService installation) {
        this.installation = installation;
    }

    @Override
    public CommandResult run() {
        plugins.forEach(installation::addPlugins);
        var descriptors = only == null ? installation.builds() : named(only.toLowerCase(Locale.ROOT));
        var json = new LinkedHashMap<String, Object>();
        json.put("strategies", descriptors.stream().map(StrategiesCommand::json).toList());
        json.put("refused", installation.refusals());
        return new CommandResult(
                json, descriptors.stream().map(StrategiesCommand::text).collect(Collectors.joining("\n")));
    }

    private List<StrategyDescriptor> named(String word) {
        var descriptors = installation.builds().stream()
                .filter(descriptor -> descriptor.name().equals(word)
                        || descriptor.slot().word().equals(word))
                .toList();
        if (descriptors.isEmpty()) {
            var known = installation.descriptors().stream()
                    .flatMap(descriptor -> Stream.of(descriptor.slot().word(), descriptor.name()))
                    .distinct()
                    .toList();
            throw new BadInputException(
                    "No strategy or slot is named \"" + word + "\". " + Spelling.advice(word, "Known", known));
        }
        return descriptors;
    }

    private static Map<String, Object> json(StrategyDescriptor descriptor) {
        var json = new LinkedHashMap<String, Object>();
        json.put("slot", descriptor.slot().word());
        json.put("name", descriptor.name());
        json.put("summary", descriptor.summary());
        json.put("bundle", descriptor.bundle().name());
        json.put("version", descriptor.bundle().version());
        json.put("sha256", descriptor.bundle().sha256());
        json.put(
                "settings",
                descriptor.settings().stream().map(StrategiesCommand::json).toList());
        return json;
    }

    private static Map<String, Object> json(Setting<?> setting) {
        Object value = setting.defaultValue();
        var json = new LinkedHashMap<String, Object>();
        json.put("name", setting.name());
        json.put("type", setting.type().getSimpleName().toLowerCase(Locale.ROOT));
        json.put("default", value instanceof Path file ? file.toString() : value);
        json.put("unit", setting.unit());
        json.put("range", setting.range());
        json.put("help", setting.help());
        return json;
    }

    private static String text(StrategyDescriptor descriptor) {
        var rows = descriptor.settings().stream()
                .map(setting -> List.of(
                        assignment(setting),
                        setting.help() + " [" + (setting.range() + " " + setting.unit()).strip() + "]"))
                .toList();
        return descriptor.slot().word() + " " + descriptor + "\n  " + descriptor.summary() + "\n"
                + (rows.isEmpty()
                        ? ""
                        : TextTable.indented(List.of("Setting", "Meaning"), rows, heading -> true)
                                .indent(2));
    }

    private static String assignment(Setting<?> setting) {
        Object value = setting.defaultValue();
        return setting.name() + ": " + (value instanceof Double number ? Numerals.show(number) : value);
    }
}
