#pragma once

#include "core/design/design_problem.h"

namespace dashpot::detail {

/// The pools of freshMotions(). What is reported comes from motions that no search has seen.
enum FreshPool : std::uint8_t { designPool, calibrationPool, reportPool };

/// The number of motions in the largest suite of the goal's spectra. 0 without a spectrum.
[[nodiscard]] std::size_t largestSuite(const DesignProblem& problem);

/// One layout under a pool of fresh motions, from which suites can be drawn.
class FreshSuites {
public:
    /// `fresh` comes from DesignProblem::onFreshMotions(), and must outlive this.
    FreshSuites(const DesignProblem& fresh, const std::vector<Damper>& dampers, const Task& task);

    /// The utilisation by check, under one suite as it was synthesized. Infinite in a level that collapses.
    [[nodiscard]] Eigen::VectorXd suite(std::size_t index) const;
    /// The same for suites drawn at random from the whole pool, one a column. The draws are the same each time.
    [[nodiscard]] Eigen::MatrixXd resampled(Eigen::Index suites) const;

private:
    /// `draws` gives the motions that stand for each spectrum.
    [[nodiscard]] Eigen::VectorXd under(const std::map<std::string, std::vector<std::size_t>>& draws) const;

    const DesignProblem& m_problem;
    Eigen::MatrixXd m_byRun;
    /// By level, situation and hazard: the runs in the order of their draws.
    std::map<std::array<std::size_t, 3>, std::vector<Eigen::Index>> m_runs;
    struct Spectrum {
        std::size_t suite = 0;
        std::size_t pool = 0;
    };
    std::map<std::string, Spectrum> m_spectra; ///< Their numbers of motions.
};

} // namespace dashpot::detail
