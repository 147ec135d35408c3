package org.hotlap.can.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.vehicle.link.LinkCommand;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes are worked out by hand from the layouts in {@link Bench}. */
class CanLinkTest {
    private static final Command COMMAND = new Command(Math.toRadians(-2), 0.25, 0.5, 3);
    private static final String PUSH_TO_PASS = """
            BO_ 21 push: 3 X
             SG_ push2pass_status : 0|4@1+ (1,0) [0|0] "" X
             SG_ push2pass_budget_s : 4|10@1+ (1,0) [0|0] "" X
             SG_ push2pass_active_app_limit : 14|7@1+ (1,0) [0|100] "" X
            BO_ 22 switches: 2 X
             SG_ traction_switch : 0|4@1+ (1,0) [0|0] "" X
             SG_ push2pass_switch : 13|1@1+ (1,0) [0|0] "" X
            """;

    @TempDir
    Path folder;

    @Test
    void commandsGoOutInTheUnitsOwnUnits() {
        var bench = new Bench(folder, Bench.EARLY, "");
        bench.stack.send(demand(13));
        // −30° is −60 halves, 25 % is 2500 hundredths, half the brake is 3000 kPa, and 13 is 5 past the modulus.
        assertThat(bench.sent(1)).containsExactly("c40705");
        assertThat(bench.sent(2)).containsExactly("c4090503");
        assertThat(bench.sent(3)).containsExactly("b80b05");
    }

    @Test
    void aLaterSeasonNeedsNoSettings() {
        var bench = new Bench(folder, Bench.LATE, "");
        bench.stack.send(demand(1));
        assertThat(bench.sent(3)).containsExactly("dc05dc050001");
        assertThat(chassis(bench).steer()).isCloseTo(Math.toRadians(1), within(1e-12));
    }

    @Test
    void reportsBecomeReadingsInSiUnits() {
        var bench = new Bench(folder, Bench.EARLY, "");
        var chassis = chassis(bench);
        assertThat(List.of(chassis.throttle(), chassis.brake(), chassis.gear())).isEqualTo(List.of(0.4, 0.25, 4));
        assertThat(chassis.engineSpeed()).isCloseTo(200 * Math.PI, within(1e-9));
        bench.receive(11, "2448489009");
        assertThat(bench.readings.get(1)).isInstanceOfSatisfying(Wheels.class, wheels -> {
            assertThat(wheels.frontLeft()).isCloseTo(10, within(1e-9));
            assertThat(wheels.rearRight()).isCloseTo(40, within(1e-9));
        });
    }

