#include "hotlap/geometry.hpp"

#include <cmath>

namespace hotlap {

double wrap_angle(double angle) { return std::remainder(angle, 2 * M_PI); }

double angle_between(double from, double to) { return wrap_angle(to - from); }

Transform::Transform(const Pose& pose) : origin_{pose.x, pose.y, pose.z} {
    const double cr = std::cos(pose.roll);
    const double sr = std::sin(pose.roll);
    const double cp = std::cos(pose.pitch);
    const double sp = std::sin(pose.pitch);
    const double cy = std::cos(pose.yaw);
    const double sy = std::sin(pose.yaw);
    // The columns of Rz(yaw) Ry(pitch) Rx(roll).
    forward_ = {cy * cp, sy * cp, -sp};
    left_ = {cy * sp * sr - sy * cr, sy * sp * sr + cy * cr, cp * sr};
    up_ = {cy * sp * cr + sy * sr, sy * sp * cr - cy * sr, cp * cr};
}

Vector Transform::to_outer(const Vector& point) const {
    const auto turned = direction_to_outer(point);
    return {origin_.x + turned.x, origin_.y + turned.y, origin_.z + turned.z};
}

Vector Transform::to_inner(const Vector& point) const {
    return direction_to_inner({point.x - origin_.x, point.y - origin_.y, point.z - origin_.z});
}

Vector Transform::direction_to_outer(const Vector& v) const {
    const auto along = [&](double Vector::*axis) { return forward_.*axis * v.x + left_.*axis * v.y + up_.*axis * v.z; };
    return {along(&Vector::x), along(&Vector::y), along(&Vector::z)};
}

Vector Transform::direction_to_inner(const Vector& v) const {
    const auto along = [&](const Vector& axis) { return axis.x * v.x + axis.y * v.y + axis.z * v.z; };
    return {along(forward_), along(left_), along(up_)};
}

}  // namespace hotlap
