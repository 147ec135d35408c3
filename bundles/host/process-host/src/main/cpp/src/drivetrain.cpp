#include "hotlap/drivetrain.hpp"

#include <algorithm>
#include <cstddef>

namespace hotlap {
namespace {

constexpr double GRAVITY = 9.81;
// A gear is kept while it would pull hardest at a speed that is this near.
constexpr double SHIFT_MARGIN = 0.03;

}  // namespace

double Drivetrain::resistance(double speed) const {
    const double drag = 0.5 * car_.aero.air_density * car_.aero.drag_area * speed * speed;
    return drag + car_.body.mass * GRAVITY * car_.rear_tyre.rolling_resistance;
}

Drivetrain::EngineForces Drivetrain::engine_forces(double speed, int gear) const {
    const auto& map = car_.powertrain.torque;
    const double turning = speed * radians_per_metre(gear);
    std::size_t i = 1;
    while (i + 1 < map.size() && map[i].engine_speed < turning) {
        ++i;
    }
    const auto& low = map[i - 1];
    const auto& high = map[i];
    const double part = std::clamp((turning - low.engine_speed) / (high.engine_speed - low.engine_speed), 0.0, 1.0);
    // Below the map the clutch slips: it passes drive, and ever less drag.
    const double clutch = std::min(1.0, turning / map.front().engine_speed);
    const auto force = [&](double PowertrainTorque::*column) {
        const double torque = low.*column + part * (high.*column - low.*column);
        return torque * radians_per_metre(gear) * (torque > 0 ? car_.powertrain.efficiency : clutch);
    };
    const double closed = force(&PowertrainTorque::closed);
    if (turning > map.back().engine_speed) {
        return {closed, closed, closed};
    }
    return {closed, force(&PowertrainTorque::half), force(&PowertrainTorque::full)};
}

int Drivetrain::strongest_gear(double speed) const {
    const double redline = car_.powertrain.torque.back().engine_speed;
    int best = top_gear();
    for (int lower = best - 1; lower >= 1 && speed * radians_per_metre(lower) < redline; --lower) {
        best = engine_forces(speed, lower).full > engine_forces(speed, best).full ? lower : best;
    }
    return best;
}

int Drivetrain::gear(double speed, int engaged) const {
    const int lowest = strongest_gear(speed * (1 - SHIFT_MARGIN));
    return engaged <= lowest ? lowest : std::min(engaged, strongest_gear(speed * (1 + SHIFT_MARGIN)));
}

Command Drivetrain::command(double steer, double force, double speed, int engaged) const {
    const auto [closed, half, full] = engine_forces(speed, std::clamp(engaged, 1, top_gear()));
    Command command{steer, 0, 0, gear(speed, engaged)};
    if (force <= closed) {
        command.brake = std::min(1.0, (closed - force) / car_.brakes.max_force);
    } else {
        const double span = force < half ? half - closed : full - half;
        command.throttle = span > 0 ? std::min(1.0, 0.5 + 0.5 * (force - half) / span) : 1;
    }
    return command;
}

int Drivetrain::top_gear() const { return static_cast<int>(car_.powertrain.gears.size()); }

double Drivetrain::radians_per_metre(int gear) const {
    const auto& drive = car_.powertrain;
    return drive.gears.at(static_cast<std::size_t>(gear - 1)) * drive.final_drive / car_.rear_tyre.radius;
}

}  // namespace hotlap
