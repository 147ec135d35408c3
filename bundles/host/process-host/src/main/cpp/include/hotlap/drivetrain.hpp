#pragma once

#include <utility>

#include "hotlap/messages.hpp"

namespace hotlap {

/// Engine, gearbox and brakes as a force along the road, in newtons. Gears count from 1.
class Drivetrain {
public:
    /// With the throttle closed, half open and fully open.
    struct EngineForces {
        double closed;
        double half;
        double full;
    };

    explicit Drivetrain(Car car) : car_(std::move(car)) {}

    /// Of the air and the tyres, on a level straight.
    double resistance(double speed) const;

    EngineForces engine_forces(double speed, int gear) const;

    int strongest_gear(double speed) const;

    /// The gear to ask for.
    int gear(double speed, int engaged) const;

    /// The command whose pedals come nearest to a force.
    Command command(double steer, double force, double speed, int engaged) const;

private:
    int top_gear() const;
    double radians_per_metre(int gear) const;

    Car car_;
};

}  // namespace hotlap
