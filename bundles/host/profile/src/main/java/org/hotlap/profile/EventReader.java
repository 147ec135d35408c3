package org.hotlap.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.files.Node;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.journal.ZoneReader;
import org.hotlap.track.laps.Corners;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.hotlap.vehicle.link.WireFault;

/** Reads a profile's events, and checks each swap against the line-up that the earlier ones leave. */
final class EventReader {
    private static final double LATEST_S = 86_400;
    private static final int LAST_LAP = 10_000;
    private static final int HIGHEST_CODE = 255;
    private static final List<String> ACTIONS =
            List.of("swap", "stop_bundle", "flag", "vehicle_flag", "fault", "speed_limit_mps", "zones", "operator");
    static final List<String> KEYS = Stream.concat(
                    Stream.of("at_s", "at_lap", "at_s_m", "car", "for_s"), ACTIONS.stream())
            .toList();

    private final List<CarEntry> cars;
    private final List<Lineup> lineups;
    private final int starters;
    private final boolean linked;
    private final Corners corners;
    private final PluginService plugins;
    private final StrategyChoiceReader choices;
    private final List<ScheduledEvent> planned = new ArrayList<>();

    private enum Operator {
        STOP,
        PIT,
        RESUME
    }

    /** Events of the cars past the first {@code starters} are checked and left out. */
    EventReader(
            List<CarEntry> cars, int starters, PluginService plugins, Path folder, boolean linked, Corners corners) {
        this.corners = corners;
        this.linked = linked;
        this.cars = cars;
        this.starters = starters;
        this.plugins = plugins;
        lineups = new ArrayList<>(cars.stream().map(CarEntry::lineup).toList());
        choices = new StrategyChoiceReader(plugins, folder);
    }

    /** In order of time, and of the profile where times are equal. */
    List<ScheduledEvent> read(List<Node> events) {
        for (var event : events) {
            event.allowOnly(KEYS);
            time(event);
        }
        events.stream()
                .sorted(Comparator.comparingDouble(EventReader::time)
                        .thenComparingInt(EventReader::lap)
                        .thenComparingDouble(this::place))
                .forEach(this::read);
        return planned;
    }

    private void read(Node event) {
        var actions =
                ACTIONS.stream().filter(key -> event.find(key).isPresent()).toList();
        if (actions.size() != 1) {
            throw event.error("an event does one thing. Give it one of " + String.join(", ", ACTIONS) + ".");
        }
        if (event.find("for_s").isPresent() && event.find("fault").isEmpty()) {
            throw event.get("for_s").error("only a fault has a duration. End anything else with a second event.");
        }
        var value = event.get(actions.get(0));
        switch (actions.get(0)) {
            case "swap" -> swap(event, value);
            case "stop_bundle" -> stopBundle(event, value);
            case "flag" ->
                plan(
                        event,
                        new ScheduledEvent.ShowTrackFlag(
                                time(event), startersOf(event), code(value, TrackFlag.class, TrackFlag::code)));
            case "vehicle_flag" ->
                plan(
                        event,
                        new ScheduledEvent.ShowVehicleFlag(
                                time(event), startersOf(event), code(value, VehicleFlag.class, VehicleFlag::code)));
            case "zones" -> ask(event, new Request.SetZones(ZoneReader.read(value, corners)));
            case "fault" -> fault(event, value);
            case "speed_limit_mps" -> ask(event, new Request.LimitSpeed(value.number(0, EntryReader.MAX_SPEED_MPS)));
            default ->
                ask(
                        event,
                        switch (KeyScope.keyword(value, Operator.class)) {
                            case STOP -> new Request.Stop();
                            case PIT -> new Request.Pit();
                            case RESUME -> new Request.Resume();
                        });
        }
    }

    private void swap(Node event, Node slots) {
        slots.allowOnly(Slot.KEYS);
        if (slots.entries().isEmpty()) {
            throw slots.error("name a slot and its strategy, as in {controller: lqr}.");
        }
        slots.entries().forEach((key, node) -> {
            var slot = Slot.withKey(key).orElseThrow();
            ask(event, Request.SlotChange.of(slot, choices.readAll(slot, node)));
        });
        addressees(event).forEach(car -> EntryReader.check(lineups.get(car), slots, plugins));
    }

