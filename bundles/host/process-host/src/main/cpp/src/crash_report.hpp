#pragma once

#include "channel.hpp"

namespace hotlap {

/// From now on, an uncaught exception or a fatal signal is reported to Hotlap, and prints a backtrace.
void report_crashes_to(const Channel* channel);

}  // namespace hotlap
