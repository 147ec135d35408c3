package org.hotlap.remote.internal;

import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.remote.operator.OperatorControls;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap confirm}. */
@Verb("confirm")
@Component(service = Action.class)
@CommandLine.Command(
        name = "confirm",
        description = "Take into use the jars that wait in a running drive's plugins folder.")
public final class ConfirmCommand implements Action {
    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        return target.ask(Map.of("order", OperatorControls.Order.CONFIRM));
    }
}
