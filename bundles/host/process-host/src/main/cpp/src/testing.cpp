#include "hotlap/testing.hpp"

#include <fstream>
#include <sstream>

#include "wire.hpp"

namespace hotlap {

Setup sample_setup() {
    std::ostringstream bytes;
    if (!(bytes << std::ifstream(HOTLAP_SAMPLE_SETUP, std::ios::binary).rdbuf())) {
        throw std::runtime_error(HOTLAP_SAMPLE_SETUP " cannot be read");
    }
    return Setup::of(wire::Reader(bytes.str().substr(sizeof(wire::Header))).next<Start>());
}

}  // namespace hotlap
