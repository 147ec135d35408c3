// The track and the race line, with the methods of `org.hotlap.api.road`. Each takes any s in metres and wraps it.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "hotlap/messages.hpp"

namespace hotlap {

/// A closed line round the track with its speeds, looked up by the track's own s.
class Line {
public:
    Line(LineTable table, double length) : table_(std::move(table)), length_(length) {}

    double offset(double s) const;
    double heading(double s) const;
    double curvature(double s) const;
    /// At all of the car's grip and power, with no safety factor.
    double speed(double s) const;
    double lap_time() const { return table_.lap_time; }

private:
    LineTable table_;
    double length_;
};

/// A road beside the track, in the track's own frame.
class PitLane {
public:
    PitLane(PitLaneTable table, double lap_length) : table_(std::move(table)), lap_length_(lap_length) {}

    double entry() const { return table_.entry; }
    double length() const { return table_.length; }
    int side() const { return table_.side; }
    const std::vector<RoadPoint>& boxes() const { return table_.boxes; }
    double offset(double s) const;
    /// How far the paving reaches beyond the track's edge.
    double apron(double s) const;
    /// Infinite outside the speed zones.
    double speed_limit(double s) const;

private:
    PitLaneTable table_;
    double lap_length_;
};

/// A closed track: s runs along its reference line, and d to the left of that.
class Track {
public:
    explicit Track(TrackTable table);

    const std::string& name() const { return table_.name; }
    double length() const { return table_.length; }
    const std::optional<Origin>& origin() const { return table_.origin; }
    const std::optional<PitLane>& pit_lane() const { return pit_lane_; }

    double heading(double s) const;
    double curvature(double s) const;
    double left_width(double s) const;
    double right_width(double s) const;
    /// Positive where the right edge is higher.
    double banking(double s) const;
    double slope(double s) const;
    /// The left width for side 1, and the right width for side -1.
    double width(double s, int side) const;
    /// The same, with the pit lane's paving.
    double paved_width(double s, int side) const;
    /// How far a place is past the nearer edge; negative on the track.
    double past_edge(const RoadPoint& place) const;
    /// The same, but negative in the pit lane too.
    double past_paving(const RoadPoint& place) const;

    double wrap(double s) const;
    /// How far `to` is ahead of `from`, the shorter way round.
    double ahead(double from, double to) const;

    Vector to_world(double s, double d) const;
    /// Of something that lies on the road at a place and points towards a yaw.
    Pose pose_at(double s, double d, double yaw) const;
    /// The place of a point on the stretch around `near_s`: the quick way to follow a moving car.
    RoadPoint to_road(double x, double y, double near_s) const;
    /// The place of a pose anywhere. Where the track crosses itself, the yaw picks the road.
    RoadPoint to_road(const Pose& pose) const;

private:
    double misfit(const RoadPoint& place, const Pose& pose) const;

    TrackTable table_;
    std::optional<PitLane> pit_lane_;
};

}  // namespace hotlap
