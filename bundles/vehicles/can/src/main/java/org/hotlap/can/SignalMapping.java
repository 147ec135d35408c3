package org.hotlap.can;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.can.dbc.DbcMessage;
import org.hotlap.can.dbc.DbcSignal;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;

/** Which signal of a DBC has each role. Signals are found by name, since their places change between seasons. */
public final class SignalMapping {
    private static final String NONE = "none";
    private static final double MAX_FACTOR = 1e9;

    private final Dbc dbc;
    private final Map<SignalRole, Binding> bindings = new LinkedHashMap<>();

    /**
     * The default mapping, with a team's changes.
     *
     * @param changes by role: a signal's name, {@code MESSAGE.SIGNAL}, {@code none}, or a {@code signal} with a {@code factor}
     * @throws BadInputException if the DBC lacks a signal that is needed
     */
    public SignalMapping(Dbc dbc, Optional<Node> changes) {
        this.dbc = dbc;
        changes.ifPresent(node ->
                node.allowOnly(SignalRole.all().stream().map(SignalRole::key).toList()));
        for (var role : SignalRole.all()) {
            changes.flatMap(node -> node.find(role.key()))
                    .map(node -> chosen(role, node))
                    .orElseGet(() -> usual(role))
                    .ifPresent(binding -> bindings.put(role, binding));
        }
        requireNeeded();
        requireApart();
    }

    public Dbc dbc() {
        return dbc;
    }

    public Optional<Binding> find(SignalRole role) {
        return Optional.ofNullable(bindings.get(role));
    }

    /** In the order of {@link SignalRole#all}. */
    public List<Binding> bindings() {
        return List.copyOf(bindings.values());
    }

    /** The signal that a setting names, for a role of the caller's own. */
    public Binding bind(SignalRole role, String name, Node place) {
        var found = named(role, name.strip());
        if (found.size() > 1) {
            throw place.error(ambiguity(found));
        }
        var known = dbc.messages().stream()
                .flatMap(message -> message.signals().stream().map(DbcSignal::name))
                .toList();
        var nearest = Spelling.nearest(
                name, known.stream().map(n -> n.toLowerCase(Locale.ROOT)).toList());
        return found.stream()
                .findFirst()
                .orElseThrow(() -> place.error(dbc.source() + " has no signal " + name + ". "
                        + nearest.map(guess -> "Did you mean \"" + guess + "\"?")
                                .orElse("Correct the name.")));
    }

    private Optional<Binding> chosen(SignalRole role, Node node) {
        double factor = 1;
        if (node.isMapping()) {
            node.allowOnly("signal", "factor");
            factor = node.find("factor")
                    .map(f -> f.number(-MAX_FACTOR, MAX_FACTOR))
                    .orElse(1.0);
            if (factor == 0) {
                throw node.get("factor").error("a factor of 0 leaves no value. Write none to go without the signal.");
            }
        }
        var name = node.isMapping() ? node.find("signal") : Optional.of(node);
        if (name.isPresent() && name.get().word().equals(NONE)) {
            return Optional.empty();
        }
        double scale = factor;
        return name.map(n -> bind(role, n.text(), n))
                .or(() -> usual(role))
                .map(found -> new Binding(role, found.message(), found.signal(), scale));
    }

    private Optional<Binding> usual(SignalRole role) {
        for (String name : role.names()) {
            var found = named(role, name);
            if (found.size() > 1) {
                throw new BadInputException(dbc.source() + ": " + ambiguity(found) + " Do so in the link's signals, as "
                        + role.key() + ".");
            } else if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    private List<Binding> named(SignalRole role, String name) {
        return dbc.messages().stream()
                .filter(DbcMessage::classic)
                .flatMap(message -> message.signals().stream().map(signal -> new Binding(role, message, signal, 1)))
                .filter(found -> found.signal().name().equalsIgnoreCase(name)
                        || found.name().equalsIgnoreCase(name))
                .toList();
    }

    private static String ambiguity(List<Binding> found) {
        return "several signals have that name. Name one of "
                + found.stream().map(Binding::name).collect(Collectors.joining(", ")) + ".";
    }

    private void requireNeeded() {
        var axles = List.of(SignalRole.BRAKE_FRONT, SignalRole.BRAKE_REAR);
        var brakes = axles.stream().anyMatch(bindings::containsKey) ? axles : List.of(SignalRole.BRAKE);
        String missing = SignalRole.all().stream()
                .filter(role -> (role.isNeeded() || brakes.contains(role)) && !bindings.containsKey(role))
                .map(role -> String.join(" or ", role.names()) + " (for " + role.key() + ")")
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            throw new BadInputException(dbc.source() + ": it lacks " + missing
                    + ". Use the car's own DBC, or name the signal that has the role in the link's signals.");
        }
    }

    /** A frame has one sender, and a bit of a command one meaning. */
    private void requireApart() {
        for (var one : bindings.values()) {
            for (var other : bindings.values()) {
                if (!one.role().isCommand()
                        || one.equals(other)
                        || !one.message().equals(other.message())) {
                    continue;
                }
                long data = one.message().select(one.signal(), 0);
                boolean overlap = one.message().has(other.signal(), data)
                        && other.signal().bits().read(one.signal().bits().write(0, -1)) != 0;
                if (overlap || !other.role().isCommand()) {
                    throw new BadInputException(dbc.source() + ": " + one.name() + " (for "
                            + one.role().key() + ") and "
                            + other.name() + " (for " + other.role().key() + ") "
                            + (overlap ? "share bits" : "share a message, which only one side can send")
                            + ". Correct the DBC or the link's signals.");
                }
            }
        }
    }
}
