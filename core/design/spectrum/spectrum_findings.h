#pragma once

#include <string>
#include <vector>

namespace dashpot {

/// DesignResult::details of the spectrum method: why the dampers went where they did. All is at the answer, and under
/// the hazard that governs.
struct SpectrumFindings {
    std::string hazard;
    std::string dampingRule;           ///< How that hazard's spectrum depends on damping.
    std::vector<double> period;        ///< s, by mode.
    std::vector<double> dampingBefore; ///< By mode: inherent, and the base layout's.
    std::vector<double> dampingAfter;  ///< By mode, with the added dampers.

    /// [mode][story], in m: the mode's signed peak of the goal's quantity (a displacement, else a drift) at 5% damping.
    /// It shows which mode drives a story.
    std::vector<std::vector<double>> alpha;
    /// [mode][story]: dh_mode / dh_story, with h_story = c / (2 sqrt(k m)). It shows which story damps a mode.
    std::vector<std::vector<double>> gamma;
    /// By story: how much c elsewhere one more unit of c here would replace. It is 1 where the damper is between its
    /// bounds, above 1 where its bound (or a lock) holds it back, and below 1 where none is worth placing. Zeros where
    /// no damper is needed; empty where the goal is out of reach.
    std::vector<double> worth;
    /// By story: the share by which the governing response falls for each N s/m added there.
    std::vector<double> relief;
};

} // namespace dashpot
