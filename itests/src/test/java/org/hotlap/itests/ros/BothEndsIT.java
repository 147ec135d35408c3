package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.hotlap.ros2.internal.Ros2Link;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.LinkCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the simulator measures at one end of the ros2 link comes out of the other. */
@ExtendWith(InLoopback.class)
class BothEndsIT {
    private static final long EPOCH_S = 1_700_000_000;
    private static final int STEPS = 25;
    private static final Command COMMAND = new Command(0.004, 0.6, 0.05, 5);
    private static final String OTHER_CAMERAS_OFF =
            "camera-front-right: off, camera-left: off, camera-right: off, camera-rear-left: off, camera-rear-right: off";

    @Test
    void everyReadingAndCommandCrossesInEachDialect() {
        cross("{domain: 1, topics: {" + OTHER_CAMERAS_OFF + "}}");
        cross("{domain: 2, dialect: dspace, gnss_clock: header, radar_velocities: ground, steering_ratio: 19.5,"
                + " topics: {lidar: off, camera-front-left: {type: compressed_image}, " + OTHER_CAMERAS_OFF + "}}");
        cross("{domain: 3, dialect: novatel, qos: {reliability: best_effort},"
                + " topics: {gnss-top: /top/bestgnsspos, lidar: off, camera-front-left: off, " + OTHER_CAMERAS_OFF
                + "}}");
    }

    @Test
    void aGarbledReportComesBesideTheSoundOne() {
        var vehicle = twoCarsAtSpeed().vehicle(1);
        var wiring = LinkRecorder.wiring("{domain: 4}", vehicle.sensors());
        var link = new Ros2Link().configure(wiring);
        var atTheStack = new LinkRecorder();
        try (var car = link.openCar(new LinkRecorder());
                var stack = link.openStack(atTheStack)) {
            vehicle.listenTo(car.wanted());
            var report = new CarReport(0, vehicle.read(), 9, EPOCH_S * 1_000_000_000);
            Runnable garbled = () -> {
                car.garble();
                car.publish(report);
                stack.poll();
            };
            atTheStack.expectFault("malformed /vehicle_data", garbled);
            assertThat(atTheStack.receive(Wheels.class, garbled).time()).isCloseTo(EPOCH_S, within(1.0));
        }
    }

    private static void cross(String settings) {
        var simulation = twoCarsAtSpeed();
        var vehicle = simulation.vehicle(1);
        var wiring = LinkRecorder.wiring(settings, vehicle.sensors());
        var link = new Ros2Link().configure(wiring);
        var atTheStack = new LinkRecorder();
        var atTheCar = new LinkRecorder();
        try (var car = new Ros2Link().configure(wiring).openCar(atTheCar);
                var stack = link.openStack(atTheStack)) {
            assertThat(car.wanted()).noneMatch(sensor -> sensor.kind() == Sensor.Kind.CAMERA);
            stack.listenTo(Set.copyOf(link.sensors()));
            Polling.until("the ends have met", () -> {
                stack.send(new LinkCommand(3, COMMAND, 9, 1, 0, new Vector(0, 0, 0)));
                return car.wanted().containsAll(link.sensors())
                        && !atTheCar.commands.isEmpty()
                        && !atTheCar.states.isEmpty();
            });
            vehicle.listenTo(car.wanted());
            var heard = new HashSet<Sensor>();
            for (int step = 0; step < STEPS; step++) {
                var readings = vehicle.read();
                var report = new CarReport(step, readings, 9, EPOCH_S * 1_000_000_000);
                for (var sent : readings.fresh()) {
                    // What is sent before both sides of a topic have found each other is lost.
                    compare(
                            sent,
                            Polling.get(
                                    sent.sensor().name(),
                                    () -> counterpart(sent, atTheStack).or(() -> {
                                        car.publish(report);
                                        return Optional.empty();
                                    })));
                    heard.add(sent.sensor());
                }
                vehicle.send(COMMAND);
                simulation.step();
            }
            assertThat(heard).containsExactlyInAnyOrderElementsOf(link.sensors());
        }
        assertThat(atTheCar.commands.get(0))
                .usingRecursiveComparison()
                .withEqualsForType(closeTo(1e-6), Double.class)
                .isEqualTo(COMMAND);
        assertThat(atTheCar.states).containsOnly(9);
        assertThat(atTheStack.states).containsOnly(9);
        assertThat(atTheStack.faults).isEmpty();
        assertThat(atTheCar.faults).isEmpty();
    }

    /** The wheels' speeds travel with the chassis's next report. */
    private static Optional<Reading> counterpart(Reading sent, LinkRecorder stack) {
        double time = EPOCH_S + sent.time() + (sent instanceof Wheels ? Tick.PERIOD : 0);
        return stack.readings.stream()
                .filter(reading -> reading.sensor().equals(sent.sensor()) && Math.abs(reading.time() - time) < 1e-4)
                .findFirst();
    }

    private static void compare(Reading sent, Reading received) {
        if (sent instanceof Cloud cloud) {
            assertThat(cloud.size()).isPositive();
            assertThat(Arrays.equals(((Cloud) received).points(), cloud.points()))
                    .isTrue();
        } else if (sent instanceof Image image) {
            assertThat(Arrays.equals(((Image) received).rgb(), image.rgb())).isTrue();
        } else {
            // A radar's velocity passes through the car's own, which the two ends may take from different fixes.
            assertThat(received)
                    .usingRecursiveComparison()
                    .ignoringFields("time", "objects.motion.value.covariance", "objects.motion.covariance")
                    .withEqualsForType(closeTo(sent instanceof ObjectList ? 0.5 : 1e-3), Double.class)
                    .isEqualTo(sent);
        }
    }

    private static BiPredicate<Double, Double> closeTo(double tolerance) {
        return (a, b) -> Math.abs(a - b) <= tolerance;
    }

    private static Simulation twoCarsAtSpeed() {
        var track = Tracks.load("lvms");
        var car = CarFile.load("av21");
        var entrants = List.of(new Entrant("ahead", car), new Entrant("ours", car));
        return new Simulation(new RaceSetup(
                track,
                RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN),
                entrants,
                List.of(),
                Start.ROLLING,
                1,
                1));
    }
}
