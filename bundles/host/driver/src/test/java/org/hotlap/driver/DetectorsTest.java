package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.journal.Request;
import org.hotlap.driver.status.SlotStatus;
import org.junit.jupiter.api.Test;

class DetectorsTest {
    private final Outing outing = new Outing("lvms");
    private final List<Sighting> seen = new ArrayList<>();

    DetectorsTest() {
        outing.shop.add("keeper", Tracker.class, s -> sightings -> {
            seen.addAll(sightings.fresh());
            return List.of();
        });
        outing.use(Slot.TRACKER, Choice.of("keeper"));
        add("one", () -> found("one", 1));
        add("two", () -> found("two", 1));
    }

    @Test
    void oneIsRemovedOnlyOnceItsReplacementWorks() {
        outing.use(Slot.DETECTOR, Choice.of("one"));
        outing.drive(0.2);
        var outcome = outing.driver().request(new Request.Detect(List.of(Choice.of("two"))));
        outing.drive(0.8);

        assertThat(outcome.join().detail()).isEqualTo("detectors: two");
        assertThat(outing.details(Kind.SWAP)).containsExactly("detector: none to two", "detector: one to none");
        assertThat(labels()).startsWith("one").endsWith("two", "two");
        assertThat(seen.stream().map(s -> s.car().time()).distinct()).hasSizeGreaterThanOrEqualTo(24);
    }

    @Test
    void oneStaysIfItsReplacementFails() {
        add("broken", () -> null);
        outing.use(Slot.DETECTOR, Choice.of("one"));
        var outcome = outing.driver().request(new Request.Detect(List.of(Choice.of("broken"))));
        outing.drive(1);

        assertThat(outcome.join().kind()).isEqualTo(Kind.SWAP_FAILED);
        assertThat(outing.driver().status().slots())
                .filteredOn(s -> s.slot().equals("detector"))
                .extracting(SlotStatus::inCharge)
                .containsExactly("one");
    }

    @Test
    void aFloodNeverReachesTheTrackerAndEndsByItself() {
        var flooding = new AtomicBoolean();
        add("flood", () -> found("flood", flooding.get() ? 5000 : 1));
        outing.lineup = outing.lineup.after(new Request.Detect(List.of(Choice.of("flood"), Choice.of("one"))));
        outing.drive(0.2);
        flooding.set(true);
        outing.drive(0.2);
        seen.clear();
        outing.drive(2);
        assertThat(labels()).hasSize(50).containsOnly("one");
        assertThat(outing.details(Kind.WARNING)).anyMatch(d -> d.contains("found 5000 objects"));

        flooding.set(false);
        outing.drive(0.2);
        assertThat(labels()).contains("flood");
        assertThat(outing.details(Kind.SAFE_STOP)).isEmpty();
    }

    @Test
    void oneThatStallsInRealTimeHoldsUpNobody() {
        var stalled = new AtomicBoolean();
        add("stall", () -> stalled.get() ? Mischief.hang(List.of()) : List.of());
        outing.lineup = outing.lineup.after(new Request.Detect(List.of(Choice.of("stall"), Choice.of("one"))));
        outing.schedule = Schedule.realTime();
        outing.drive(0.6);
        stalled.set(true);
        outing.drive(2.5);
        outing.close();

        assertThat(outing.details(Kind.STRATEGY_FAILED)).anyMatch(d -> d.contains("stall (stall 1.0.0) hung"));
        assertThat(outing.answers)
                .filteredOn(a -> a.strategy().equals("one") && a.askedAt() > 70 && a.askedAt() < 280)
                .hasSizeGreaterThan(25);
    }

    @Test
    void aLateScanGoesWithThePoseAtItsOwnTime() {
        outing.use(Slot.DETECTOR, Choice.of("one"));
        outing.latency = new Latency(0.1, 0, 0.01);
        outing.drive(1);

        var last = seen.get(seen.size() - 1).car();
        var then = outing.readings
                .get((int) Math.round(last.time() / Tick.PERIOD))
                .latest(TrueState.class)
                .orElseThrow();
        assertThat(last.time()).isLessThan(0.9);
        assertThat(last.pose()).isEqualTo(then.state().pose());
    }

    @Test
    void aCarWithNoDetectorLeftStops() {
        outing.use(Slot.DETECTOR, Choice.of("one"));
        outing.drive(0.5);
        outing.shop.remove("one");
        outing.drive(15);

        assertThat(outing.details(Kind.SAFE_STOP)).containsExactly("no detector answers: the car is blind");
        assertThat(outing.speed()).isZero();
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
        outing.shop.add(name, Detector.class, s -> new Detector() {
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
