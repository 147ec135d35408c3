package org.hotlap.race.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hotlap.api.Display;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.pitwall.telemetry.CarTelemetry;
import org.hotlap.pitwall.telemetry.Telemetry;
import org.hotlap.pitwall.telemetry.TelemetryMessage;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.slots.journal.Journal;

/** The race as telemetry, for a recording, the radio or both. */
final class RaceTelemetry implements RaceOutput {
    private final Telemetry telemetry;
    private final List<CarTelemetry> taps = new ArrayList<>();
    private final List<Function<Race, TelemetryMessage.Sink>> sinks = new ArrayList<>();
    private Consumer<RaceResult> finalStandings = result -> {};
    private int passesSeen;

    RaceTelemetry(Profile profile, Catalogue catalogue) {
        telemetry = new Telemetry(profile, catalogue);
    }

    /** Adds a sink, which is made when the race begins. */
    void to(Function<Race, TelemetryMessage.Sink> sink) {
        sinks.add(sink);
    }

    @Override
    public Journal journal(int car, List<Sensor> sensors) {
        taps.add(telemetry.tap(sensors));
        return taps.get(car);
    }

    @Override
    public Display display(int car) {
        return taps.get(car);
    }

    @Override
    public void begin(Race race) {
        sinks.forEach(sink -> telemetry.feed(sink.apply(race)));
        finalStandings = result -> telemetry.finish(
                race.simulation().time(),
                race.standings(),
                standing -> result.cars().stream()
                        .filter(car -> car.name().equals(standing.name()))
                        .findFirst()
                        .orElseThrow()
                        .status());
    }

    @Override
    public void watch(Race race, long tick) {
        // The first lap's passes are no overtakes, so they come as no event.
        for (var passes = race.simulation().passes(); passesSeen < passes.size(); passesSeen++) {
            var pass = passes.get(passesSeen);
            if (!pass.isOvertake()) {
                telemetry.event(
                        race.simulation().time(),
                        pass.car(),
                        "overtake",
                        "passed " + pass.passed() + " on the first lap");
            }
        }
        telemetry.tick(tick, race.simulation().time(), race.drivers(), race::standings);
    }

    @Override
    public void happened(RaceEvent event) {
        telemetry.event(event.tS(), event.car(), event.kind(), event.detail());
    }

    @Override
    public void finish(RaceResult result) {
        finalStandings.accept(result);
    }

    @Override
    public void close() {
        // The sinks belong to those who made them.
    }
}
