package org.hotlap.fit.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.log.Motion;
import org.hotlap.fit.internal.log.Window;

/** Predicts a window open loop: from its first moment and the driver's inputs alone. */
public final class Predictor {
    private final Tuning tuning;
    private final CarModel model;
    private final Mounting mounting;
    private final boolean slips;

    private Predictor(Tuning tuning, boolean slips) {
        this.tuning = tuning;
        this.slips = slips;
        model = new CarModel(tuning.car(""));
        mounting = Mounting.of(tuning);
    }

    /** The single-track model with the car's tyres. */
    public static Predictor dynamic(Tuning tuning) {
        return new Predictor(tuning, true);
    }

    /** A car with the same drive whose wheels go where they point. */
    public static Predictor kinematic(Tuning tuning) {
        return new Predictor(tuning, false);
    }

    /** What the log's sensors would report, at the same times as {@link Window#logged}. */
    public List<Motion> predict(Window window) {
        var inputs = Inputs.of(window, tuning);
        var car = new SingleTrack(model, mounting.atCentre(window.first()));
        var predicted = new ArrayList<>(List.of(window.first()));
        int stepsPerCheck = Window.STEPS / Window.CHECKS;
        for (int step = 0; step < Window.STEPS; step++) {
            car.standOn(window.banking()[step], window.slope()[step]);
            if (inputs.throttle().length > 0) {
                car.drive(
                        engineForce(window, step, car.speed(), inputs.throttle()[step]),
                        inputs.brake()[step] * model.car().brakes().maxForce());
            } else {
                int check = step / stepsPerCheck;
                car.follow((window.logged().get(check + 1).vx()
                                - window.logged().get(check).vx())
                        / (stepsPerCheck * Window.STEP_S));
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

    private double engineForce(Window window, int step, double speed, double throttle) {
        var engine = model.engine();
        int gear = window.gear().length > 0
                ? (int) window.gear()[Window.MARGIN + step]
                : guessedGear(window.first().vx());
        return gear < 1 ? 0 : engine.force(speed, Math.min(gear, engine.topGear()), Maths.clamp(throttle, 0, 1));
    }

    /** The lowest gear that has not reached the shift point. */
    private int guessedGear(double speed) {
        var engine = model.engine();
        double shiftSpeed = tuning.shiftPoint() * engine.engineSpeed(engine.redlineSpeed(), engine.topGear());
        int gear = 1;
        while (gear < engine.topGear() && engine.engineSpeed(speed, gear) > shiftSpeed) {
            gear++;
        }
        return gear;
    }
}
