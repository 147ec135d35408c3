package org.hotlap.kit.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.profile.ProfileSchema;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** {@code hotlap schema}. */
@Verb("schema")
@Component(service = Action.class)
@CommandLine.Command(name = "schema", description = "Print the JSON Schema of profiles, for an editor.")
public final class SchemaCommand implements Action {
    private final PluginService installation;

    @CommandLine.Option(names = "--plugins", paramLabel = "DIR", description = "Include the strategies in this folder.")
    private @Nullable Path plugins;

    @Activate
    public SchemaCommand(@Reference PluginService installation) {
        this.installation = installation;
    }

    @Override
    public CommandResult run() {
        Optional.ofNullable(plugins).ifPresent(installation::addPlugins);
        var schema = ProfileSchema.of(installation);
        return new CommandResult(schema, schema.toPrettyString());
    }
}
