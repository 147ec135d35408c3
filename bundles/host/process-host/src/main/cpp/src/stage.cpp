#include "hotlap/stage.hpp"

#include <locale>
#include <sstream>

namespace hotlap {

const std::string& Settings::text(const std::string& name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) {
        throw std::out_of_range(name + " is not among the settings of plugin.yaml");
    }
    return found->second;
}

double Settings::number(const std::string& name) const {
    std::istringstream digits(text(name));
    digits.imbue(std::locale::classic());
    double value = 0;
    if (!(digits >> value)) {
        throw std::invalid_argument("the setting " + name + " is not a number");
    }
    return value;
}

int Settings::count(const std::string& name) const { return static_cast<int>(number(name)); }

bool Settings::flag(const std::string& name) const { return text(name) == "true"; }

void Display::value(const std::string& name, double value) { shown_.values[name] = value; }

void Display::paths(const std::string& layer, std::vector<std::vector<Vector>> paths) {
    shown_.paths[layer] = std::move(paths);
}

Outcome Display::take() { return std::exchange(shown_, {}); }

Setup Setup::of(const Start& start) {
    return {Track(start.track), Line(start.line, start.track.length), start.car, start.sensors, start.seed, {}};
}

}  // namespace hotlap
