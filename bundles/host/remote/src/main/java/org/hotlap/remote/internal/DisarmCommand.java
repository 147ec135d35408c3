package org.hotlap.remote.internal;

import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.Outcome;
import org.hotlap.cli.Verb;
import org.hotlap.remote.orders.Cockpit;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap disarm}. */
@Verb("disarm")
@Component(service = Action.class)
@CommandLine.Command(name = "disarm", description = "Bring the car of a running drive to rest until it is armed again.")
public final class DisarmCommand implements Action {
    @CommandLine.Mixin
    private Addressee addressee;

    @Override
    public Outcome run() {
        return addressee.ask(Map.of("order", Cockpit.Order.DISARM));
    }
}
