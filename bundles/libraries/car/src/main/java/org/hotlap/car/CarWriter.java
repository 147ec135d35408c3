package org.hotlap.car;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Effects;
import org.hotlap.api.car.Limits;
import org.hotlap.api.car.Powertrain;
import org.hotlap.api.car.PushToPass;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.car.TyreEffects;
import org.hotlap.files.Numerals;

/** Writes a car's sections as YAML, with enough digits to read back the same. */
final class CarWriter {
    private final StringBuilder text = new StringBuilder();

    private CarWriter() {}

    static String of(Car car) {
        var out = new CarWriter();
        out.text
                .append("name: '")
                .append(car.name().replace("'", "''").replaceAll("\\p{Cntrl}", " "))
                .append("'\n");
        var body = car.body();
        out.section("body")
                .put("mass_kg", body.mass())
                .put("yaw_inertia_kgm2", body.yawInertia())
                .put("to_front_axle_m", body.toFrontAxle())
                .put("to_rear_axle_m", body.toRearAxle())
                .put("cg_height_m", body.centreOfGravityHeight())
                .put("track_width_m", body.trackWidth())
                .put("front_roll_share", body.frontRollShare())
                .put("length_m", body.length())
                .put("width_m", body.width());
        var aero = car.aero();
        out.section("aero")
                .put("drag_area_m2", aero.dragArea())
                .put("front_downforce_area_m2", aero.frontDownforceArea())
                .put("rear_downforce_area_m2", aero.rearDownforceArea())
                .put("air_density_kgpm3", aero.airDensity());
        out.section("front_tyre").tyre(car.frontTyre());
        out.section("rear_tyre").tyre(car.rearTyre());
        out.section("powertrain").powertrain(car.powertrain());
        var steering = car.steering();
        out.section("steering")
                .put("max_angle_rad", steering.maxAngle())
                .put("max_rate_radps", steering.maxRate())
                .put("delay_s", steering.delay())
                .put("lag_s", steering.lag());
        var brakes = car.brakes();
        out.section("brakes")
                .put("max_force_n", brakes.maxForce())
                .put("front_share", brakes.frontShare())
                .put("delay_s", brakes.delay())
                .put("lag_s", brakes.lag());
        var limits = car.limits();
        out.section("limits")
                .put("oil_pressure_kpa", grades(limits.oilPressure()))
                .put("fuel_pressure_kpa", grades(limits.fuelPressure()))
                .put("coolant_c", grades(limits.coolantTemperature()))
                .put("battery_v", grades(limits.batteryVoltage()))
                .put("tyre_pressure_kpa", grades(limits.tyrePressure()))
                .put("tyre_leak_kpa", grades(limits.tyreLeak()))
                .put("steering_offset_rad", grades(limits.steeringOffset()));
        if (!car.effects().equals(Effects.NONE)) {
            out.section("effects").effects(car.effects());
        }
        return out.text.toString();
    }

    private void effects(Effects effects) {
        var differential = effects.differential();
        var linkage = effects.steering();
        put(
                        "differential",
                        differential.paired()
                                ? "none"
                                : "{preload_nm: %s, drive_lock: %s, coast_lock: %s}"
                                        .formatted(
                                                Numerals.show(differential.preload()),
                                                Numerals.show(differential.driveLock()),
                                                Numerals.show(differential.coastLock())))
                .put(
                        "steering",
                        "{gain: %s, offset_rad: %s, play_rad: %s, compliance_radpkn: %s}"
                                .formatted(
                                        Numerals.show(linkage.gain()),
                                        Numerals.show(linkage.offset()),
                                        Numerals.show(linkage.play()),
                                        converted(linkage.compliance() * EffectsReader.NEWTONS_PER_KN)))
                .put("load_transfer_lag_s", effects.loadTransferLag())
                .put("crests", String.valueOf(effects.crests()))
                .put("fuel_kg", effects.fuelMass())
                .put("side_area_m2", effects.sideArea())
                .put("front_wake_loss", effects.frontWakeLoss())
                .put("rear_wake_loss", effects.rearWakeLoss());
        tyreEffects("front_tyre", effects.frontTyre());
        tyreEffects("rear_tyre", effects.rearTyre());
    }

