package org.hotlap.fit.internal.fitting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.model.Parameter;
import org.hotlap.fit.internal.model.ParameterSet;

/** Levenberg and Marquardt's method on some parameters, each drawn towards the base car by its spread. */
final class LeastSquares {
    private static final int MAX_STEPS = 12;
    private static final int MAX_RETRIES = 8;
    private static final double DAMPING_GROWTH = 6;

    /** In spreads. */
    private static final double DIFFERENCE = 0.01;

    private static final double LONGEST_STEP = 2;
    private static final double FURTHEST = 5;

    /** The search ends when a step gains less than this part of the cost. */
    private static final double LEAST_GAIN = 0.002;

    private final Residuals residuals;
    private final List<Parameter> free;
    private ParameterSet parameters;
    private double cost;
    private SimpleMatrix information;

    LeastSquares(Residuals residuals, List<Parameter> free, ParameterSet start) {
        this.residuals = residuals;
        this.free = free;
        parameters = start;
        cost = residuals.cost(start);
        information = SimpleMatrix.identity(free.size());
    }

    ParameterSet solve() {
        for (int step = 0; step < MAX_STEPS; step++) {
            double before = cost;
            step();
            if (before - cost < LEAST_GAIN * before) {
                break;
            }
        }
        return parameters;
    }

    /** The σ that the log leaves of each parameter, in spreads: 1 if it says nothing. */
    Map<Parameter, Double> sigmas() {
        var covariance = information.invert();
        var sigmas = new EnumMap<Parameter, Double>(Parameter.class);
        for (int i = 0; i < free.size(); i++) {
            sigmas.put(free.get(i), Math.sqrt(covariance.get(i, i)));
        }
        return sigmas;
    }

    private void step() {
        var r = new SimpleMatrix(residuals.at(parameters));
        var here = new SimpleMatrix(free.stream()
                .mapToDouble(p -> parameters.spreads().getOrDefault(p, 0.0))
                .toArray());
        var jacobian = new SimpleMatrix(r.getNumRows(), free.size());
        for (int i = 0; i < free.size(); i++) {
            var perturbed = new SimpleMatrix(residuals.at(parameters.with(free.get(i), here.get(i) + DIFFERENCE)));
            jacobian.setColumn(i, perturbed.minus(r).divide(DIFFERENCE));
        }
        // (JᵀJ + I + λ I) Δ = −(Jᵀr + θ)
        information = jacobian.transpose().mult(jacobian).plus(SimpleMatrix.identity(free.size()));
        var descent = jacobian.transpose().mult(r).plus(here).negative();
        double damping = 0;
        for (int retry = 0; retry < MAX_RETRIES; retry++) {
            var change = information
                    .plus(damping, SimpleMatrix.identity(free.size()))
                    .solve(descent);
            var trial = moved(here.plus(Math.min(1, LONGEST_STEP / change.elementMaxAbs()), change));
            double trialCost = residuals.cost(trial);
            if (trialCost < cost) {
                parameters = trial;
                cost = trialCost;
                return;
            }
            damping = DAMPING_GROWTH * Math.max(1, damping);
        }
    }

    private ParameterSet moved(SimpleMatrix spreads) {
        var moved = parameters;
        for (int i = 0; i < free.size(); i++) {
            moved = moved.with(free.get(i), Maths.clamp(spreads.get(i), -FURTHEST, FURTHEST));
        }
        return moved;
    }
}
