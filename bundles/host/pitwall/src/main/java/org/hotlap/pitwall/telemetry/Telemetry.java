package org.hotlap.pitwall.telemetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarModel;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.driver.Driver;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
import org.hotlap.profile.RaceFormat;
import org.hotlap.sim.stewards.Standing;
import org.jspecify.annotations.Nullable;

/** Turns a run into telemetry messages, each kind at its own rate. It belongs to the thread that ticks the drivers. */
public final class Telemetry {
    private static final int TICKS_PER_MOTION = 10;
    private static final int TICKS_PER_PATHS = 20;
    private static final int TICKS_PER_FIELD = 50;
    private static final int TICKS_PER_HEALTH = 100;
    private static final int MAX_DETAIL_LENGTH = 400;

    private final Profile profile;
    private final Catalogue catalogue;
    private final List<CarTelemetry> cars = new ArrayList<>();
    private final List<TelemetryMessage.Sink> sinks = new ArrayList<>();
    private final Map<String, Integer> lapsPosted = new HashMap<>();
    private final GapTimer gaps = new GapTimer();
    private long eventCount;

    /** An event, with a number by which a repeat is known. */
    private record Event(
            long id,
            String kind,
            String detail,
            @Nullable Double lapS,
            @Nullable String corner) {}

    public Telemetry(Profile profile, Catalogue catalogue) {
        this.profile = profile;
        this.catalogue = catalogue;
    }

    /** The journal and display for the next car on the grid. */
    public CarTelemetry tap(List<Sensor> sensors) {
        var entry = profile.cars().get(cars.size());
        var tap = new CarTelemetry(
                new MotionTelemetry.Frame(
                        profile.course().track(), profile.course().line(entry.believed()), new CarModel(entry.car())),
                sensors);
        cars.add(tap);
        return tap;
    }

    /** Adds a sink, and gives it the track and the entry list. */
    public void feed(TelemetryMessage.Sink sink) {
        sinks.add(sink);
        TrackTelemetry.messages(profile, catalogue).forEach(sink::post);
    }

    /** Posts what is due after a tick. Without a race there are no standings. */
    public void tick(long tick, double time, List<Driver> drivers, Supplier<List<Standing>> standings) {
        for (int car = 0; car < cars.size(); car++) {
            cars.get(car).gated(drivers.get(car).wanted(), drivers.get(car).applied());
        }
        if (tick % TICKS_PER_MOTION != 0) {
            return;
        }
        // A pit wall that joins later is to have the gaps and the best laps too.
        var order = standings.get();
        gaps.note(time, order);
        order.forEach(standing -> cars.get(grid(standing.name())).placed(time, standing));
        if (sinks.stream().noneMatch(TelemetryMessage.Sink::listens)) {
            return;
        }
        for (int car = 0; car < cars.size(); car++) {
            var tap = cars.get(car);
            int from = car;
            tap.motion().ifPresent(body -> post(new TelemetryMessage(Group.SIGNALS, "motion", from, time, body)));
            if (tick % TICKS_PER_PATHS == 0) {
                tap.layers()
                        .forEach((layer, body) ->
                                post(new TelemetryMessage(Group.PATHS, "paths:" + layer, from, time, body)));
            }
            // The cars take turns, so that no tick has to report on all.
            if (tick % TICKS_PER_HEALTH == car * TICKS_PER_MOTION % TICKS_PER_HEALTH) {
                post(new TelemetryMessage(
                        Group.SIGNALS,
                        "health",
                        car,
                        time,
                        tap.health(drivers.get(car).status())));
                tap.learned()
                        .ifPresent(body -> post(new TelemetryMessage(Group.SIGNALS, "estimate", from, time, body)));
                var zones = drivers.get(car).zones();
                post(new TelemetryMessage(
                        Group.SIGNALS,
                        "zones",
                        car,
                        time,
                        () -> zones.stream()
                                .map(zone ->
                                        ZoneTelemetry.of(zone, profile.course().corners()))
                                .toList()));
            }
        }
        if (tick % TICKS_PER_FIELD == 0) {
            field(time, order, standing -> standing.status().word());
        }
    }

    /** Posts the final standings, with each car's status as the result has it. */
    public void finish(double time, List<Standing> standings, Function<Standing, String> status) {
        gaps.note(time, standings);
        post(new TelemetryMessage(
                Group.EVENTS, TelemetryMessage.RESULT, TelemetryMessage.ALL, time, field(time, standings, status)));
    }

    /** Posts the standings and the laps that are new in them, and returns the standings' body. */
    private Supplier<Object> field(double time, List<Standing> standings, Function<Standing, String> status) {
        var behind = new HashMap<String, Double>();
        standings.forEach(car ->
                gap(car, standings.get(0)).ifPresent(gap -> behind.put(car.name(), TelemetryMessage.rounded(gap, 4))));
        Supplier<Object> body = () -> FieldTelemetry.of(standings, this::grid, behind, status);
        post(new TelemetryMessage(Group.SIGNALS, "field", TelemetryMessage.ALL, time, body));
        for (var standing : standings) {
            int laps = standing.laps().size();
            if (laps > Objects.requireNonNullElse(lapsPosted.put(standing.name(), laps), 0)) {
                double lap = TelemetryMessage.rounded(standing.laps().get(laps - 1), 3);
                post(time, standing.name(), new Event(eventCount++, "lap", String.valueOf(laps), lap, null));
            }
        }
        return body;
    }

    /** In a time trial, that of the best laps. */
    private Optional<Double> gap(Standing car, Standing leader) {
        return profile.rules().kind() == RaceFormat.Kind.TIME_TRIAL
                ? car.laps().stream().min(Double::compare).map(best -> best - Collections.min(leader.laps()))
                : gaps.gap(car.name());
    }

    /** Posts an event of one car, or of all. */
    public void event(double time, @Nullable String car, String kind, String detail) {
        String corner = Optional.ofNullable(car)
                .flatMap(name -> cars.stream().skip(grid(name)).findFirst())
                .flatMap(CarTelemetry::s)
                .map(s -> profile.course().corners().at(s).name())
                .orElse(null);
        post(
                time,
                car,
                new Event(
                        eventCount++,
                        kind,
                        detail.substring(0, Math.min(detail.length(), MAX_DETAIL_LENGTH)),
                        null,
                        corner));
    }

    private void post(double time, @Nullable String car, Event event) {
        post(new TelemetryMessage(
                Group.EVENTS, "event", car == null ? TelemetryMessage.ALL : grid(car), time, () -> event));
    }

    private int grid(String car) {
        return profile.cars().stream().map(CarEntry::name).toList().indexOf(car);
    }

    private void post(TelemetryMessage message) {
        sinks.forEach(sink -> sink.post(message));
    }
}
