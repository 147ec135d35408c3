package org.hotlap.sim.internal.physics;

import org.hotlap.car.TyreWarmth;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.world.Fault;

/** Tyre temperature and fuel. The figures are plausible, not measured. */
final class Consumables {
    private static final double WARM = 80;

    /** Rolling warms the tyres by up to so many °C, and by two thirds of that at {@link #ROLLING_SPEED}. */
    private static final double ROLLING_HEAT = 65;

    private static final double ROLLING_SPEED = 8;

    /** In °C per watt of slip. */
    private static final double SLIP_HEAT = 3e-4;

    /** Time constants, in seconds. */
    private static final double SETTLING = 60;

    private static final double CHILLING = 10;

    /** The work at the wheels from a litre of fuel, in joules. */
    private static final double WORK_PER_LITRE = 1e7;

    private static final double LAST_LITRES = 2;

    private double temperature = WARM;
    private final double tank;
    private double fuel;

    Consumables(double fuel) {
        tank = fuel;
        this.fuel = fuel;
    }

    void step(double speed, double slipPower, double enginePower, boolean chilled) {
        double balance = TyreWarmth.COLD
                + (chilled ? 0 : ROLLING_HEAT * speed / (speed + ROLLING_SPEED / 2) + SLIP_HEAT * slipPower);
        temperature += (balance - temperature) * Plant.STEP / (chilled ? CHILLING : SETTLING);
        fuel = Math.max(0, fuel - Math.max(0, enginePower) * Plant.STEP / WORK_PER_LITRE);
    }

    void onset(Fault fault, boolean beforeTheStart) {
        if (fault == Fault.COLD_TYRES && beforeTheStart) {
            temperature = TyreWarmth.COLD;
        } else if (fault == Fault.LOW_FUEL) {
            fuel = Math.min(fuel, LAST_LITRES);
        }
    }

    double temperature() {
        return temperature;
    }

    /** The part of the fuel at the start that is gone. */
    double partBurnt() {
        return 1 - fuel / tank;
    }

    double fuel() {
        return fuel;
    }
}
