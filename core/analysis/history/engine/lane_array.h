#pragma once

#include <hwy/aligned_allocator.h>

#include <cstring>
#include <new>

namespace dashpot::engine {

/// An array of SIMD vectors, or of plain structs of them, that starts as zeros. It never handles a T by value:
/// std::vector does, in code compiled without the vector's instruction set, on which GCC fails.
template <typename T>
class LaneArray {
public:
    explicit LaneArray(std::size_t size = 0) : m_size(size) {
        if (size == 0)
            return;
        m_bytes = hwy::AllocateAligned<char>(size * sizeof(T));
        if (!m_bytes)
            throw std::bad_alloc();
        std::memset(m_bytes.get(), 0, size * sizeof(T));
    }

    LaneArray(const LaneArray& other) : LaneArray(other.m_size) {
        if (m_size > 0)
            std::memcpy(m_bytes.get(), other.m_bytes.get(), m_size * sizeof(T));
    }
    LaneArray(LaneArray&&) noexcept = default;
    LaneArray& operator=(const LaneArray&) = delete;
    LaneArray& operator=(LaneArray&&) noexcept = default;
    ~LaneArray() = default;

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] bool empty() const { return m_size == 0; }
    [[nodiscard]] T* data() { return reinterpret_cast<T*>(m_bytes.get()); }
    [[nodiscard]] const T* data() const { return reinterpret_cast<const T*>(m_bytes.get()); }
    [[nodiscard]] T& operator[](std::size_t i) { return data()[i]; }
    [[nodiscard]] const T& operator[](std::size_t i) const { return data()[i]; }
    [[nodiscard]] T* begin() { return data(); }
    [[nodiscard]] T* end() { return data() + m_size; }
    [[nodiscard]] const T* begin() const { return data(); }
    [[nodiscard]] const T* end() const { return data() + m_size; }

private:
    std::size_t m_size;
    hwy::AlignedFreeUniquePtr<char[]> m_bytes;
};

} // namespace dashpot::engine
