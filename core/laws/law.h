#pragma once

#include "core/laws/backbone.h"

#include <span>
#include <variant>

// The table of hysteresis rules. A rule is one file, core/laws/NAME_law.cpp.
namespace dashpot {

/// All the springs of one rule, in all SIMD lanes. Each array holds one vector of lanes per entry.
struct LawBlock {
    struct Spring {
        std::size_t index = 0; ///< In the four arrays below.
        Backbone backbone;
    };
    std::span<const Spring> springs;
    double* state = nullptr;       ///< LawKernels::stateSize entries per spring, in the order of `springs`.
    const double* drift = nullptr; ///< Before the move.
    const double* increment = nullptr;
    double* force = nullptr;
    double* tangent = nullptr;
};

struct LawKernels {
    std::size_t stateSize = 0;
    void (*start)(const LawBlock&) = nullptr; ///< Sets the state at rest.
    /// Moves each spring straight from `drift` by `increment`, updates its state, and sets `force` and `tangent`.
    void (*move)(const LawBlock&) = nullptr;
    /// The recoverable and the dissipated energy at `drift`, indexed as `force` is.
    void (*energy)(const LawBlock&, double* stored, double* dissipated) = nullptr;
};

/// An OpenSees uniaxial material: its name, and the arguments after its tag. Words such as "-strain" stay text.
struct OpenSeesMaterial {
    std::string name;
    std::vector<std::variant<double, std::string>> arguments;
    std::string caveat; ///< How it differs from the rule, as a sentence. Empty where it is the same.
};

struct Law {
    std::string key;                  ///< The value of "hysteresis" in a project file.
    std::string (*label)() = nullptr; ///< In the user's language.
    bool takesSlip = false;
    bool takesStrengthLoss = false;
    std::optional<double> unloadingExponent; ///< The default. Absent: the rule has none.
    LawKernels (*lanes)() = nullptr;         ///< For the processor's best SIMD target.
    LawKernels (*oneLane)() = nullptr;
    /// For a backbone that yields and does not slip.
    OpenSeesMaterial (*openSees)(const Backbone&) = nullptr;
};

[[nodiscard]] std::vector<Law> listedLaws();
/// listedLaws(), made once.
[[nodiscard]] const std::vector<Law>& laws();

/// Throws InputError at `place`, listing the rules there are.
[[nodiscard]] const Law& lawNamed(const std::string& key, const std::string& place = {});

} // namespace dashpot
