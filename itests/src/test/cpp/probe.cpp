// A detector that shows what the library makes of its inputs, for comparison with Java's.
#include "hotlap/hotlap.hpp"

class Probe : public hotlap::Detector {
public:
    Probe(const hotlap::Setup& setup, const hotlap::Settings& /*settings*/) : setup_(setup) {}

    std::vector<hotlap::Detection> detect(const hotlap::Frame& frame) override {
        if (const auto* list = std::get_if<hotlap::ObjectList>(&frame.scan)) {
            show_road(frame);
            return list->objects;
        }
        const auto* image = std::get_if<hotlap::Image>(&frame.scan);
        setup_.display.value("is_image", image != nullptr ? 1 : 0);
        setup_.display.value("sum", image != nullptr ? sum(image->rgb) : sum(std::get<hotlap::Cloud>(frame.scan).points));
        return {};
    }

private:
    template <class T>
    static double sum(const hotlap::SharedArray<T>& data) {
        double total = 0;
        for (std::size_t i = 0; i < data.size(); ++i) {
            total += static_cast<double>(i % 7 + 1) * data[i];
        }
        return total;
    }

    void show_road(const hotlap::Frame& frame) const {
        const auto& track = setup_.track;
        const auto& line = setup_.line;
        const auto& pose = frame.car.pose;
        const double speed = frame.car.speed();
        const auto place = track.to_road(pose);
        const double s = place.s;
        hotlap::Plan along;
        for (const double at : {s - 6, s + 4, s + 14}) {
            const auto point = track.to_world(at, line.offset(at));
            along.path.push_back({at, point.x, point.y, line.heading(at), line.curvature(at), 30, 0});
        }
        const hotlap::PlanProjection plan(along, pose);
        const hotlap::Drivetrain drivetrain(setup_.car);
        auto& display = setup_.display;
        display.value("s", track.ahead(frame.car.time, s));
        display.value("d", track.to_road(pose.x, pose.y, s + 8).d);
        display.value("z", hotlap::Transform(track.pose_at(s, place.d, pose.yaw)).to_outer({3, 2, 1}).z);
        display.value("x", hotlap::Transform(pose).to_inner(track.to_world(s + 20, 1)).x);
        display.value("past_edge", track.past_edge(place));
        display.value("apron", track.pit_lane() ? track.paved_width(s, track.pit_lane()->side()) : 0);
        display.value("curvature", track.curvature(s));
        display.value("line_speed", line.speed(s));
        display.value("plan_offset", plan.offset());
        display.value("plan_ahead", plan.ahead(25).x);
        display.value("gear", drivetrain.strongest_gear(speed));
        display.value("throttle", drivetrain.command(0, 1500, speed, drivetrain.strongest_gear(speed)).throttle);
        display.value("wheelbase", setup_.car.body.wheelbase());
        display.paths("probe", {{{1, 2, 3}}});
    }

    const hotlap::Setup& setup_;
};

int main() { return hotlap::run<Probe>(); }
