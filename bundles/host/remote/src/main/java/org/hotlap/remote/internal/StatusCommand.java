package org.hotlap.remote.internal;

import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap status}. */
@Verb("status")
@Component(service = Action.class)
@CommandLine.Command(name = "status", description = "Show what drives each slot of the running cars.")
public final class StatusCommand implements Action {
    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        return target.ask(Map.of());
    }
}
