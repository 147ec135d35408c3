#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "wire.hpp"

namespace hotlap {

/// Messages to and from Hotlap.
class Channel {
public:
    Channel(const std::string& socket_path, const std::string& shared_memory_path);
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;
    ~Channel();

    /// Says whether Hotlap is still there. A signal handler may call it.
    bool send(const std::string& message) const noexcept;

    /// Nothing once Hotlap has closed its end. The reader lasts until the next call.
    std::optional<wire::Reader> receive();

private:
    bool fill(void* buffer, std::size_t size) const;
    void map(std::size_t size);

    int socket_;
    int shared_file_;
    void* shared_ = nullptr;
    std::size_t shared_size_ = 0;
    std::string message_;
};

}  // namespace hotlap
