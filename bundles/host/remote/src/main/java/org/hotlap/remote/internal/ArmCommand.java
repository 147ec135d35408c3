package org.hotlap.remote.internal;

import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.remote.operator.OperatorControls;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap arm}. */
@Verb("arm")
@Component(service = Action.class)
@CommandLine.Command(name = "arm", description = "Let the car of a running drive move, if its pre-flight check passes.")
public final class ArmCommand implements Action {
    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        return target.ask(Map.of("order", OperatorControls.Order.ARM));
    }
}
