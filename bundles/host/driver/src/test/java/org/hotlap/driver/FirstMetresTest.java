package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.files.Node;
import org.hotlap.sim.Start;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Journal;
import org.hotlap.vehicle.RacingRules;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.calibration.CalibrationFile;
import org.hotlap.vehicle.calibration.FirstMetres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulated car is as it is, and the stack is given a calibration that may be wrong. */
class FirstMetresTest {
    /** Reads these sensors, so that they are switched on. */
    private static final Sensor.Kind[] SIGHT = {Sensor.Kind.LIDAR, Sensor.Kind.CAMERA};

    private static final String FIVE_CAMERAS_OFF =
            "camera-front-left: off, camera-front-right: off, camera-right: off, camera-rear-left: off, camera-rear-right: off";

    @ParameterizedTest
    @ValueSource(strings = {"lvms", "texas", "road"})
    void aRightCalibrationIsProvenAtWalkingPaceAndThenTheCarGoes(String track) {
        try (var fixture = new DriverFixture(track, Start.STANDING);
                var run = new Run(fixture, "format: 1", true, UnaryOperator.identity())) {
            run.drive(4);
            assertThat(run.topSpeed).isBetween(1.0, 2.5);
            run.drive(14);

            assertThat(fixture.events).extracting(DriverEvent::kind).containsExactly(Kind.WARNING, Kind.CLEARED);
            assertThat(fixture.speed()).isGreaterThan(10);
            fixture.assertUnharmed();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sensors: {heading: {yaw_deg: 180}}                    | swapped antennas: the heading points against the track
            sensors: {heading: {yaw_deg: 90}}                     | from the track's direction
            sensors: {gnss-top: {position_m: [0.3, 0.6, 0.55]}, gnss-bottom: {position_m: [-0.3, 0, 1.1]}} | swapped antennas: gnss-bottom and gnss-top
            sensors: {gnss-bottom: {position_m: [0.3, 0, 0.55]}}  | disagree by 0.6 m
            sensors: {imu: {roll_deg: 180}}                       | the IMU feels gravity
            gnss_offset_m: [0.8, -1.5, 0]                         | the mark is 0.8 m west and 1.5 m north
            gnss_offset_m: [0, 0, 27]                             | shifted survey: the car stands 27.0 m above
            gnss_offset_m: [300, 300, 0]                          | shifted survey, or the car is not on the track
            """)
    void aMistakeThatShowsAtRestKeepsTheCarThere(String calibration, String reason) {
        try (var fixture = new DriverFixture("lvms", Start.STANDING);
                var run = new Run(fixture, calibration, true, UnaryOperator.identity())) {
            run.drive(3);

            assertThat(fixture.details(Kind.SAFE_STOP))
                    .singleElement()
                    .asString()
                    .contains(reason);
            assertThat(run.driver.calibrationProblem())
                    .hasValueSatisfying(doubt -> assertThat(doubt).contains(reason));
            assertThat(run.topSpeed).isLessThan(0.05);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            steering: {reversed: true}         ; 1   ; reversed steering
            steering: {zero_deg: 2}            ; 1   ; runs straight when it is steered -(1.[7-9]|2.[0-3])° to the left
            sensors: {heading: {yaw_deg: 10}}  ; 1   ; travels (9|10|11)..° to the left of its heading
            format: 1                          ; 0   ; turns -?[0-9]% as much
            format: 1                          ; 0.5 ; turns (4[5-9]|5[0-5])% as much
            """)
    void aMistakeThatShowsInMotionEndsTheWalk(String calibration, double ratio, String reason) {
        UnaryOperator<Command> linkage =
                sent -> new Command(ratio * sent.steer(), sent.throttle(), sent.brake(), sent.gear());
        try (var fixture = new DriverFixture("lvms", Start.STANDING);
                var run = new Run(fixture, calibration, true, linkage)) {
            run.drive(16);

            assertThat(fixture.details(Kind.SAFE_STOP))
                    .singleElement()
                    .asString()
                    .containsPattern(reason);
            assertThat(run.topSpeed).isBetween(1.0, 2.5);
            assertThat(fixture.speed()).isLessThan(0.05);
            fixture.assertUnharmed();
        }
    }

    @Test
    void anImageOfAnotherSizeStopsTheCar() {
        try (var fixture = new DriverFixture("lvms", Start.STANDING);
                var run = new Run(
                        fixture,
                        "sensors: {lidar: off, " + FIVE_CAMERAS_OFF
                                + ", camera-left: {size_px: [1280, 640], focal_px: [537, 537]}}",
                        true,
                        UnaryOperator.identity(),
                        SIGHT)) {
            run.drive(1.5);

            assertThat(fixture.details(Kind.SAFE_STOP))
                    .containsExactly(
                            "wrong image size: camera-left sends 640 by 320 pixels, and is calibrated for 1280 by 640");
            assertThat(run.driver.calibrationProblem())
                    .hasValueSatisfying(doubt -> assertThat(doubt).contains("image size"));
            assertThat(run.topSpeed).isLessThan(0.05);
        }
    }

    /** The simulator's walls stand up to 10 m back from the edges, so the survey is moved until one is on its road. */
    @Test
    void withoutAMarkTheLidarFindsAWallOnTheSurveyedRoad() {
        var found = new ArrayList<String>();
        for (double toTheLeft : new double[] {0, 8}) {
            try (var fixture = new DriverFixture("lvms", Start.STANDING)) {
                double left = fixture.simulation.truth(0).state().pose().yaw() + Math.PI / 2;
                double rise = -toTheLeft * Math.tan(fixture.setup.track().banking(-12));
                String offset = "gnss_offset_m: [" + toTheLeft * Math.cos(left) + ", " + toTheLeft * Math.sin(left)
                        + ", " + rise + "]";
                try (var run = new Run(fixture, offset, false, UnaryOperator.identity(), Sensor.Kind.LIDAR)) {
                    run.drive(0.8);
                    found.add(run.driver.calibrationProblem().orElse("nothing"));
                }
            }
        }
        assertThat(found.get(0)).isEqualTo("nothing");
        assertThat(found.get(1)).matches("shifted survey: the LiDAR sees a wall .* inside the track's right edge.*");
    }

    @Test
    void aCarThatIsAlreadyRacingIsNotHeldBack() {
        try (var fixture = new DriverFixture("lvms", Start.FLYING);
                var run = new Run(fixture, "format: 1", false, UnaryOperator.identity())) {
            run.drive(2);

            assertThat(fixture.details(Kind.WARNING)).singleElement().asString().contains("has not been proven");
            assertThat(fixture.speed()).isGreaterThan(50);
        }
    }

    /** A driver that has to prove a calibration, with or without a mark where its car stands. */
    private static final class Run implements AutoCloseable {
        final Driver driver;
        double topSpeed;
        private final DriverFixture fixture;

        Run(
                DriverFixture fixture,
                String document,
                boolean marked,
                UnaryOperator<Command> linkage,
                Sensor.Kind... alsoRead) {
            this.fixture = fixture;
            var car = fixture.simulation.vehicle(0);
            Calibration calibration = CalibrationFile.read(Node.parse(document, "calibration"), car.sensors());
            fixture.catalogue.add(
                    "sighted", Localizer.class, setup -> DriverFixture.localizer(UnaryOperator.identity(), alsoRead));
            fixture.use(Slot.LOCALIZER, StrategyChoice.of("sighted"));
            var usual = fixture.driverConfig();
            var setup = new Setup(
                    usual.setup().track(),
                    usual.setup().line(),
                    DriverFixture.CAR,
                    calibration.sensors(),
                    1,
                    Display.NONE);
            var mark = Optional.of(fixture.simulation.truth(0).place()).filter(place -> marked);
            driver = new Driver(
                    new DriverConfig(
                            usual.car(),
                            0,
                            setup,
                            usual.lineup(),
                            usual.speedLimit(),
                            usual.latency(),
                            Optional.of(new FirstMetres(mark, 0.5)),
                            Pace.TRUST,
                            Sight.STEER,
                            List.of(),
                            s -> Double.POSITIVE_INFINITY,
                            RacingRules.USUAL),
                    fixture.catalogue,
                    calibration.over(fixture.vehicle(car::read, command -> car.send(linkage.apply(command)))),
                    fixture.schedule,
                    fixture.events::add,
                    Journal.NONE);
        }

        void drive(double seconds) {
            double end = fixture.simulation.time() + seconds;
            fixture.schedule.run(List.of(driver), () -> {
                fixture.simulation.step();
                topSpeed = Math.max(topSpeed, fixture.speed());
                return fixture.simulation.time() < end;
            });
        }

        @Override
        public void close() {
            driver.close();
        }
    }
}
