package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.hotlap.api.Detector;
import org.hotlap.api.Tracker;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.Latency;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.slots.status.SlotStatus;
import org.junit.jupiter.api.Test;

class DetectorsTest {
    private final DriverFixture fixture = new DriverFixture("lvms");
    private final List<Sighting> seen = new ArrayList<>();

    DetectorsTest() {
        fixture.catalogue.add("keeper", Tracker.class, s -> sightings -> {
            seen.addAll(sightings.fresh());
            return List.of();
        });
        fixture.use(Slot.TRACKER, StrategyChoice.of("keeper"));
        add("one", () -> found("one", 1));
        add("two", () -> found("two", 1));
    }

    @Test
    void oneIsRemovedOnlyOnceItsReplacementWorks() {
        fixture.use(Slot.DETECTOR, StrategyChoice.of("one"));
        fixture.drive(0.2);
        var outcome = fixture.driver().request(new Request.Detect(List.of(StrategyChoice.of("two"))));
        fixture.drive(0.8);

        assertThat(outcome.join().detail()).isEqualTo("detectors: two");
        assertThat(fixture.details(Kind.SWAP)).containsExactly("detector: none to two", "detector: one to none");
        assertThat(labels()).startsWith("one").endsWith("two", "two");
        assertThat(seen.stream().map(s -> s.car().time()).distinct()).hasSizeGreaterThanOrEqualTo(24);
    }

    @Test
    void oneStaysIfItsReplacementFails() {
        add("broken", () -> null);
        fixture.use(Slot.DETECTOR, StrategyChoice.of("one"));
        var outcome = fixture.driver().request(new Request.Detect(List.of(StrategyChoice.of("broken"))));
        fixture.drive(1);

        assertThat(outcome.join().kind()).isEqualTo(Kind.SWAP_FAILED);
        assertThat(fixture.driver().status().slots())
                .filteredOn(s -> s.slot().equals("detector"))
                .extracting(SlotStatus::inCharge)
                .containsExactly("one");
    }

    @Test
    void aFloodNeverReachesTheTrackerAndEndsByItself() {
        var flooding = new AtomicBoolean();
        add("flood", () -> found("flood", flooding.get() ? 5000 : 1));
        fixture.lineup =
                fixture.lineup.after(new Request.Detect(List.of(StrategyChoice.of("flood"), StrategyChoice.of("one"))));
        fixture.drive(0.2);
        flooding.set(true);
        fixture.drive(0.2);
        seen.clear();
        fixture.drive(2);
        assertThat(labels()).hasSize(50).containsOnly("one");
        assertThat(fixture.details(Kind.WARNING)).anyMatch(d -> d.contains("found 5000 objects"));

        flooding.set(false);
        fixture.drive(0.2);
        assertThat(labels()).contains("flood");
        assertThat(fixture.details(Kind.SAFE_STOP)).isEmpty();
    }

    @Test
    void oneThatStallsInRealTimeHoldsUpNobody() {
        var stalled = new AtomicBoolean();
        add("stall", () -> stalled.get() ? StrategyFault.hang(List.of()) : List.of());
        fixture.lineup =
                fixture.lineup.after(new Request.Detect(List.of(StrategyChoice.of("stall"), StrategyChoice.of("one"))));
        fixture.schedule = Schedule.realTime();
        fixture.drive(0.6);
        stalled.set(true);
        fixture.drive(2.5);
        fixture.close();

        assertThat(fixture.details(Kind.STRATEGY_FAILED)).anyMatch(d -> d.contains("stall (stall 1.0.0) hung"));
        assertThat(fixture.answers)
                .filteredOn(a -> a.strategy().equals("one") && a.askedAt() > 70 && a.askedAt() < 280)
                .hasSizeGreaterThan(25);
    }

    @Test
    void aLateScanGoesWithThePoseAtItsOwnTime() {
        fixture.use(Slot.DETECTOR, StrategyChoice.of("one"));
        fixture.latency = new Latency(Map.of(Slot.DETECTOR, 0.1));
        fixture.drive(1);

        var last = seen.get(seen.size() - 1).car();
        var then = fixture.readings
                .get((int) Math.round(last.time() / Tick.PERIOD))
                .latest(TrueState.class)
                .orElseThrow();
        assertThat(last.time()).isLessThan(0.9);
        assertThat(last.pose()).isEqualTo(then.state().pose());
    }

    @Test
    void aCarWithNoDetectorLeftStops() {
        fixture.use(Slot.DETECTOR, StrategyChoice.of("one"));
        fixture.drive(0.5);
        fixture.catalogue.remove("one");
        fixture.drive(15);

        assertThat(fixture.details(Kind.SAFE_STOP)).containsExactly("no detector answers: the car is blind");
        assertThat(fixture.speed()).isZero();
    }

    private List<String> labels() {
        return seen.stream()
                .flatMap(s -> s.detections().stream())
                .map(Detection::label)
                .toList();
    }

    private static List<Detection> found(String label, int count) {
        return Collections.nCopies(count, Detection.of(label, 1, new Vector(50, 0, 0), Covariance.round(1)));
    }

    private void add(String name, Supplier<List<Detection>> finds) {
        fixture.catalogue.add(name, Detector.class, s -> new Detector() {
            @Override
            public boolean reads(Sensor sensor) {
                return sensor.kind() == Sensor.Kind.TRUE_OBJECTS;
            }

            @Override
            public List<Detection> detect(Frame frame) {
                return finds.get();
            }
        });
    }
}
