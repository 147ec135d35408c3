#pragma once

#include <cstddef>

namespace hotlap {

/// A view of a cloud's or an image's numbers in shared memory. It is valid only during the call: copy what you keep.
template <class T>
class SharedArray {
public:
    SharedArray() = default;
    SharedArray(const T* data, std::size_t size) : data_(data), size_(size) {}

    const T* data() const { return data_; }
    std::size_t size() const { return size_; }
    const T* begin() const { return data_; }
    const T* end() const { return data_ + size_; }
    const T& operator[](std::size_t index) const { return data_[index]; }

private:
    const T* data_ = nullptr;
    std::size_t size_ = 0;
};

}  // namespace hotlap
