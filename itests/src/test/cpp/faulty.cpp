// The controller template, which fails once the car has passed a place.
#include <csignal>
#include <stdexcept>
#include <string>

#include "cpp_controller.hpp"

class FaultyController : public CppController {
public:
    FaultyController(const hotlap::Setup& setup, const hotlap::Settings& settings)
        : CppController(setup, settings),
          track_(setup.track),
          fault_(settings.text("fault")),
          at_(settings.number("at_s_m")) {}

    hotlap::Command control(const hotlap::Tick& tick) override {
        const double past = track_.ahead(at_, track_.to_road(tick.car.pose).s);
        if (past >= 0 && past < 10) {
            fail();
        }
        return CppController::control(tick);
    }

private:
    [[gnu::noinline]] void fail() {
        if (fault_ == "segfault") {
            *nowhere_ = 1;
        } else if (fault_ == "exception") {
            throw std::runtime_error("no such gear");
        } else if (fault_ == "kill") {
            std::raise(SIGKILL);
        }
        for (volatile bool forever = fault_ == "loop"; forever;) {
        }
    }

    const hotlap::Track& track_;
    std::string fault_;
    double at_;
    volatile int* nowhere_ = nullptr;
};

int main() { return hotlap::run<FaultyController>(); }
