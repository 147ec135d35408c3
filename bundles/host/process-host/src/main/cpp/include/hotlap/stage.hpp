// What every strategy is given, and what it has in common with the others.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "hotlap/messages.hpp"
#include "hotlap/road.hpp"

namespace hotlap {

namespace wire {
class Reader;
class Writer;
}  // namespace wire

/// The time between ticks, in seconds.
inline constexpr double PERIOD = 0.01;

/// A setting or file that the user has to change. The message is shown without a backtrace.
class BadInput : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The value of each setting that the manifest declares.
class Settings {
public:
    explicit Settings(std::map<std::string, std::string> values) : values_(std::move(values)) {}
    Settings(std::initializer_list<std::pair<const std::string, std::string>> values) : values_(values) {}

    /// For the types text, choice and file. A file that the profile does not name is empty.
    const std::string& text(const std::string& name) const;
    double number(const std::string& name) const;
    int count(const std::string& name) const;
    bool flag(const std::string& name) const;

private:
    std::map<std::string, std::string> values_;
};

/// Takes what a strategy wants shown or recorded. Nothing comes back, so it cannot change a run.
class Display {
public:
    /// Sets a signal, whose name ends in its unit.
    void value(const std::string& name, double value);

    /// Replaces a layer of the map with paths in the world frame.
    void paths(const std::string& layer, std::vector<std::vector<Vector>> paths);

    /// What has been shown since the last call.
    Outcome take();

private:
    Outcome shown_;
};

/// What a strategy knows before it drives. It outlives the strategy, which may keep references into it.
struct Setup {
    Track track;
    Line line;
    Car car;
    std::vector<Sensor> sensors;
    /// The only source of randomness that a strategy may use.
    std::int64_t seed{};
    mutable Display display;

    static Setup of(const Start& start);
};

/// One car's instance of a strategy. Slow work belongs in its constructor, which takes the Setup and the Settings.
class Stage {
public:
    Stage() = default;
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;
    virtual ~Stage() = default;

    /// Whether a localizer, estimator or detector needs this sensor.
    virtual bool reads(const Sensor& /*sensor*/) const { return false; }

    /// How far ahead a detector reliably finds a car, in metres. Nothing leaves it to Hotlap.
    virtual std::optional<double> range() const { return std::nullopt; }

    /// Decodes a call, makes it, and encodes the result. Each slot's class implements this.
    virtual void answer(wire::Reader& call, wire::Writer& result) = 0;
};

}  // namespace hotlap
