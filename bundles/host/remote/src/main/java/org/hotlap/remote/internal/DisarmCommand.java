package org.hotlap.remote.internal;

import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.remote.operator.OperatorControls;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap disarm}. */
@Verb("disarm")
@Component(service = Action.class)
@CommandLine.Command(name = "disarm", description = "Bring the car of a running drive to rest until it is armed again.")
public final class DisarmCommand implements Action {
    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        return target.ask(Map.of("order", OperatorControls.Order.DISARM));
    }
}
