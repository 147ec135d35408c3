#include "hotlap/runner.hpp"

#include <cstdio>
#include <cstdlib>
#include <vector>

#include "channel.hpp"
#include "crash_report.hpp"
#include "wire.hpp"

namespace hotlap {
namespace {

void serve(Channel& channel, const Start& start, StageFactory create) {
    const auto setup = Setup::of(start);
    const Settings settings(start.settings);
    const auto stage = create(setup, settings);
    Ready ready{{}, stage->range()};
    for (const auto& sensor : setup.sensors) {
        ready.reads.push_back(stage->reads(sensor));
    }
    wire::Writer result;
    result(ready);
    while (channel.send(wire::Writer()(setup.display.take()).append(result).finish())) {
        auto call = channel.receive();
        if (!call) {
            return;
        }
        result = {};
        stage->answer(*call, result);
    }
}

}  // namespace

int run(const char* slot, StageFactory create) {
    static_cast<void>(std::setvbuf(stdout, nullptr, _IOLBF, 0));
    const char* socket = std::getenv("HOTLAP_SOCKET");
    const char* shared_memory = std::getenv("HOTLAP_SHARED_MEMORY");
    if (socket == nullptr || shared_memory == nullptr) {
        static_cast<void>(std::fputs(
            "Hotlap starts this program itself. Name its folder with: hotlap race --plugins FOLDER\n", stderr));
        return EXIT_FAILURE;
    }
    Channel channel(socket, shared_memory);
    report_crashes_to(&channel);
    channel.send(wire::Writer()(Hello{SCHEMA, slot}).finish());
    if (auto first = channel.receive()) {
        serve(channel, first->next<Start>(), create);
    }
    report_crashes_to(nullptr);
    return EXIT_SUCCESS;
}

}  // namespace hotlap
