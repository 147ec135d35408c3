package org.hotlap.remote.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap zones}. The running process checks them. */
@Verb("zones")
@Component(service = Action.class)
@CommandLine.Command(
        name = "zones",
        description = "Replace the zones of the running cars: speed limits and shares of the grip, by place.",
        footer = {
            "",
            "  hotlap zones '{from_s_m: 1500, to_s_m: 1800, speed_limit_mps: 25}' --car red",
            "  hotlap zones none"
        })
public final class ZonesCommand implements Action {
    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "ZONE",
            description = "Each zone as a profile writes it, or none.")
    private List<String> zones = new ArrayList<>();

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public CommandResult run() {
        return target.ask(Map.of(
                "zones",
                zones.stream()
                        .filter(zone -> !zone.strip().equalsIgnoreCase("none"))
                        .flatMap(zone -> Node.parse(zone, "ZONE").items().stream())
                        .map(Node::plain)
                        .toList()));
    }
}
