#pragma once

#include <cstddef>
#include <vector>

#include "hotlap/messages.hpp"

namespace hotlap {

/// A car's place on a plan, which must outlive this. Beyond its ends, a plan goes on along the arc that it ends with.
class PlanProjection {
public:
    PlanProjection(const Plan& plan, const Pose& car);

    /// The plan's point beside the car.
    const Waypoint& here() const { return here_; }

    /// How far the car is to the left of the plan, in metres.
    double offset() const { return offset_; }

    /// The plan's point so many metres further on.
    Waypoint ahead(double distance) const;

private:
    double length(std::size_t i) const;
    double projection(std::size_t i, const Pose& car) const;

    const std::vector<Waypoint>& path_;
    std::size_t segment_ = 0;
    double along_ = 0;
    Waypoint here_;
    double offset_ = 0;
};

}  // namespace hotlap
