package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Differential;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.sim.CarFamily;
import org.hotlap.sim.world.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static final DeclaredStrategies INSTALLED = new DeclaredStrategies();

    private static Profile read(String text, Overrides overrides) {
        return Profile.read(Node.parse(text, "race.yaml"), Path.of(""), overrides, INSTALLED);
    }

    private static Profile read(String text) {
        return read(text, Overrides.NONE);
    }

    @Test
    void theStandardRaceIsSixCarsForThreeLapsOfIndianapolis() {
        var profile = new ProfileLoader(INSTALLED).load(Profile.standardSource(), Overrides.NONE);
        assertThat(profile.cars()).hasSize(6);
        assertThat(profile.laps()).isEqualTo(3);
        assertThat(profile.course().track().name()).isEqualTo("ims");
    }

    @Test
    void aFamilyDrawsTheTrueCarsFromTheSeedAndLeavesTheBelief() {
        var nominal = CarFile.load("av21");
        var profile = read("{family: standard, seed: 7, cars: 2}");
        assertThat(profile.cars()).extracting(CarEntry::believed).containsOnly(nominal);
        assertThat(profile.cars())
                .extracting(CarEntry::car)
                .containsExactly(CarFamily.STANDARD.car(nominal, 7, 0), CarFamily.STANDARD.car(nominal, 7, 1))
                .doesNotHaveDuplicates();
        assertThat(profile.environment().surface())
                .containsExactly(CarFamily.STANDARD.stretch(profile.course().track(), 7));
    }

    @Test
    void theStandardFamilyFillsItsRanges() {
        var nominal = CarFile.load("av21");
        var cars = IntStream.range(0, 400)
                .mapToObj(seed -> CarFamily.STANDARD.car(nominal, seed, 0))
                .toList();
        var friction = cars.stream()
                .mapToDouble(car -> car.rearTyre().lateral().friction() / 1.3894)
                .summaryStatistics();
        var delay = cars.stream().mapToDouble(car -> car.steering().delay()).summaryStatistics();
        assertThat(friction.getMin()).isBetween(0.8, 0.81);
        assertThat(friction.getMax()).isBetween(1.19, 1.2);
        assertThat(delay.getMin()).isBetween(0.04, 0.045);
        assertThat(delay.getMax()).isBetween(0.155, 0.16);
        assertThat(cars)
                .filteredOn(car -> car.effects().differential().equals(Differential.OPEN))
                .hasSizeBetween(170, 230);
    }

    @Test
    void aRecordedProfileKeepsTheDrawnCarTheSurfaceAndTheWind() {
        var profile = read("""
                family: {mass_scale: [1.1, 1.2], stretch_grip: 0.9}
                surface: [{grip: 0.8, from_d_m: 2, at_s: 5, ramp_s: 3}]
                wind: {speed_mps: 4, from_deg: 270}
                """);
        var again = read(Json.write(PortableProfile.of(profile).document()));
        assertThat(again.environment()).isEqualTo(profile.environment());
        assertThat(again.environment().surface()).hasSize(2);
        assertThat(again.cars().get(3).car())
                .isEqualTo(profile.cars().get(3).car())
                .isNotEqualTo(again.cars().get(3).believed());
    }

    @Test
    void aRecordedProfileKeepsTheRulesThatTheDriversAreGiven() {
        var profile = read(
                "rules: {use: time-trial, room: 2, defensive_moves: 3, passing_zones: [{from_s_m: 10, to_s_m: 500}]}");
        var again = read(Json.write(PortableProfile.of(profile).document()));
        assertThat(again.rules().racing()).isEqualTo(profile.rules().racing());
    }

    @Test
    void aRecordedProfileKeepsWhatEachDriverIsGiven() {
        var profile = read("""
            {cars: 1, pace: learn, sight: stop, speed_limit_mps: 50, latency_s: {tracker: 0.03}, believed: {mass_scale: 1.1},
             zones: [{corner: T1, grip_use: 0.7}, {from_s_m: 3000, to_s_m: 100, speed_limit_mps: 25}]}""");
        var again = read(Json.write(PortableProfile.of(profile).document()));

        assertThat(again.cars().get(0).zones()).hasSize(2);
        assertThat(again.cars().get(0))
                .usingRecursiveComparison()
                .ignoringFields("plant", "calibrated")
                .isEqualTo(profile.cars().get(0));
    }

    @Test
    void theBundlesIncludeThatOfASwapAtAPlace() {
        var profile = read(
                "{cars: 1, controller: {use: lqr, fallback: none}, events: [{at_lap: 2, swap: {controller: purepursuit}}]}");
        assertThat(ProfileLoader.bundles(profile, INSTALLED))
                .extracting(bundle -> bundle.name())
                .contains("purepursuit");
    }

    @Test
    void anOptionBeatsACarWhichBeatsTheTop() {
        String text =
                "speed_limit_mps: 50\ncontroller: purepursuit\ncars: [{name: a, speed_limit_mps: 60, controller: lqr}, b]";
        assertThat(read(text).cars()).extracting(CarEntry::speedLimit).containsExactly(60.0, 50.0);
        var overridden = read(text, Overrides.NONE.with("controller", "--controller", "{use: lqr, gain: 2}"));
        assertThat(overridden.cars())
                .extracting(car -> car.lineup().one(Slot.CONTROLLER).toString())
                .containsOnly("lqr {gain=2.0}");
    }

    @Test
    void aCountOfCarsTakesTheFirstOrAddsMore() {
        String text = "cars: [blue, b]\nevents: [{at_s: 1, car: b, operator: stop}]";
        var one = read(text, Overrides.NONE.with("cars", "--cars", "1"));
        assertThat(one.cars()).extracting(CarEntry::name).containsExactly("blue");
        assertThat(one.events()).isEmpty();
        assertThat(read(text, Overrides.NONE.with("cars", "--cars", "4")).cars())
                .extracting(CarEntry::name)
                .containsExactly("blue", "b", "red", "green");
    }

    @Test
    void theStackMayBelieveInAnotherCar() {
        var entry = read("believed: {mass_scale: 1.15, cornering_stiffness_scale: 0.85}")
                .cars()
                .get(0);
        assertThat(entry.car()).isEqualTo(CarFile.load("av21"));
        assertThat(entry.believed().body().mass() / entry.car().body().mass()).isCloseTo(1.15, within(1e-12));
        assertThat(entry.believed().rearTyre().corneringStiffness()
                        / entry.car().rearTyre().corneringStiffness())
                .isCloseTo(0.85, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"laps: 1|truth", "noise: {state: 5}|truth", "noise: {misses: 0.1}|kf", "detectors: Truth, radar|kf"
            })
    void onlyExactObjectsGoWithoutAFilter(String text, String tracker) {
        assertThat(read(text).cars().get(0).lineup().one(Slot.TRACKER).name()).isEqualTo(tracker);
    }

    @Test
    void eventsComeInOrderOfTime() {
        var profile = read("cars: 2\nevents: [{at_s: 9, flag: Red}, {at_s: 2, car: BLUE, fault: gnss-loss, for_s: 3}]");
        assertThat(profile.events())
                .containsExactly(
                        new ScheduledEvent.Inject(2, 1, Fault.GNSS_LOSS, 3),
                        new ScheduledEvent.ShowTrackFlag(9, List.of(0, 1), 3));
    }

    @Test
    void oneNumberIsExactForACountAndAMostForATime() {
        assertThat(read("expect: {collisions: 1, overtakes: {min: 20}, best_lap_s: 51}")
                        .expectations())
                .extracting(Expectation::wanted)
                .containsExactly("1", "at least 20", "at most 51");
    }

    @Test
    void aPortableProfileHasTheSameCars() throws IOException {
        var profile = read(
                "car: av21-sim2021\nseed: 123456789012345678\nspeed_limit_mps: 60\nbelieved: {friction_scale: 0.93}\n"
                        + "cars: [{name: 'null', detectors: [], controller: {use: lqr, gain: 0.1, shadow: purepursuit}}]");
        var again = read(new ObjectMapper()
                .writeValueAsString(PortableProfile.of(profile).document()));
        assertThat(again.cars()).isEqualTo(profile.cars());
        assertThat(again.seed()).isEqualTo(123456789012345678L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lap: 3                                               | lap: no such key. Did you mean "laps"?
            laps: 0                                              | laps: 0 is out of range
            track: imss                                          | Did you mean "ims"?
            car: av22                                            | Did you mean "av21"?
            start: roling                                        | Did you mean "rolling"?
            cars: []                                             | list 1 to 33 cars
            cars: [a, A]                                         | two cars are named "A"
            cars: [{planner: candidates}]                        | the key "name" is missing
            cars: [{name: a, controller: lqe}]                   | cars[0].controller: no controller is named "lqe". Did you mean "lqr"?
            controller: {use: lqr, gain: 3}                      | controller.gain: gain cannot be 3
            controller: nmpc                                     | plans none
            detectors: radar,radar                               | named twice
            obstacles: [{s_m: 9000}]                             | obstacles[0].s_m: 9000 is out of range
            obstacles: [{s_m: 90, d_m: 40}]                      | obstacles[0].d_m: 40 is out of range
            surface: [{from_s_m: 9000, grip: 0.9}]               | surface[0].from_s_m: 9000 is out of range
            family: {mass_scale: [1.2, 0.8]}                     | 0.8 is out of range
            plant: fmu                                           | name the file
            plant: {use: fmu, file: none.fmu}                    | there is no such file
            plant: {use: fmu, file: a, variables: {stear_rad: a}} | Did you mean "steer_rad"?
            events: [{at_s: 1}]                                  | an event does one thing
            events: [{at_s: 1, car: rde, operator: stop}]        | Did you mean "red"?
            events: [{at_s: 1, flag: red, for_s: 2}]             | only a fault has a duration
            events: [{at_s: 1, swap: {controller: nmpc}}]        | events[0].swap: the controller "nmpc"
            events: [{at_s: 1, stop_bundle: control-lqe}]        | Did you mean "control-lqr"?
            expect: {colisions: 0}                               | Did you mean "collisions"?
            expect: {overtakes: {min: 3, max: 2}}                | no greater than the max
            rules: {penalty: 5}                                  | Did you mean "penalty_s"?
            rules: {overlap: 2}                                  | rules.overlap: 2 is out of range
            rules: {passing_zones: [{from_s_m: 9, to_s_m: 9}]}   | has no length
            rules: {use: passing, room: 2}                       | the roles say who gives way
            format: 2                                            | Use a newer Hotlap
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read("seed: 1\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("race.yaml:2: ")
                .hasMessageContaining(message);
    }
}
