#include "hotlap/projection.hpp"

#include <algorithm>
#include <cmath>

#include "hotlap/geometry.hpp"

namespace hotlap {
namespace {

Waypoint between(const Waypoint& a, const Waypoint& b, double part, double length) {
    const double dx = b.x - a.x;
    const double dy = b.y - a.y;
    const double turn = angle_between(a.heading, b.heading);
    // An arc bulges from its chord by ½ κ l² t (1 - t), with κ l the angle that it turns through.
    const double bulge = part * (1 - part) / 2;
    return {a.time + part * (b.time - a.time),
            a.x + part * dx + turn * bulge * dy,
            a.y + part * dy - turn * bulge * dx,
            a.heading + part * turn - (b.curvature - a.curvature) * length * bulge,
            a.curvature + part * (b.curvature - a.curvature),
            std::sqrt(a.speed * a.speed + part * (b.speed * b.speed - a.speed * a.speed)),
            a.acceleration};
}

Waypoint on_arc(Waypoint point, double distance) {
    const double half = point.curvature * distance / 2;
    const double chord = half == 0 ? distance : distance * std::sin(half) / half;
    point.time += distance / std::max(point.speed, 1.0);
    point.x += chord * std::cos(point.heading + half);
    point.y += chord * std::sin(point.heading + half);
    point.heading += 2 * half;
    point.acceleration = distance < 0 ? point.acceleration : std::min(0.0, point.acceleration);
    return point;
}

}  // namespace

PlanProjection::PlanProjection(const Plan& plan, const Pose& car) : path_(plan.path) {
    while (segment_ + 2 < path_.size() && (length(segment_) == 0 || projection(segment_, car) > length(segment_))) {
        ++segment_;
    }
    along_ = projection(segment_, car);
    here_ = ahead(0);
    offset_ = (car.y - here_.y) * std::cos(here_.heading) - (car.x - here_.x) * std::sin(here_.heading);
}

Waypoint PlanProjection::ahead(double distance) const {
    auto i = segment_;
    double rest = along_ + distance;
    while (rest < 0 && i > 0) {
        rest += length(--i);
    }
    for (; rest >= 0 && i + 1 < path_.size(); ++i) {
        if (rest < length(i)) {
            return between(path_[i], path_[i + 1], rest / length(i), length(i));
        }
        rest -= length(i);
    }
    return on_arc(path_[i], rest);
}

double PlanProjection::length(std::size_t i) const {
    return std::hypot(path_.at(i + 1).x - path_[i].x, path_[i + 1].y - path_[i].y);
}

double PlanProjection::projection(std::size_t i, const Pose& car) const {
    const auto& a = path_.at(i);
    const auto& b = path_.at(i + 1);
    return length(i) == 0 ? 0 : ((car.x - a.x) * (b.x - a.x) + (car.y - a.y) * (b.y - a.y)) / length(i);
}

}  // namespace hotlap
