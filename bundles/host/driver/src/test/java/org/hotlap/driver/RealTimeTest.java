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
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.hands.PlainController;
import org.hotlap.driver.journal.Answer;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.journal.Journal;
import org.hotlap.driver.journal.Request;
import org.hotlap.driver.journal.Script;
import org.junit.jupiter.api.Test;

class RealTimeTest {
    @Test
    void aRunWithLateAndHungStrategiesReplaysBitForBit() {
        var live = new AtomicBoolean(true);
        var hung = new AtomicBoolean();
        var threads = ConcurrentHashMap.<Thread>newKeySet();
        try (var outing = new Outing("lvms")) {
            outing.shop.add("dawdler", Planner.class, setup -> {
                var line = new LineFollower(setup, 0.85);
                var random = new SplittableRandom(1);
                return situation -> {
                    threads.add(Thread.currentThread());
                    LockSupport.parkNanos(live.get() ? random.nextLong(60_000_000) : 0);
                    return line.plan(situation);
                };
            });
            outing.shop.add("bad", Controller.class, s -> Mischief.HANG.spoil(new PlainController(s), hung));
            outing.use(Slot.PLANNER, Choice.of("dawdler").withFallback(Choice.of("line")));
            outing.use(Slot.CONTROLLER, Choice.of("bad").withFallback(Choice.of("plain")));
            outing.schedule = Schedule.realTime();
            outing.drive(0.8);
            hung.set(true);
            outing.ask(new Request.LimitSpeed(60));
            outing.drive(2.5);
            outing.ask(new Request.Swap(Slot.PLANNER, Outing.PLANNER));
            outing.drive(0.7);
            outing.close();

            assertThat(threads).isNotEmpty().doesNotContain(Thread.currentThread());
            assertThat(outing.commands).hasSize(400);
            assertThat(outing.answers).extracting(Answer::verdict).contains(Answer.Verdict.LATE, Answer.Verdict.HUNG);
            assertThat(outing.details(Kind.FALLBACK))
                    .contains("controller: bad (bad 1.0.0) missed its deadline; plain takes over");
            outing.assertUnharmed();
            assertThat(outing.schedule.missed().orElseThrow().first())
                    .as("the ticks that waited for the hung controller")
                    .anyMatch(miss -> !miss.answered());

            live.set(false);
            hung.set(false);
            var events = new ArrayList<DriverEvent>();
            assertThat(replay(outing, tick -> outing.cues.get((int) tick), events))
                    .isEqualTo(outing.commands);
            assertThat(events).isEqualTo(outing.events);
        }
    }

    private static List<Command> replay(Outing outing, Script script, List<DriverEvent> events) {
        var commands = new ArrayList<Command>();
        var recording = outing.vehicle(() -> outing.readings.get(commands.size()), commands::add);
        try (var driver = new Driver(
                outing.briefing(), outing.shop, recording, Schedule.following(script), events::add, Journal.NONE)) {
            for (long tick = 0; tick < outing.tick(); tick++) {
                for (var request : outing.requests.getOrDefault(tick, List.of())) {
                    var unused = driver.request(request);
                }
                driver.tick();
            }
        }
        return commands;
    }
}
