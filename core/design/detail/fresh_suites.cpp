#include "core/design/detail/fresh_suites.h"

#include <limits>
#include <random>

namespace dashpot::detail {

std::size_t largestSuite(const DesignProblem& problem) {
    std::size_t most = 0;
    for (const DesignProblem::Level& level : problem.levels())
        for (const Hazard* hazard : level.hazards)
            most = std::max(most, hazard->isSpectrum() ? hazard->synthesis.motions : 0);
    return most;
}

FreshSuites::FreshSuites(const DesignProblem& fresh, const std::vector<Damper>& dampers, const Task& task)
    : m_problem(fresh) {
    const std::vector<HistoryResult> results = fresh.simulate(fresh.trials(dampers), {fresh.detail()}, task);
    m_byRun = fresh.utilisation(results.data());
    for (std::size_t r = 0; r < results.size(); ++r) {
        const DesignProblem::Run& run = fresh.runs()[r];
        const DesignProblem::Level& level = fresh.levels()[run.level];
        if (results[r].collapsed)
            m_byRun.col(r).segment(level.firstCheck, level.limits.rows()).fill(std::numeric_limits<double>::infinity());
        m_runs[{run.level, run.situation, run.hazard}].push_back(static_cast<Eigen::Index>(r));
        if (const Hazard& hazard = *level.hazards[run.hazard]; hazard.isSpectrum())
            m_spectra[hazard.name] = {hazard.synthesis.motions, run.draw + 1};
    }
}

Eigen::VectorXd FreshSuites::under(const std::map<std::string, std::vector<std::size_t>>& draws) const {
    Eigen::VectorXd worst = Eigen::VectorXd::Zero(m_byRun.rows());
    const std::vector<std::size_t> ofRecord{0};
    for (std::size_t l = 0; l < m_problem.levels().size(); ++l) {
        const DesignProblem::Level& level = m_problem.levels()[l];
        for (std::size_t situation = 0; situation < m_problem.situations().size(); ++situation) {
            std::vector<Eigen::Index> runs;
            for (std::size_t h = 0; h < level.hazards.size(); ++h)
                for (const std::size_t draw :
                     level.hazards[h]->isSpectrum() ? draws.at(level.hazards[h]->name) : ofRecord)
                    runs.push_back(m_runs.at({l, situation, h}).at(draw));
            const Eigen::MatrixXd own = m_byRun(Eigen::all, runs);
            if (level.takesMean)
                worst = worst.cwiseMax(own.rowwise().mean());
            else
                worst = worst.cwiseMax(own.rowwise().maxCoeff());
        }
    }
    return worst;
}

Eigen::VectorXd FreshSuites::suite(std::size_t index) const {
    std::map<std::string, std::vector<std::size_t>> draws;
    for (const auto& [name, spectrum] : m_spectra)
        for (std::size_t k = 0; k < spectrum.suite; ++k)
            draws[name].push_back(index * spectrum.suite + k);
    return under(draws);
}

Eigen::MatrixXd FreshSuites::resampled(Eigen::Index suites) const {
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): a project must always give the same answer.
    Eigen::MatrixXd all(m_byRun.rows(), suites);
    for (Eigen::Index s = 0; s < suites; ++s) {
        std::map<std::string, std::vector<std::size_t>> draws;
        for (const auto& [name, spectrum] : m_spectra)
            for (std::size_t k = 0; k < spectrum.suite; ++k)
                draws[name].push_back(random() % spectrum.pool);
        all.col(s) = under(draws);
    }
    return all;
}

} // namespace dashpot::detail
