// The linear system of one step, in each lane. Part of lanes.cpp.
#if defined(DASHPOT_LINK_SOLVER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LINK_SOLVER_INL_H
#undef DASHPOT_LINK_SOLVER_INL_H
#else
#define DASHPOT_LINK_SOLVER_INL_H
#endif

#include "core/analysis/history/detail/assembly.h"
#include "core/analysis/history/engine/lane_state-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

HWY_INLINE Real weightedSum(const SparseRows& rows, std::size_t row, const Real* values, Real sum = real(0)) {
    for (const SparseRows::Term& term : rows.row(row))
        sum = MulAdd(real(term.weight), values[term.index], sum);
    return sum;
}

/// Solves  (diagonal + sum of term b b') x = load - sum of force b,  where the sums run over the links b.
class LinkSolver {
public:
    explicit LinkSolver(const Assembly& assembly)
        : m_assembly(assembly), m_inversePivots(assembly.freedomCount),
          m_factors(assembly.chain ? assembly.freedomCount : assembly.entries.size()) {}

    /// Without `Factor`, the matrix is that of the last call with it.
    template <bool Factor>
    HWY_INLINE void solve(const Real* diagonal, const Real* terms, const Real* loads, const Real* forces, Real* x) {
        if (m_assembly.chain) {
            solveChain<Factor>(diagonal, terms, loads, forces, x);
            return;
        }
        if constexpr (Factor)
            factorProfile(diagonal, terms);
        solveProfile(loads, forces, x);
    }

    [[nodiscard]] HWY_INLINE Real across(std::size_t link, const Real* x) const {
        if (m_assembly.chain)
            return link == 0 ? x[0] : x[link] - x[link - 1];
        return weightedSum(m_assembly.links, link, x);
    }

    /// Calls `use(link, value)` for every link.
    template <typename Use>
    HWY_INLINE void forEachAcross(const Real* x, Use use) const {
        const std::size_t count = m_assembly.links.size();
        if (!m_assembly.chain) {
            for (std::size_t i = 0; i < count; ++i)
                use(i, weightedSum(m_assembly.links, i, x));
            return;
        }
        Real below = real(0);
        for (std::size_t i = 0; i < count; ++i) {
            const Real own = x[i];
            use(i, own - below);
            below = own;
        }
    }

private:
    /// What the floors eliminated so far put on the next one: a stiffness, as a product, and a load.
    struct Front {
        Real floorTimesLink;
        Real inversePivot;
        Real load;
    };

    /// Each elimination waits for the last, so two run side by side, from the roof and from the ground, and meet in
    /// the middle. Each pivot is a sum of positive terms, so no stiffness or damper is too large.
    template <bool Factor>
    HWY_INLINE void solveChain(const Real* diagonal, const Real* terms, const Real* loads, const Real* forces,
                               Real* x) {
        Real* const inversePivots = m_inversePivots.data();
        Real* const carries = m_factors.data();
        const std::size_t count = m_inversePivots.size();
        const std::size_t middle = count / 2;
        // `pull` is the force on the floor of the link that leads to the middle.
        const auto eliminate = [&](Front& front, std::size_t i, std::size_t link, Real pull) HWY_ATTR {
            Real carry = carries[i];
            if constexpr (Factor) {
                const Real floor = MulAdd(front.floorTimesLink, front.inversePivot, diagonal[i]);
                front.inversePivot =
                    real(1) / MulAdd(front.floorTimesLink, front.inversePivot, diagonal[i] + terms[link]);
                front.floorTimesLink = floor * terms[link];
                inversePivots[i] = front.inversePivot;
                carries[i] = carry = terms[link] * front.inversePivot;
            }
            const Real sum = (loads[i] + pull) + front.load;
            x[i] = sum * (Factor ? front.inversePivot : inversePivots[i]);
            front.load = MulSub(carry, sum, pull);
        };
        Front above{real(0), real(0), real(0)};
        Front below{Factor ? terms[0] : real(0), real(1), Neg(forces[0])};
        for (std::size_t low = 0, high = count - 1; low < middle; ++low, --high) {
            eliminate(below, low, low + 1, forces[low + 1]);
            if (high > middle)
                eliminate(above, high, high, Neg(forces[high]));
        }
        if constexpr (Factor)
            inversePivots[middle] =
                real(1) / MulAdd(below.floorTimesLink, below.inversePivot,
                                 MulAdd(above.floorTimesLink, above.inversePivot, diagonal[middle]));
        Real lower = x[middle] = (loads[middle] + above.load + below.load) * inversePivots[middle];
        Real upper = lower;
        for (std::size_t low = middle, high = middle + 1; low-- > 0; ++high) {
            x[low] = lower = MulAdd(carries[low], lower, x[low]);
            if (high < count)
                x[high] = upper = MulAdd(carries[high], upper, x[high]);
        }
    }

