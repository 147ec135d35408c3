package org.hotlap.fit.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.log.LoggedMotion;

/** Predicts a window open loop: from its first moment and the driver's inputs alone. */
public final class OpenLoopPredictor {
    private final ParameterSet parameters;
    private final CarModel model;
    private final Mounting mounting;
    private final boolean slips;

    private OpenLoopPredictor(ParameterSet parameters, boolean slips) {
        this.parameters = parameters;
        this.slips = slips;
        model = new CarModel(parameters.car(""));
        mounting = Mounting.of(parameters);
    }

    /** The single-track model with the car's tyres. */
    public static OpenLoopPredictor dynamic(ParameterSet parameters) {
        return new OpenLoopPredictor(parameters, true);
    }

    /** A car with the same drive whose wheels go where they point. */
    public static OpenLoopPredictor kinematic(ParameterSet parameters) {
        return new OpenLoopPredictor(parameters, false);
    }

    /** What the log's sensors would report, at the same times as {@link LogWindow#logged}. */
    public List<LoggedMotion> predict(LogWindow window) {
        var inputs = Inputs.of(window, parameters);
        var car = new FitModel(model, mounting.atCentre(window.first()));
        var predicted = new ArrayList<>(List.of(window.first()));
        int stepsPerCheck = LogWindow.STEPS / LogWindow.CHECKS;
        for (int step = 0; step < LogWindow.STEPS; step++) {
            car.loadTyres(window.banking()[step], window.slope()[step]);
            if (inputs.throttle().length > 0) {
                car.drive(
                        engineForce(window, step, car.speed(), inputs.throttle()[step]),
                        inputs.brake()[step] * model.car().brakes().maxForce());
            } else {
                int check = step / stepsPerCheck;
                car.follow((window.logged().get(check + 1).vx()
                                - window.logged().get(check).vx())
                        / (stepsPerCheck * LogWindow.STEP_S));
            }
            if (slips) {
                car.steer(inputs.steer()[step]);
            } else {
                car.roll(inputs.steer()[step]);
            }
            if ((step + 1) % stepsPerCheck == 0) {
                predicted.add(mounting.atSensors(car.motion()));
            }
        }
        return predicted;
    }

    private double engineForce(LogWindow window, int step, double speed, double throttle) {
        var engine = model.engine();
        int gear = window.gear().length > 0
                ? (int) window.gear()[LogWindow.MARGIN + step]
                : guessedGear(window.first().vx());
        return gear < 1 ? 0 : engine.force(speed, Math.min(gear, engine.topGear()), Maths.clamp(throttle, 0, 1));
    }

    /** The lowest gear that has not reached the shift point. */
    private int guessedGear(double speed) {
        var engine = model.engine();
        double shiftSpeed = parameters.shiftPoint() * engine.engineSpeed(engine.redlineSpeed(), engine.topGear());
        int gear = 1;
        while (gear < engine.topGear() && engine.engineSpeed(speed, gear) > shiftSpeed) {
            gear++;
        }
        return gear;
    }
}
