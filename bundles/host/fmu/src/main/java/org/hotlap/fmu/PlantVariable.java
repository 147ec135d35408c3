package org.hotlap.fmu;

import java.util.Locale;

/** The real variables that Hotlap exchanges with an FMU. */
public enum PlantVariable {
    START_X_M(Role.PARAMETER),
    START_Y_M(Role.PARAMETER),
    START_YAW_RAD(Role.PARAMETER),
    START_SPEED_MPS(Role.PARAMETER),
    STEER_RAD(Role.INPUT),
    AXLE_TORQUE_NM(Role.INPUT),
    BRAKE_TORQUE_FL_NM(Role.INPUT),
    BRAKE_TORQUE_FR_NM(Role.INPUT),
    BRAKE_TORQUE_RL_NM(Role.INPUT),
    BRAKE_TORQUE_RR_NM(Role.INPUT),
    GRIP(Role.OPTIONAL_INPUT),
    DRAG_FACTOR(Role.OPTIONAL_INPUT),
    FORCE_X_N(Role.OPTIONAL_INPUT),
    FORCE_Y_N(Role.OPTIONAL_INPUT),
    FORCE_Z_N(Role.OPTIONAL_INPUT),
    X_M(Role.OUTPUT),
    Y_M(Role.OUTPUT),
    YAW_RAD(Role.OUTPUT),
    VX_MPS(Role.OUTPUT),
    VY_MPS(Role.OUTPUT),
    YAW_RATE_RADPS(Role.OUTPUT),
    AX_MPS2(Role.OUTPUT),
    AY_MPS2(Role.OUTPUT),
    WHEEL_FL_RADPS(Role.OUTPUT),
    WHEEL_FR_RADPS(Role.OUTPUT),
    WHEEL_RL_RADPS(Role.OUTPUT),
    WHEEL_RR_RADPS(Role.OUTPUT);

    enum Role {
        PARAMETER,
        INPUT,
        OPTIONAL_INPUT,
        OUTPUT
    }

    final Role role;

    PlantVariable(Role role) {
        this.role = role;
    }

    /** Its name in an FMU, unless a profile maps it to another. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
