#include "channel.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace hotlap {

Channel::Channel(const std::string& socket_path, const std::string& shared_memory_path)
    : socket_(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)),
      shared_file_(::open(shared_memory_path.c_str(), O_RDONLY | O_CLOEXEC)) {
    sockaddr_un address{};
    address.sun_family = AF_UNIX;
    socket_path.copy(address.sun_path, sizeof address.sun_path - 1);
    if (shared_file_ < 0 || ::connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
        throw std::system_error(errno, std::generic_category(), "the channel to Hotlap");
    }
}

Channel::~Channel() {
    if (shared_ != nullptr) {
        ::munmap(shared_, shared_size_);
    }
    ::close(shared_file_);
    ::close(socket_);
}

bool Channel::send(const std::string& message) const noexcept {
    for (std::size_t sent = 0; sent < message.size();) {
        const auto count = ::send(socket_, message.data() + sent, message.size() - sent, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        sent += count < 0 ? 0 : static_cast<std::size_t>(count);
    }
    return true;
}

std::optional<wire::Reader> Channel::receive() {
    wire::Header header{};
    if (!fill(&header, sizeof header)) {
        return std::nullopt;
    }
    message_.resize(header.size);
    if (!fill(message_.data(), message_.size())) {
        return std::nullopt;
    }
    if (header.shared_size > shared_size_) {
        map(header.shared_size);
    }
    return wire::Reader(message_, shared_);
}

bool Channel::fill(void* buffer, std::size_t size) const {
    for (std::size_t filled = 0; filled < size;) {
        const auto count = ::recv(socket_, static_cast<char*>(buffer) + filled, size - filled, 0);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        filled += count < 0 ? 0 : static_cast<std::size_t>(count);
    }
    return true;
}

void Channel::map(std::size_t size) {
    void* mapped = ::mmap(nullptr, size, PROT_READ, MAP_SHARED, shared_file_, 0);
    if (mapped == MAP_FAILED) {
        throw std::system_error(errno, std::generic_category(), "the memory shared with Hotlap");
    }
    if (shared_ != nullptr) {
        ::munmap(shared_, shared_size_);
    }
    shared_ = mapped;
    shared_size_ = size;
}

}  // namespace hotlap