    private void stopBundle(Node event, Node bundle) {
        if (event.find("car").isPresent()) {
            throw event.get("car").error("a bundle stops for all cars. Remove this key.");
        }
        var name = bundle.oneOf(plugins.strategyBundles(), known -> known.toLowerCase(Locale.ROOT));
        plan(event, new ScheduledEvent.StopBundle(time(event), name));
    }

    private void fault(Node event, Node name) {
        double duration =
                event.find("for_s").map(node -> node.number(0, LATEST_S)).orElse(Double.POSITIVE_INFINITY);
        var known = Stream.<Enum<?>>concat(Stream.of(Fault.values()), Stream.of(WireFault.values()))
                .toList();
        var chosen = name.oneOf(known, Profile::word);
        if (chosen instanceof Fault fault) {
            startersOf(event).forEach(car -> plan(event, new ScheduledEvent.Inject(time(event), car, fault, duration)));
        } else if (linked && addressees(event).contains(0)) {
            plan(event, new ScheduledEvent.LinkFault(time(event), (WireFault) chosen, duration));
        } else {
            throw name.error("this is a fault of a link, which only the first car of a profile with \"link\" has.");
        }
    }

    /** A flag by its name, or any code that could come over the air. */
    private static <F extends Enum<F>> int code(Node flag, Class<F> type, ToIntFunction<F> code) {
        return flag.word().matches("\\d+")
                ? flag.integer(0, HIGHEST_CODE)
                : code.applyAsInt(KeyScope.keyword(flag, type));
    }

    private List<Integer> startersOf(Node event) {
        return addressees(event).stream().filter(car -> car < starters).toList();
    }

    private void ask(Node event, Request request) {
        for (int car : addressees(event)) {
            if (linked && car == 0) {
                LinkConfig.refusal(request).ifPresent(refusal -> {
                    throw event.error(refusal + ".");
                });
            }
            lineups.set(car, lineups.get(car).after(request));
            if (car < starters) {
                plan(event, new ScheduledEvent.Ask(time(event), car, request));
            }
        }
    }

    /** The places on the grid of the cars that an event names, or of all. */
    private List<Integer> addressees(Node event) {
        var all = IntStream.range(0, cars.size()).boxed().toList();
        return event.find("car")
                .map(names -> names.items().stream()
                        .map(name -> name.oneOf(all, i -> cars.get(i).name().toLowerCase(Locale.ROOT)))
                        .toList())
                .orElse(all);
    }

    /** What concerns one car waits for that car to reach its place, and anything else for the first of those named. */
    private void plan(Node event, ScheduledEvent what) {
        if (event.find("at_s").isPresent()) {
            planned.add(what);
            return;
        }
        var waitedFor = what instanceof ScheduledEvent.Ask ask
                ? List.of(ask.car())
                : what instanceof ScheduledEvent.Inject inject ? List.of(inject.car()) : startersOf(event);
        planned.add(new ScheduledEvent.AtPlace(waitedFor, lap(event), place(event), what));
    }

    /** Zero for an event that waits for a place. */
    private static double time(Node event) {
        boolean placed =
                event.find("at_lap").isPresent() || event.find("at_s_m").isPresent();
        if (placed && event.find("at_s").isPresent()) {
            throw event.get("at_s").error("an event has a time or a place. Give at_s, or at_lap and at_s_m.");
        }
        return placed ? 0 : event.get("at_s").number(0, LATEST_S);
    }

    private static int lap(Node event) {
        return event.find("at_lap").map(node -> node.integer(1, LAST_LAP)).orElse(1);
    }

    private double place(Node event) {
        return event.find("at_s_m")
                .map(node -> node.number(0, Math.ceil(corners.track().length())))
                .orElse(0.0);
    }
}
