package org.hotlap.vehicle;

import java.util.List;

/** What the drive-by-wire unit's fault bits say, with the signals of its {@code diagnostic_report} that say it. */
public enum Alarm {
    SYSTEM_WARNING("a warning", "sd_system_warning"),
    SYSTEM_FAILURE("a failure", "sd_system_failure"),
    BRAKE_WARNING("a brake warning", "sd_brake_warning1", "sd_brake_warning2", "sd_brake_warning3"),
    STEERING_WARNING("a steering warning", "sd_steer_warning1", "sd_steer_warning2", "sd_steer_warning3"),
    ENGINE_WARNING("an engine warning", "motec_warning"),
    BRAKE_PRESSURE("a brake pressure out of range", "est1_oos_front_brk", "est2_oos_rear_brk"),
    LOW_ENGINE_SPEED("too low an engine speed", "est3_low_eng_speed"),
    ACTUATORS_LOST("no contact with the actuators", "est4_sd_comms_loss"),
    ENGINE_LOST("no contact with the engine", "est5_motec_comms_loss"),
    EMERGENCY_BRAKE("emergency braking", "est6_sd_ebrake"),
    HEARTBEAT_LOST("no heartbeat from the computer", "adlink_hb_lost"),
    RACE_CONTROL_LOST("no contact with race control", "rc_lost");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list
    private final List<String> signals;

    Alarm(String label, String... signals) {
        this.label = label;
        this.signals = List.of(signals);
    }

    /** What follows "the drive-by-wire unit reports". */
    public String label() {
        return label;
    }

    /** The alarm is set while any of these is not zero. */
    public List<String> signals() {
        return signals;
    }
}
