package org.hotlap.fit.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.hotlap.api.car.Aero;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Brakes;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Powertrain;
import org.hotlap.api.car.Tyre;
import org.hotlap.car.Maths;

/**
 * A base car with values for the parameters.
 *
 * @param spreads how many spreads each parameter is from its base value; 0 if it is absent
 * @param shiftPoint where a log without gears is taken to shift up, as a part of the redline
 */
public record ParameterSet(Car base, Map<Parameter, Double> spreads, double shiftPoint) {
    /** Each column of the engine map stays at least this far below the next, in N m. */
    private static final double LEAST_TORQUE_STEP = 1;

    private static final double USUAL_SHIFT_POINT = 0.8;

    /** The car as it is, and the log without corrections. */
    public static ParameterSet of(Car base) {
        return new ParameterSet(base, Map.of(), USUAL_SHIFT_POINT);
    }

    public double value(Parameter parameter) {
        return parameter.value(spreads.getOrDefault(parameter, 0.0));
    }

    public ParameterSet with(Parameter parameter, double newSpreads) {
        var changed = new EnumMap<Parameter, Double>(Parameter.class);
        changed.putAll(spreads);
        changed.put(parameter, newSpreads);
        return new ParameterSet(base, changed, shiftPoint);
    }

    public ParameterSet withShiftPoint(double part) {
        return new ParameterSet(base, spreads, part);
    }

    /** The base car, but with the sensors' mounting and the gears known: what other models are compared on. */
    public ParameterSet unfitted() {
        var mounting = new HashMap<>(spreads);
        mounting.keySet().removeIf(parameter -> parameter.kind() != Parameter.Kind.MOUNTING);
        return new ParameterSet(base, mounting, shiftPoint);
    }

    /** The same car, with nothing known of the log. */
    public ParameterSet carAlone() {
        var car = new EnumMap<Parameter, Double>(Parameter.class);
        car.putAll(spreads);
        car.keySet().removeIf(parameter -> parameter.kind() != Parameter.Kind.CAR);
        return new ParameterSet(base, car, USUAL_SHIFT_POINT);
    }

    /** The car with these values, kept within what a car file may say. */
    public Car car(String name) {
        var body = base.body();
        var aero = base.aero();
        var brakes = base.brakes();
        return new Car(
                name,
                new Body(
                        body.mass(),
                        scaled(body.yawInertia(), Parameter.YAW_INERTIA, 100, 20_000),
                        body.toFrontAxle(),
                        body.toRearAxle(),
                        body.centreOfGravityHeight(),
                        body.trackWidth(),
                        body.frontRollShare(),
                        body.length(),
                        body.width()),
                new Aero(
                        scaled(aero.dragArea(), Parameter.DRAG, 0, 5),
                        scaled(aero.frontDownforceArea(), Parameter.DOWNFORCE, 0, 5),
                        scaled(aero.rearDownforceArea(), Parameter.DOWNFORCE, 0, 5),
                        aero.airDensity()),
                tyre(base.frontTyre(), Parameter.FRONT_STIFFNESS, Parameter.FRONT_GRIP),
                tyre(base.rearTyre(), Parameter.REAR_STIFFNESS, Parameter.REAR_GRIP),
                powertrain(base.powertrain()),
                base.steering(),
                new Brakes(
                        scaled(brakes.maxForce(), Parameter.BRAKE_FORCE, 1000, 2e5),
                        brakes.frontShare(),
                        brakes.delay(),
                        brakes.lag()),
                base.limits(),
                base.effects());
    }

    private Tyre tyre(Tyre tyre, Parameter stiffness, Parameter grip) {
        return new Tyre(
                tyre.radius(),
                tyre.inertia(),
                scaled(tyre.rollingResistance(), Parameter.ROLLING_RESISTANCE, 0, 0.2),
                tyre.nominalLoad(),
                scaled(tyre.corneringStiffness(), stiffness, 5000, 2e6),
                tyre.stiffestLoad(),
                tyre.slipStiffness(),
                tyre.slipStiffnessGrowth(),
                curve(tyre.lateral(), grip),
                curve(tyre.longitudinal(), grip));
    }

    private Tyre.Curve curve(Tyre.Curve curve, Parameter grip) {
        return new Tyre.Curve(
                scaled(curve.friction(), grip, 0.1, 3),
                scaled(curve.frictionPerLoad(), grip, -0.5, 0),
                curve.shape(),
                curve.curvature());
    }

    private Powertrain powertrain(Powertrain drive) {
        var map = new ArrayList<Powertrain.Torque>();
        for (var row : drive.torque()) {
            double full = scaled(row.full(), Parameter.FULL_THROTTLE, -4000, 5000);
            double half = scaled(row.half(), Parameter.HALF_THROTTLE, -4500, full - LEAST_TORQUE_STEP);
            double closed = scaled(row.closed(), Parameter.CLOSED_THROTTLE, -5000, half - LEAST_TORQUE_STEP);
            map.add(new Powertrain.Torque(row.engineSpeed(), closed, half, full));
        }
        return new Powertrain(
                map,
                drive.gears(),
                drive.finalDrive(),
                drive.efficiency(),
                drive.lag(),
                drive.shiftTime(),
                drive.pushToPass());
    }

    /** Six digits are far finer than any fit, and keep the car file readable. */
    private double scaled(double value, Parameter parameter, double min, double max) {
        double rounded = BigDecimal.valueOf(value * value(parameter))
                .round(new MathContext(6))
                .doubleValue();
        return Maths.clamp(rounded, min, max);
    }
}
