// All that a strategy needs.
#pragma once

#include "hotlap/drivetrain.hpp"
#include "hotlap/geometry.hpp"
#include "hotlap/messages.hpp"
#include "hotlap/projection.hpp"
#include "hotlap/road.hpp"
#include "hotlap/runner.hpp"
#include "hotlap/stages.hpp"