    private void tyreEffects(String key, TyreEffects tyre) {
        section("  " + key)
                .put("  lateral_relaxation_m", tyre.lateralRelaxation())
                .put("  longitudinal_relaxation_m", tyre.longitudinalRelaxation())
                .put("  wear_per_mj", converted(tyre.wear() * EffectsReader.JOULES_PER_MJ))
                .put("  sliding_slip", tyre.slidingSlip())
                .put(
                        "  magic_formula",
                        tyre.coefficients().isEmpty()
                                ? "none"
                                : tyre.coefficients().entrySet().stream()
                                        .map(entry -> EffectsReader.key(entry.getKey()) + ": "
                                                + Numerals.show(entry.getValue()))
                                        .collect(Collectors.joining(", ", "{", "}")));
    }

    /** Without the last digits, which a change of unit disturbs. */
    private static String converted(double value) {
        return Numerals.show(
                BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue());
    }

    private static String grades(Limits.Grades grades) {
        return "{warn: %s, slow: %s, stop: %s}"
                .formatted(Numerals.show(grades.warn()), Numerals.show(grades.slow()), Numerals.show(grades.stop()));
    }

    private void tyre(Tyre tyre) {
        put("radius_m", tyre.radius())
                .put("inertia_kgm2", tyre.inertia())
                .put("rolling_resistance", tyre.rollingResistance())
                .put("nominal_load_n", tyre.nominalLoad())
                .put("cornering_stiffness_nprad", tyre.corneringStiffness())
                .put("stiffest_load_n", tyre.stiffestLoad())
                .put("slip_stiffness", tyre.slipStiffness())
                .put("slip_stiffness_growth", tyre.slipStiffnessGrowth())
                .put("lateral", curve(tyre.lateral()))
                .put("longitudinal", curve(tyre.longitudinal()));
    }

    private static String curve(Tyre.Curve curve) {
        return "{friction: %s, friction_per_load: %s, shape: %s, curvature: %s}"
                .formatted(
                        Numerals.show(curve.friction()),
                        Numerals.show(curve.frictionPerLoad()),
                        Numerals.show(curve.shape()),
                        Numerals.show(curve.curvature()));
    }

    private void powertrain(Powertrain drive) {
        var map = drive.torque();
        put("rpm", list(map, row -> Math.rint(row.engineSpeed() / Engine.RPM * 1e6) / 1e6))
                .put("full_nm", list(map, Powertrain.Torque::full))
                .put("half_nm", list(map, Powertrain.Torque::half))
                .put("closed_nm", list(map, Powertrain.Torque::closed))
                .put("gears", list(drive.gears(), ratio -> ratio))
                .put("final_drive", drive.finalDrive())
                .put("efficiency", drive.efficiency())
                .put("lag_s", drive.lag())
                .put("shift_time_s", drive.shiftTime());
        var push = drive.pushToPass();
        if (!push.equals(PushToPass.NONE)) {
            put(
                    "push_to_pass",
                    "{boost: %s, budget_s: %s}".formatted(Numerals.show(push.boost()), Numerals.show(push.budget())));
        }
    }

    private static <T> String list(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).mapToObj(Numerals::show).collect(Collectors.joining(", ", "[", "]"));
    }

    private CarWriter section(String name) {
        text.append(name).append(":\n");
        return this;
    }

    private CarWriter put(String key, double value) {
        return put(key, Numerals.show(value));
    }

    private CarWriter put(String key, String value) {
        text.append("  ").append(key).append(": ").append(value).append('\n');
        return this;
    }
}
