package org.hotlap.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** GNSS, heading, IMU and wheels, on a car that holds its first command on a banked straight. */
class NavigationSensorsTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("lvms");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);

    /** A reading, when it arrived, and the true state at the last tick before it was measured. */
    private record Arrival(Reading reading, double time, CarState truth) {}

    private static List<Arrival> drive(Start start, Sensor.Kind kind, Fault... faults) {
        var entrant = new Entrant("red", CAR, Double.POSITIVE_INFINITY, SensorNoise.USUAL);
        var simulation = new Simulation(new RaceSetup(TRACK, LINE, List.of(entrant), List.of(), start, 1, 1));
        Stream.of(faults).forEach(fault -> simulation.inject(0, fault, 99));
        var vehicle = simulation.vehicle(0);
        vehicle.listenTo(Set.copyOf(vehicle.sensors().stream()
                .filter(sensor -> sensor.kind() == kind)
                .toList()));
        var truths = new ArrayList<CarState>();
        var arrivals = new ArrayList<Arrival>();
        for (int tick = 0; tick <= 200; tick++) {
            truths.add(simulation.truth(0).state());
            for (var reading : vehicle.read().fresh()) {
                if (reading.sensor().kind() == kind) {
                    arrivals.add(new Arrival(
                            reading, simulation.time(), truths.get((int) (reading.time() / Tick.PERIOD + 1e-6))));
                }
            }
            simulation.step();
        }
        return arrivals;
    }

    private static double miss(Arrival arrival) {
        var mount = arrival.reading().sensor().mount();
        var antenna = arrival.truth().pose().transform().toOuter(new Vector(mount.x(), mount.y(), mount.z()));
        return antenna.planDistance(((Gnss) arrival.reading()).position());
    }

    private static double mean(List<Arrival> arrivals, ToDoubleFunction<Arrival> value) {
        return arrivals.stream().mapToDouble(value).average().orElseThrow();
    }

    @Test
    void twoReceiversReportTheirOwnAntennasLate() {
        var fixes = drive(Start.ROLLING, Sensor.Kind.GNSS);
        assertThat(fixes.size()).isBetween(78, 80);
        assertThat(fixes).allSatisfy(arrival -> {
            var velocity = ((Gnss) arrival.reading()).velocity();
            assertThat(miss(arrival)).isLessThan(0.08);
            assertThat(arrival.time() - arrival.reading().time()).isBetween(0.039, 0.061);
            assertThat(Math.hypot(velocity.x(), velocity.y()))
                    .isCloseTo(arrival.truth().speed(), within(0.2));
        });
    }

    @Test
    void aJumpStrikesOneReceiverWhichSaysNothingOfIt() {
        var fixes = drive(Start.ROLLING, Sensor.Kind.GNSS, Fault.GNSS_JUMP);
        assertThat(fixes).allMatch(arrival -> ((Gnss) arrival.reading()).solution() == Gnss.Solution.RTK_FIXED);
        assertThat(mean(fixes, NavigationSensorsTest::miss)).isCloseTo(2.5, within(0.1));
    }

    @Test
    void aDriftMovesBothReceiversAt5CentimetresASecondAndNeitherSaysSo() {
        assertThat(drive(Start.ROLLING, Sensor.Kind.GNSS, Fault.GNSS_DRIFT))
                .isNotEmpty()
                .allSatisfy(arrival -> {
                    assertThat(((Gnss) arrival.reading()).solution()).isEqualTo(Gnss.Solution.RTK_FIXED);
                    assertThat(miss(arrival)).isCloseTo(0.05 * arrival.reading().time(), within(0.1));
                });
    }

    @Test
    void aDegradedOrLostReceiverSaysSo() {
        assertThat(drive(Start.ROLLING, Sensor.Kind.GNSS, Fault.GNSS_DEGRADED).stream()
                        .map(a -> ((Gnss) a.reading()).solution())
                        .distinct())
                .containsExactlyInAnyOrder(Gnss.Solution.SINGLE, Gnss.Solution.RTK_FIXED);
        assertThat(drive(Start.ROLLING, Sensor.Kind.GNSS, Fault.GNSS_LOSS))
                .isNotEmpty()
                .allMatch(arrival -> ((Gnss) arrival.reading()).solution() == Gnss.Solution.NONE);
        assertThat(drive(Start.ROLLING, Sensor.Kind.HEADING, Fault.GNSS_LOSS)).isEmpty();
    }

    @Test
    void theHeadingComesOnceASecond() {
        assertThat(drive(Start.ROLLING, Sensor.Kind.HEADING))
                .hasSize(2)
                .allMatch(a -> Math.abs(Angles.between(a.truth().pose().yaw(), ((Heading) a.reading()).yaw())) < 0.01);
    }

    @Test
    void atRestOnBankingTheImuFeelsGravityAskewAt125Hz() {
        var samples = drive(Start.STANDING, Sensor.Kind.IMU);
        double roll = samples.get(0).truth().pose().roll();
        assertThat(samples).hasSize(250);
        assertThat(roll).isLessThan(-0.1);
        assertThat(mean(samples, a -> ((Imu) a.reading()).acceleration().y()))
                .isCloseTo(9.81 * Math.sin(roll), within(0.3));
        assertThat(mean(samples, a -> ((Imu) a.reading()).acceleration().z()))
                .isCloseTo(9.81 * Math.cos(roll), within(0.3));
        assertThat(drive(Start.STANDING, Sensor.Kind.IMU, Fault.IMU_LOSS)).isEmpty();
    }

    @Test
    void theWheelsRollAtTheCarsSpeed() {
        assertThat(mean(
                        drive(Start.ROLLING, Sensor.Kind.WHEELS),
                        a -> ((Wheels) a.reading()).frontLeft() / a.truth().vx()))
                .isCloseTo(1, within(0.03));
    }
}