    @Test
    void theHeartbeatCountsItsOwnFramesAndWrapsWhereItsSignalEnds() {
        var bench = new Bench(folder, Bench.EARLY, "heartbeat_hz: 20, counter_modulus: 256");
        IntStream.range(0, 60).forEach(tick -> bench.stack.send(demand(tick)));
        assertThat(bench.sent(4))
                .extracting(hex -> hex.charAt(3))
                .containsExactly('0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '0', '1');
        assertThat(bench.sent(1)).hasSize(60).last().isEqualTo("c4073b");
    }

    @Test
    void flagsAreAcknowledgedAndCountOnlyWhileRaceControlIsHeard() {
        var bench = new Bench(folder, Bench.EARLY, "");
        bench.receive(12, "25190701");
        bench.receive(12, "25190700");
        assertThat(bench.readings)
                .singleElement()
                .extracting("trackFlag", "vehicleFlag")
                .containsExactly(37, 25);
        bench.stack.send(demand(0));
        assertThat(bench.sent(5)).containsExactly("2507");
        assertThat(bench.sent(4)).containsExactly("090025");
    }

    @Test
    void aTeamCanRenameAndScaleASignalAndSetAnother() {
        var bench = new Bench(
                folder,
                Bench.EARLY.replace("steering_motor_ang_cmd", "Rack"),
                "signals: {steer: {signal: steer.rack, factor: -1}}, constants: {gain: 3}");
        bench.stack.send(demand(1));
        assertThat(bench.sent(1)).containsExactly("3c3001");
    }

    @Test
    void aShortFrameIsDroppedAndAMessageThatStopsIsNamed() {
        var bench = new Bench(folder, Bench.EARLY, "");
        chassis(bench);
        bench.receive(13, "1e");
        bench.time = 1;
        bench.receive(13, "1e00");
        assertThat(bench.readings).hasSize(1);
        assertThat(bench.complaints)
                .containsExactly("angle: it is shorter than its 2 bytes", "actuators: it has fallen silent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            wheel_speed_RL # other # # it lacks wheel_speed_RL (for wheel_speed_rl)
            R_brake # X_brake # # it lacks R_brake_pressure_cmd (for brake_rear)
            SG_ gain # SG_ sys_state # # Name one of steer.sys_state, wheels.sys_state
            11@1- (0.5 # 11@1- (0.1 # # steer.steering_motor_ang_cmd cannot hold -210 deg
            x # x # signals: {gear: desired_geer} # Did you mean "desired_gear"?
            x # x # signals: {gear: acc_pedal_cmd} # share bits
            x # x # signals: {gear_report: gain} # only one side can send
            x # x # constants: {gain: 16} # steer.gain cannot hold 16
            x # x # constants: {desired_gear: 2} # would overwrite pedal.desired_gear
            """)
    void whatCannotWorkIsRefusedByName(String from, String to, @Nullable String settings, String complaint) {
        assertThatThrownBy(() -> new Bench(folder, Bench.LATE.replace(from, to), Objects.toString(settings, "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void theRoundsOwnSpeedComesBeforeTheBackup() {
        var dbc = Dbc.parse(
                Bench.LATE
                        + "BO_ 20 speeds: 2 X\n SG_ target_speed_multi_car_race : 0|8@1+ (1,0) [0|0] \"\" X\n SG_ round_target_speed : 8|8@1+ (1,0) [0|0] \"\" X",
                "v26.dbc");
        assertThat(new SignalMapping(dbc, Optional.empty())
                        .find(SignalRole.ROUND_SPEED)
                        .orElseThrow()
                        .name())
                .isEqualTo("speeds.round_target_speed");
    }

    @Test
    void aControllerThatIsBusOffIsNamedUntilItRestarts() {
        var bench = new Bench(folder, Bench.EARLY, "");
        var controller = new CanController("can0", "can state ERROR-ACTIVE restart-ms 100", bench);
        for (int classes : new int[] {0x40, 0x100}) {
            controller.error(classes);
            controller.report();
        }
        assertThat(bench.complaints).singleElement().asString().contains("bus-off");
        new CanController("can0", "can state ERROR-ACTIVE restart-ms 0", bench).report();
        assertThat(bench.complaints.get(1)).contains("restart-ms 100");
    }

    @Test
    void pushToPassIsReportedAndItsSwitchIsSentOnlyOnceItHasBeenWanted() {
        var bench = new Bench(folder, Bench.LATE + PUSH_TO_PASS, "constants: {traction_switch: 3}");

        // Permitted, with 300 s left and the pedal limited to 80 %.
        bench.receive(21, "c21214");
        var chassis = chassis(bench);
        assertThat(List.of(chassis.pushToPass(), chassis.pushToPassLeft(), chassis.throttleLimit()))
                .isEqualTo(List.of(false, 300.0, 0.8));

        bench.stack.send(demand(1));
        bench.stack.send(demand(2).with(COMMAND.withPushToPass(true)));
        bench.stack.send(demand(3));
        assertThat(bench.sent(22)).containsExactly("0320", "0300");
    }

    @Test
    void aSwitchOfPushToPassThatIsHeldConstantStaysSo() {
        var bench = new Bench(folder, Bench.LATE + PUSH_TO_PASS, "constants: {push2pass_switch: 0}");

        IntStream.range(0, 20).forEach(tick -> bench.stack.send(demand(tick).with(COMMAND.withPushToPass(true))));

        assertThat(bench.sent(22)).containsOnly("0000");
    }

    private static LinkCommand demand(long sequence) {
        return new LinkCommand(sequence, COMMAND, 9, 37, 0, new Vector(0, 0, 0));
    }

    /** 40 %, twice 750 kPa, fourth gear, 6000 rpm, and 15° at the motor. */
    private static Chassis chassis(Bench bench) {
        bench.receive(10, "28ee02ee02047017");
        bench.receive(13, "1e00");
        return (Chassis) bench.readings.get(0);
    }
}
