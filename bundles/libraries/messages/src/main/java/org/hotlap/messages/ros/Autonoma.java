package org.hotlap.messages.ros;

import static org.hotlap.messages.MessageDialect.AWSIM;
import static org.hotlap.messages.MessageDialect.DSPACE;
import static org.hotlap.messages.MessageDialect.NOVATEL;

import org.hotlap.messages.Ros;

/**
 * The types of {@code autonoma_msgs}, the racing simulators' view of the AV-21. Pedals are in per cent, brake and
 * engine pressures in kPa, temperatures in °C, and steering angles in degrees of the steering motor, positive to the
 * left.
 */
@Ros.InPackage("autonoma_msgs")
public final class Autonoma {
    private Autonoma() {}

    @Ros.Needs({"(throttle|steering|gear)_cmd", ".*_cmd_count", "brake_cmd or brake_cmd_(front|rear)"})
    public record VehicleInputs(
            Std.Header header,
            float throttleCmd,
            @Ros.Unsigned byte throttleCmdCount,
            @Ros.Only({AWSIM, NOVATEL}) float brakeCmd,
            @Ros.Only(DSPACE) float brakeCmdFront,
            @Ros.Only(DSPACE) float brakeCmdRear,
            @Ros.Only(DSPACE) @Ros.Unsigned byte brakeBiasSwitch,
            @Ros.Unsigned byte brakeCmdCount,
            float steeringCmd,
            @Ros.Unsigned byte steeringCmdCount,
            @Ros.Unsigned byte gearCmd) {}

    @Ros.Needs({"ct_state", "rolling_counter"})
    public record ToRaptor(
            Std.Header header,
            @Ros.Unsigned byte trackCondAck,
            @Ros.Unsigned byte vehSigAck,
            @Ros.Unsigned byte ctState,
            @Ros.Unsigned byte rollingCounter,
            @Ros.Unsigned byte vehNum,
            @Ros.Only(DSPACE) boolean push2passRequest) {}

    /** Only dSPACE has it. */
    @Ros.Needs({"push2pass_status", "push2pass_budget_s"})
    public record Push2Pass(
            Std.Header header,
            @Ros.Unsigned byte push2passStatus,
            @Ros.Unsigned short push2passBudgetS,
            @Ros.Unsigned byte push2passActiveAppLimit) {}

    /** The round's target speed is in mph. */
    @Ros.Needs({"track_flag", "veh_flag"})
    public record RaceControl(
            Std.Header header,
            @Ros.Unsigned byte baseToCarHeartbeat,
            @Ros.Unsigned byte trackFlag,
            @Ros.Unsigned byte vehFlag,
            @Ros.Unsigned byte vehRank,
            @Ros.Only(DSPACE) @Ros.Unsigned byte sysState,
            @Ros.Unsigned byte lapCount,
            float lapDistance,
            @Ros.Unsigned byte roundTargetSpeed,
            @Ros.Unsigned byte laps,
            float lapTime,
            float timeStamp,
            @Ros.Only(DSPACE) boolean rcBaseSyncCheck) {}

    @Ros.Needs({"sys_state", "accel_pedal_output", ".*_brake_pressure", "steering_wheel_angle", "ws_.*"})
    public record VehicleData(
            Std.Header header,
            Corner fl,
            Corner fr,
            Corner rl,
            Corner rr,
            float flBrakeTemp,
            float frBrakeTemp,
            float rlBrakeTemp,
            float rrBrakeTemp,
            float batteryVoltage,
            @Ros.Unsigned byte safetySwitchState,
            boolean modeSwitchState,
            @Ros.Unsigned byte sysState,
            float accelPedalInput,
            float accelPedalOutput,
            float frontBrakePressure,
            float rearBrakePressure,
            float steeringWheelAngle,
            float steeringWheelAngleCmd,
            float steeringWheelTorque,
            WheelSpeeds ws) {}

    /** The five fields of one wheel, such as {@code fl_tire_pressure}. Grouping adds no bytes. Pressures are in mbar. */
    public record Corner(
            float tireTemperature,
            float damperLinearPotentiometer,
            float tirePressure,
            float tirePressureGauge,
            float wheelLoad) {}

    /** The four fields such as {@code ws_front_left}, in km/h. */
    public record WheelSpeeds(float frontLeft, float frontRight, float rearLeft, float rearRight) {}

    @Ros.Needs({"engine_rpm", "current_gear"})
    public record PowertrainData(
            Std.Header header,
            float mapSensor,
            float lambdaSensor,
            float fuelLevel,
            float fuelPressure,
            float engineOilPressure,
            float engineOilTemperature,
            float engineCoolantTemperature,
            float engineCoolantPressure,
            float engineRpm,
            boolean engineOnStatus,
            boolean engineRunSwitchStatus,
            float throttlePosition,
            byte currentGear,
            byte gearShiftStatus,
            float transmissionOilPressure,
            float transmissionAccumulatorPressure,
            float transmissionOilTemperature,
            float vehicleSpeedKmph,
            float torqueWheelsNm) {}
}
