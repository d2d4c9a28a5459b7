// A symmetric positive definite system in each lane. Part of lanes.cpp.
#if defined(DASHPOT_SKYLINE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_SKYLINE_INL_H
#undef DASHPOT_SKYLINE_INL_H
#else
#define DASHPOT_SKYLINE_INL_H
#endif

#include "core/analysis/history/engine/lane_state-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// Each row is stored from its first entry to the diagonal, so a damper that spans stories lengthens one row only.
class Skyline {
public:
    Skyline() = default;
    explicit Skyline(std::vector<std::size_t> firstColumns) : m_first(std::move(firstColumns)) {
        std::size_t size = 0;
        for (std::size_t row = 0; row < m_first.size(); ++row) {
            m_origin.push_back(size - m_first[row]);
            size += row - m_first[row] + 1;
        }
        m_entries = LaneArray<Real>(size);
    }

    /// `other` must have the same shape.
    HWY_INLINE void copyEntries(const Skyline& other) {
        Real* to = m_entries.data();
        for (const Real& entry : other.m_entries)
            *to++ = entry;
    }

    HWY_INLINE void addToFloor(std::size_t floor, Real value) { at(floor, floor) = at(floor, floor) + value; }

    /// Joins the ends of the stories `lowest` to `top`.
    HWY_INLINE void addLink(std::size_t lowest, std::size_t top, Real value) {
        addToFloor(top, value);
        if (lowest == 0)
            return;
        addToFloor(lowest - 1, value);
        at(top, lowest - 1) = at(top, lowest - 1) - value;
    }

    /// Into L D L', in place, with the inverse of D on the diagonal.
    HWY_INLINE void factor() {
        for (std::size_t row = 0; row < m_first.size(); ++row) {
            const std::size_t first = m_first[row];
            for (std::size_t column = first + 1; column < row; ++column)
                for (std::size_t k = std::max(first, m_first[column]); k < column; ++k)
                    at(row, column) = NegMulAdd(at(row, k), at(column, k), at(row, column));
            Real pivot = at(row, row);
            for (std::size_t column = first; column < row; ++column) {
                const Real entry = at(row, column);
                const Real multiplier = entry * at(column, column);
                pivot = NegMulAdd(entry, multiplier, pivot);
                at(row, column) = multiplier;
            }
            at(row, row) = real(1) / pivot;
        }
    }

    /// Replaces the right-hand side by the solution.
    HWY_INLINE void solve(Real* x) {
        const std::size_t size = m_first.size();
        for (std::size_t row = 1; row < size; ++row) {
            Real sum = x[row];
            for (std::size_t column = m_first[row]; column < row; ++column)
                sum = NegMulAdd(at(row, column), x[column], sum);
            x[row] = sum;
        }
        for (std::size_t row = 0; row < size; ++row)
            x[row] = x[row] * at(row, row);
        for (std::size_t row = size; row-- > 1;)
            for (std::size_t column = m_first[row]; column < row; ++column)
                x[column] = NegMulAdd(at(row, column), x[row], x[column]);
    }

private:
    HWY_INLINE Real& at(std::size_t row, std::size_t column) { return m_entries[m_origin[row] + column]; }

    std::vector<std::size_t> m_first;
    std::vector<std::size_t> m_origin; ///< Where each row's column 0 would be.
    LaneArray<Real> m_entries;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
