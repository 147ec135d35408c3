#include "hotlap/road.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "hotlap/geometry.hpp"

namespace hotlap {
namespace {

constexpr std::size_t EXTRA_SAMPLES = 3;
constexpr int MOST_ITERATIONS = 20;
constexpr double CONVERGED_M = 1e-6;
constexpr double LONGEST_STEP_M = 10;
// Where two roads compete for a pose: the cost in metres of pointing across one, and of each metre from its middle.
constexpr double WRONG_WAY_M = 0.75;
constexpr double OFF_CENTRE_WEIGHT = 0.001;

/// The index of the sample before an s, and the part of the way to the next. Sample 1 is at s = 0.
std::pair<std::size_t, double> locate(const std::vector<double>& samples, double length, double s) {
    const auto steps = static_cast<double>(samples.size() - EXTRA_SAMPLES);
    const double place = (s / length - std::floor(s / length)) * steps;
    const double step = place < steps ? std::floor(place) : steps - 1;
    return {static_cast<std::size_t>(step) + 1, place - step};
}

/// Lagrange's cubic through the four nearest samples.
double interpolate(const std::vector<double>& samples, double length, double s) {
    const auto [i, t] = locate(samples, length, s);
    const double outer = (samples[i + 2] * (t + 1) - samples[i - 1] * (t - 2)) * t * (t - 1) / 6;
    return outer + (samples[i] * (t - 1) - samples[i + 1] * t) * (t + 1) * (t - 2) / 2;
}

}  // namespace

double Line::offset(double s) const { return interpolate(table_.offset, length_, s); }

double Line::heading(double s) const { return wrap_angle(interpolate(table_.heading, length_, s)); }

double Line::curvature(double s) const { return interpolate(table_.curvature, length_, s); }

double Line::speed(double s) const { return interpolate(table_.speed, length_, s); }

double PitLane::offset(double s) const { return interpolate(table_.offset, lap_length_, s); }

double PitLane::apron(double s) const {
    const auto [i, t] = locate(table_.apron, lap_length_, s);
    return (1 - t) * table_.apron[i] + t * table_.apron[i + 1];
}

double PitLane::speed_limit(double s) const {
    const auto i = locate(table_.speed_limit, lap_length_, s).first;
    return std::min(table_.speed_limit[i], table_.speed_limit[i + 1]);
}

Track::Track(TrackTable table) : table_(std::move(table)) {
    if (table_.pit_lane) {
        pit_lane_.emplace(*table_.pit_lane, length());
    }
}

double Track::heading(double s) const { return wrap_angle(interpolate(table_.heading, length(), s)); }

double Track::curvature(double s) const { return interpolate(table_.curvature, length(), s); }

double Track::left_width(double s) const { return interpolate(table_.left_width, length(), s); }

double Track::right_width(double s) const { return interpolate(table_.right_width, length(), s); }

double Track::banking(double s) const { return interpolate(table_.banking, length(), s); }

double Track::slope(double s) const { return interpolate(table_.slope, length(), s); }

double Track::width(double s, int side) const { return side > 0 ? left_width(s) : right_width(s); }

double Track::paved_width(double s, int side) const {
    return width(s, side) + (pit_lane_ && pit_lane_->side() == side ? pit_lane_->apron(s) : 0);
}

double Track::past_edge(const RoadPoint& place) const {
    return std::max(place.d - left_width(place.s), -place.d - right_width(place.s));
}

double Track::past_paving(const RoadPoint& place) const {
    return std::max(place.d - paved_width(place.s, 1), -place.d - paved_width(place.s, -1));
}

double Track::wrap(double s) const {
    const double wrapped = s - length() * std::floor(s / length());
    return wrapped >= 0 && wrapped < length() ? wrapped : 0;
}

double Track::ahead(double from, double to) const { return std::remainder(to - from, length()); }

Vector Track::to_world(double s, double d) const {
    const double direction = heading(s);
    return {interpolate(table_.x, length(), s) - d * std::sin(direction),
            interpolate(table_.y, length(), s) + d * std::cos(direction),
            interpolate(table_.z, length(), s) - d * interpolate(table_.crossfall, length(), s)};
}

Pose Track::pose_at(double s, double d, double yaw) const {
    const auto point = to_world(s, d);
    const double cos = std::cos(yaw - heading(s));
    const double sin = std::sin(yaw - heading(s));
    return {point.x, point.y, point.z, -banking(s) * cos - slope(s) * sin, banking(s) * sin - slope(s) * cos, yaw};
}

RoadPoint Track::to_road(double x, double y, double near_s) const {
    RoadPoint place{near_s, 0};
    for (int i = 0; i < MOST_ITERATIONS; ++i) {
        const double dx = x - interpolate(table_.x, length(), place.s);
        const double dy = y - interpolate(table_.y, length(), place.s);
        const double direction = heading(place.s);
        const double along = dx * std::cos(direction) + dy * std::sin(direction);
        place.d = dy * std::cos(direction) - dx * std::sin(direction);
        if (std::abs(along) < CONVERGED_M) {
            break;
        }
        // Newton's method: a point at d moves 1 - κ d for each metre of s.
        const double longest = std::max(LONGEST_STEP_M, std::abs(along));
        place.s += std::clamp(along / std::max(1 - curvature(place.s) * place.d, 0.1), -longest, longest);
    }
    return {wrap(place.s), place.d};
}

RoadPoint Track::to_road(const Pose& pose) const {
    const auto square = [&](std::size_t i) { return std::pow(table_.x[i] - pose.x, 2) + std::pow(table_.y[i] - pose.y, 2); };
    const auto steps = table_.x.size() - EXTRA_SAMPLES;
    RoadPoint best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 1; i <= steps; ++i) {
        if (square(i) <= square(i - 1) && square(i) <= square(i + 1)) {
            const auto place = to_road(pose.x, pose.y, length() * static_cast<double>(i - 1) / static_cast<double>(steps));
            if (misfit(place, pose) < least) {
                least = misfit(place, pose);
                best = place;
            }
        }
    }
    return best;
}

double Track::misfit(const RoadPoint& place, const Pose& pose) const {
    const double wrong_way = WRONG_WAY_M * (1 - std::cos(pose.yaw - heading(place.s)));
    return std::max(0.0, past_paving(place)) + wrong_way + OFF_CENTRE_WEIGHT * std::abs(place.d);
}

}  // namespace hotlap
