package org.hotlap.race.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.cli.Verb;
import org.hotlap.files.Numerals;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap diff}. */
@Verb("diff")
@Component(service = Action.class)
@CommandLine.Command(
        name = "diff",
        description = "Say what differs between two profiles, frozen events, results or recordings.")
public final class DiffCommand implements Action {
    private static final int FORMAT = 1;

    @CommandLine.Parameters(index = "0", paramLabel = "A")
    private Path first;

    @CommandLine.Parameters(index = "1", paramLabel = "B")
    private Path second;

    /** A value that one side does not state is absent. */
    private record Difference(
            String section,
            String key,
            @Nullable String a,
            @Nullable String b) {
        boolean isReal() {
            if (a == null || b == null) {
                return true;
            }
            var number = Numerals.parse(a, ',');
            return !a.equalsIgnoreCase(b)
                    && (key.equals("digest")
                            || key.equals("seed")
                            || number.isEmpty()
                            || !number.equals(Numerals.parse(b, ',')));
        }

        List<String> row() {
            return List.of(section, key, shown(a), shown(b));
        }

        private static String shown(@Nullable String value) {
            return value == null ? "-" : value.replaceAll("\\b([0-9a-f]{12})[0-9a-f]{52}\\b", "$1…");
        }
    }

    private record Comparison(int format, boolean identical, List<String> compared, List<Difference> differences) {}

    @Override
    public CommandResult run() {
        var one = new RunFacts(first).sections();
        var other = new RunFacts(second).sections();
        var compared = one.keySet().stream().filter(other::containsKey).toList();
        if (compared.isEmpty()) {
            throw new BadInputException(first + " and " + second
                    + " have nothing to compare: a result of Hotlap 1.0.0 does not hold its profile.");
        }
        var differences = compared.stream()
                .flatMap(section -> {
                    var a = one.getOrDefault(section, Map.of());
                    var b = other.getOrDefault(section, Map.of());
                    return Stream.concat(a.keySet().stream(), b.keySet().stream())
                            .distinct()
                            .map(key -> new Difference(section, key, a.get(key), b.get(key)));
                })
                .filter(Difference::isReal)
                .toList();
        String text = differences.isEmpty()
                ? "No difference in " + String.join(", ", compared) + "."
                : String.join(
                        "\n",
                        TextTable.lines(
                                List.of("In", "Key", first.toString(), second.toString()),
                                differences.stream().map(Difference::row).toList(),
                                heading -> true));
        return new CommandResult(
                new Comparison(FORMAT, differences.isEmpty(), compared, differences), text, differences.isEmpty());
    }
}
