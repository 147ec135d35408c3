package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.hotlap.api.Controller;
import org.hotlap.api.Planner;
import org.hotlap.api.driving.Command;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.ReplayScript;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;
import org.junit.jupiter.api.Test;

class RealTimeTest {
    @Test
    void aRunWithLateAndHungStrategiesReplaysBitForBit() {
        var live = new AtomicBoolean(true);
        var hung = new AtomicBoolean();
        var threads = ConcurrentHashMap.<Thread>newKeySet();
        try (var fixture = new DriverFixture("lvms")) {
            fixture.catalogue.add("dawdler", Planner.class, setup -> {
                var line = new LineFollower(setup, 0.85);
                var random = new SplittableRandom(1);
                return situation -> {
                    threads.add(Thread.currentThread());
                    LockSupport.parkNanos(live.get() ? random.nextLong(60_000_000) : 0);
                    return line.plan(situation);
                };
            });
            fixture.catalogue.add("bad", Controller.class, s -> StrategyFault.HANG.spoil(new PlainController(s), hung));
            fixture.use(Slot.PLANNER, StrategyChoice.of("dawdler").withFallback(StrategyChoice.of("line")));
            fixture.use(Slot.CONTROLLER, StrategyChoice.of("bad").withFallback(StrategyChoice.of("plain")));
            fixture.schedule = Schedule.realTime();
            fixture.drive(0.8);
            hung.set(true);
            fixture.ask(new Request.LimitSpeed(60));
            fixture.drive(2.5);
            fixture.ask(new Request.Swap(Slot.PLANNER, DriverFixture.PLANNER));
            fixture.drive(0.7);
            fixture.close();

            assertThat(threads).isNotEmpty().doesNotContain(Thread.currentThread());
            assertThat(fixture.commands).hasSize(400);
            assertThat(fixture.answers).extracting(Answer::verdict).contains(Answer.Verdict.LATE, Answer.Verdict.HUNG);
            assertThat(fixture.details(Kind.FALLBACK))
                    .contains("controller: bad (bad 1.0.0) missed its deadline; plain takes over");
            fixture.assertUnharmed();
            assertThat(fixture.schedule.missed().orElseThrow().first())
                    .as("the ticks that waited for the hung controller")
                    .anyMatch(miss -> !miss.answered());

            live.set(false);
            hung.set(false);
            var events = new ArrayList<DriverEvent>();
            assertThat(replay(fixture, tick -> fixture.cues.get((int) tick), events))
                    .isEqualTo(fixture.commands);
            assertThat(events).isEqualTo(fixture.events);
        }
    }

    private static List<Command> replay(DriverFixture fixture, ReplayScript script, List<DriverEvent> events) {
        var commands = new ArrayList<Command>();
        var recording = fixture.vehicle(() -> fixture.readings.get(commands.size()), commands::add);
        try (var driver = new Driver(
                fixture.driverConfig(),
                fixture.catalogue,
                recording,
                Schedule.following(script),
                events::add,
                Journal.NONE)) {
            for (long tick = 0; tick < fixture.tick(); tick++) {
                for (var request : fixture.requests.getOrDefault(tick, List.of())) {
                    var unused = driver.request(request);
                }
                driver.tick();
            }
        }
        return commands;
    }
}
