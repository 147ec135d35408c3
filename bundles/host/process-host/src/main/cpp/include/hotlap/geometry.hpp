// Angles and frames. The world has x east, y north and z up; the car has x forward and y left.
#pragma once

#include "hotlap/messages.hpp"

namespace hotlap {

/// The same direction, from -π to π.
double wrap_angle(double angle);

/// The shorter turn from one direction to another, positive to the left.
double angle_between(double from, double to);

/// Carries points between a pose's own frame and the frame around it.
class Transform {
public:
    explicit Transform(const Pose& pose);

    Vector to_outer(const Vector& point) const;
    Vector to_inner(const Vector& point) const;
    Vector direction_to_outer(const Vector& v) const;
    Vector direction_to_inner(const Vector& v) const;

private:
    Vector origin_;
    Vector forward_;
    Vector left_;
    Vector up_;
};

}  // namespace hotlap
