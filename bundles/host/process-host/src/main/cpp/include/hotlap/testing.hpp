#pragma once

#include "hotlap/stage.hpp"

namespace hotlap {

/// For a strategy's unit tests, which run without Hotlap: the car av21 with its sensors, at Las Vegas.
Setup sample_setup();

}  // namespace hotlap
