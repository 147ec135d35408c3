#pragma once

#include <memory>

#include "hotlap/stage.hpp"

namespace hotlap {

using StageFactory = std::unique_ptr<Stage> (*)(const Setup&, const Settings&);

int run(const char* slot, StageFactory create);

/// Makes the strategy, answers Hotlap's calls until it is dismissed, and returns the exit status.
template <class Strategy>
int run() {
    return run(Strategy::SLOT, [](const Setup& setup, const Settings& settings) -> std::unique_ptr<Stage> {
        return std::make_unique<Strategy>(setup, settings);
    });
}

}  // namespace hotlap
