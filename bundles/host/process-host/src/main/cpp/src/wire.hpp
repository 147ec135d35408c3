// Encodes and decodes the schema's types.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "hotlap/shared_array.hpp"

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Numbers are sent as they lie in memory");

namespace hotlap::wire {

/// A message begins with its own length and that of the shared memory that it uses.
struct Header {
    std::uint32_t size;
    std::uint32_t shared_size;
};

/// How a number or an enum's constant is sent.
template <class T>
using Encoded = std::conditional_t<std::is_same_v<T, bool> || std::is_same_v<T, double>, T, std::int64_t>;

template <class T>
inline constexpr bool IS_NUMBER = std::is_arithmetic_v<T> || std::is_enum_v<T>;

/// The values of one message, in order.
class Reader {
public:
    explicit Reader(std::string_view message, const void* shared = nullptr) : rest_(message), shared_(shared) {}

    template <class T>
    T next() {
        T value{};
        read(value);
        return value;
    }

    template <class... Fields>
    void operator()(Fields&... fields) {
        (read(fields), ...);
    }

private:
    const char* take(std::size_t bytes) {
        if (bytes > rest_.size()) {
            throw std::runtime_error("a message from Hotlap ends early");
        }
        const char* taken = rest_.data();
        rest_.remove_prefix(bytes);
        return taken;
    }

    template <class T>
    void read(T& value) {
        if constexpr (IS_NUMBER<T>) {
            Encoded<T> encoded{};
            std::memcpy(&encoded, take(sizeof encoded), sizeof encoded);
            value = static_cast<T>(encoded);
        } else {
            T::fields(value, *this);
        }
    }

    void read(std::string& text) {
        const auto size = next<std::size_t>();
        text.assign(take(size), size);
    }

    template <class T>
    void read(SharedArray<T>& array) {
        const char* first = static_cast<const char*>(shared_) + next<std::size_t>();
        array = {reinterpret_cast<const T*>(first), next<std::size_t>() / sizeof(T)};
    }

    template <class T>
    void read(std::vector<T>& items) {
        items = std::vector<T>(next<std::size_t>());
        for (auto& item : items) {
            read(item);
        }
    }

    template <class Key, class Value>
    void read(std::map<Key, Value>& entries) {
        for (auto left = next<std::size_t>(); left > 0; --left) {
            read(entries[next<Key>()]);
        }
    }

    template <class T>
    void read(std::optional<T>& content) {
        if (next<bool>()) {
            content = next<T>();
        }
    }

    template <class... Alternatives>
    void read(std::variant<Alternatives...>& choice) {
        auto index = next<std::int64_t>();
        ((index-- == 0 ? read(choice.template emplace<Alternatives>()) : void()), ...);
    }

    std::string_view rest_;
    const void* shared_;
};

/// Puts one message together.
class Writer {
public:
    template <class... Values>
    Writer& operator()(const Values&... values) {
        (write(values), ...);
        return *this;
    }

    /// The whole message.
    const std::string& finish() {
        const Header header{static_cast<std::uint32_t>(bytes_.size() - sizeof(Header)), 0};
        std::memcpy(bytes_.data(), &header, sizeof header);
        return bytes_;
    }

    /// Adds what another has been given.
    Writer& append(const Writer& other) {
        bytes_.append(other.bytes_, sizeof(Header));
        return *this;
    }

private:
    template <class T>
    void write(const T& value) {
        if constexpr (IS_NUMBER<T>) {
            const auto encoded = static_cast<Encoded<T>>(value);
            bytes_.append(reinterpret_cast<const char*>(&encoded), sizeof encoded);
        } else {
            T::fields(value, *this);
        }
    }

    void write(const std::string& text) {
        write(text.size());
        bytes_ += text;
    }

    template <class T>
    void write(const std::vector<T>& items) {
        write(items.size());
        for (const auto& item : items) {
            write(item);
        }
    }

    template <class Key, class Value>
    void write(const std::map<Key, Value>& entries) {
        write(entries.size());
        for (const auto& [key, value] : entries) {
            (*this)(key, value);
        }
    }

    template <class T>
    void write(const std::optional<T>& content) {
        write(content.has_value());
        if (content) {
            write(*content);
        }
    }

    std::string bytes_ = std::string(sizeof(Header), '\0');
};

}  // namespace hotlap::wire