    /// Into L D L'. The diagonal's place in each row is left unused.
    HWY_NOINLINE void factorProfile(const Real* diagonal, const Real* terms) {
        const std::uint32_t* const first = m_assembly.firstColumn.data();
        Real* const inversePivots = m_inversePivots.data();
        std::size_t entry = 0;
        for (std::size_t row = 0; row < m_inversePivots.size(); ++row) {
            Real* const own = m_factors.data() + entry;
            const std::size_t width = row - first[row];
            for (std::size_t k = 0; k <= width; ++k)
                own[k] = weightedSum(m_assembly.entries, entry++, terms);
            const Real* otherEnd = own; // Goes back to the end of the row of the first column.
            for (std::size_t column = row; column-- > first[row] + 1;)
                otherEnd -= column - first[column] + 1;
            for (std::size_t k = 1; k < width; ++k) {
                const std::size_t column = first[row] + k;
                otherEnd += column - first[column] + 1;
                Real sum = own[k];
                for (std::size_t back = std::min<std::size_t>(k, column - first[column]); back > 0; --back)
                    sum = NegMulAdd(own[k - back], *(otherEnd - 1 - back), sum);
                own[k] = sum;
            }
            Real pivot = own[width] + diagonal[row];
            for (std::size_t k = 0; k < width; ++k) {
                const Real multiplier = own[k] * inversePivots[first[row] + k];
                pivot = NegMulAdd(own[k], multiplier, pivot);
                own[k] = multiplier;
            }
            inversePivots[row] = real(1) / pivot;
        }
    }

    /// Each row waits for its neighbour, whose value therefore stays in a register.
    HWY_NOINLINE void solveProfile(const Real* loads, const Real* forces, Real* x) {
        const std::uint32_t* const first = m_assembly.firstColumn.data();
        const Real* const inversePivots = m_inversePivots.data();
        const std::size_t count = m_inversePivots.size();
        for (std::size_t row = 0; row < count; ++row)
            x[row] = loads[row] - weightedSum(m_assembly.forces, row, forces);
        const Real* factor = m_factors.data() + 1;
        Real neighbour = x[0];
        for (std::size_t row = 1; row < count; ++row, factor += 2) {
            Real sum = x[row];
            for (std::size_t column = first[row]; column + 1 < row; ++column)
                sum = NegMulAdd(*factor++, x[column], sum);
            x[row] = neighbour = NegMulAdd(*factor, neighbour, sum);
        }
        for (std::size_t row = 0; row < count; ++row)
            x[row] = x[row] * inversePivots[row];
        Real own = x[count - 1];
        for (std::size_t row = count; row-- > 1;) {
            factor -= 2;
            neighbour = NegMulAdd(*factor, own, x[row - 1]);
            for (std::size_t column = row - 1; column-- > first[row];)
                x[column] = NegMulAdd(*--factor, own, x[column]);
            x[row - 1] = own = neighbour;
        }
    }

    const Assembly& m_assembly;
    LaneArray<Real> m_inversePivots;
    LaneArray<Real> m_factors;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
