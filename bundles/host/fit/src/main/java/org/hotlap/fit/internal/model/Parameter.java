package org.hotlap.fit.internal.model;

/** What a fit can change: the car, and how its log relates to it. */
public enum Parameter {
    FRONT_STIFFNESS("front cornering stiffness", "", 0.4, Kind.CAR),
    REAR_STIFFNESS("rear cornering stiffness", "", 0.4, Kind.CAR),
    FRONT_GRIP("front peak grip", "", 0.2, Kind.CAR),
    REAR_GRIP("rear peak grip", "", 0.2, Kind.CAR),
    YAW_INERTIA("yaw inertia", "", 0.25, Kind.CAR),
    DRAG("drag", "", 0.3, Kind.CAR),
    DOWNFORCE("downforce", "", 0.3, Kind.CAR),
    ROLLING_RESISTANCE("rolling resistance", "", 0.4, Kind.CAR),
    CLOSED_THROTTLE("engine braking", "", 0.4, Kind.CAR),
    HALF_THROTTLE("torque at half throttle", "", 0.3, Kind.CAR),
    FULL_THROTTLE("torque at full throttle", "", 0.3, Kind.CAR),
    BRAKE_FORCE("brake force", "", 0.6, Kind.CAR),

    BRAKE_SCALE("brake force per pressure", "", 0.6, Kind.INPUT),
    STEERING_SCALE("steering scale", "", 0.2, Kind.INPUT),
    STEERING_OFFSET("steering offset", "rad", 0.01, Kind.INPUT),
    STEERING_LATENESS("steering acts later than the car's actuator by", "s", 0.1, Kind.INPUT),
    THROTTLE_LATENESS("throttle acts later than the car's engine by", "s", 0.1, Kind.INPUT),

    VELOCITY_LEVER("velocity is measured ahead of the centre of gravity by", "m", 1.5, Kind.MOUNTING),
    VELOCITY_SKEW("velocity's axes are turned by", "rad", 0.02, Kind.MOUNTING),
    VELOCITY_OFFSET("lateral velocity's offset", "m/s", 0.2, Kind.MOUNTING),
    POSITION_LEVER("position is measured ahead of the centre of gravity by", "m", 1.5, Kind.MOUNTING),
    YAW_OFFSET("yaw's offset", "rad", 0.02, Kind.MOUNTING);

    /** What a parameter belongs to. */
    public enum Kind {
        CAR,

        /** The log's record of what the driver did. */
        INPUT,

        /** Where and how the log's sensors sit. */
        MOUNTING
    }

    private final String words;
    private final String unit;
    private final double spread;
    private final Kind kind;

    Parameter(String words, String unit, double spread, Kind kind) {
        this.words = words;
        this.unit = unit;
        this.spread = spread;
        this.kind = kind;
    }

    public String words() {
        return words;
    }

    /** Empty for a factor on the base car's value. */
    public String unit() {
        return unit;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isFactor() {
        return unit.isEmpty();
    }

    /** How far it may be expected to differ before any log is seen: one σ, of its logarithm if it is a factor. */
    public double spread() {
        return spread;
    }

    /** The value at a number of spreads from the base car's. */
    public double value(double spreads) {
        return isFactor() ? Math.exp(spread * spreads) : spread * spreads;
    }
}
