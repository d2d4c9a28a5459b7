#pragma once

#include "core/analysis/history/engine/device_slots.h"
#include "core/structure/structure.h"

#include <cstdint>

// How the structure and the devices of one vector of runs are connected. The values in the lanes are set elsewhere.
namespace dashpot::engine {

struct SparseRows {
    struct Term {
        std::uint32_t index = 0;
        double weight = 0;
    };
    std::vector<std::uint32_t> starts{0};
    std::vector<Term> terms;

    void addRow(const std::vector<Term>& row);
    [[nodiscard]] std::size_t size() const { return starts.size() - 1; }
    [[nodiscard]] std::span<const Term> row(std::size_t i) const {
        return {terms.data() + starts[i], terms.data() + starts[i + 1]};
    }
};

/// The structure's freedoms and links, and those that the devices add. Links keep the structure's numbers. Freedoms
/// are numbered in the order of elimination.
struct Assembly {
    static constexpr std::size_t none = DeviceSlots::none;

    struct Device {
        DeviceSlot slot;
        std::size_t line = 0;
        std::size_t body = 0;       ///< The link of its spring and dashpot.
        std::size_t support = none; ///< The link of its support.
        std::size_t freedom = none; ///< Its own.
    };

    /// The share of a link's stiffness k that a step h takes implicitly is  max(k / 12, most × k - mass / h²).
    /// A twelfth (Numerov's rule) makes elastic periods exact to the fourth order, and at a quarter any step is stable.
    /// A freedom without mass needs more than a quarter, or its error would alternate from step to step for ever.
    struct ImplicitShare {
        double most = 0.3;
        double mass = 0;
    };

    std::vector<std::size_t> position; ///< Of each of the structure's freedoms.
    std::size_t freedomCount = 0;
    SparseRows links;         ///< Over the freedoms.
    SparseRows displacements; ///< Of each bay, over the freedoms.
    std::vector<ImplicitShare> shares;
    std::vector<Device> devices;
    std::vector<std::vector<std::size_t>> deviceOf; ///< [run][damper], or `none` for a plain dashpot in one bay.
    bool chain = false;

    // Unless it is a chain: the profile of the matrix, whose rows are stored from their first entry to the diagonal.
    SparseRows forces; ///< On each freedom, over the links.
    std::vector<std::uint32_t> firstColumn;
    SparseRows entries; ///< Over the links.
};

[[nodiscard]] Assembly assemble(const Structure& structure, std::span<Run* const> runs);

/// Whether the structure with these devices has a tridiagonal matrix.
[[nodiscard]] bool staysAChain(const Structure& structure, const std::vector<Damper>& dampers);

} // namespace dashpot::engine
