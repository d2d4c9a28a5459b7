#include "core/analysis/linear/spectrum_response.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/stack_model.h"
#include "core/analysis/linear/story_list.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

namespace dashpot {
namespace {

/// The spectrum method for one model and hazard, at any modal damping.
class ModalCombiner {
public:
    ModalCombiner(const ModalModel& model, const PreparedHazard& hazard, Combination combination, const Task& task)
        : m_model(model), m_hazard(hazard), m_combination(combination), m_task(task), m_periods(periodsOf(model)),
          m_spectrum(hazard.designSpectrum(m_periods, task.quiet())) {}

    void setDampers(const std::vector<Damper>& plain) {
        m_task.throwIfStopped();
        m_ratios = dampingRatios(m_model, linearDampers(plain, m_model.omega[0]));
        m_sd = m_combination == Combination::Srss ? exactSd() : modalSd(m_model, m_spectrum, m_ratios);
        if (m_combination == Combination::Cqc)
            m_correlation = modalCorrelation(m_model.omega, m_ratios);
    }

    [[nodiscard]] std::vector<double> peaks(const std::vector<Gauge>& gauges) const {
        const Eigen::MatrixXd modal = modalPeaks(m_model, gauges, m_sd);
        if (m_combination != Combination::Cqc)
            return toList(modal.rowwise().norm());
        const Eigen::MatrixXd correlated = modal * m_correlation;
        return toList(correlated.cwiseProduct(modal).rowwise().sum().cwiseMax(0).cwiseSqrt());
    }

    [[nodiscard]] SpectrumResponse response() const {
        const std::size_t stories = m_periods.size();
        return {.peaks = {.displacement = peaks(displacementGauges(stories)), .drift = peaks(driftGauges(stories))},
                .modalDamping = toList(m_ratios),
                .modalSd = toList(m_sd),
                .warnings = m_spectrum.warnings()};
    }

private:
    [[nodiscard]] Eigen::VectorXd exactSd() const {
        std::vector<Oscillator> oscillators;
        for (Eigen::Index s = 0; s < m_ratios.size(); ++s)
            oscillators.push_back({m_periods[s], m_ratios[s]});
        return toEigen(m_hazard.sd(oscillators, m_task.quiet()));
    }

    const ModalModel& m_model;
    const PreparedHazard& m_hazard;
    Combination m_combination;
    const Task& m_task;
    std::vector<double> m_periods;
    DesignSpectrum m_spectrum;
    Eigen::VectorXd m_ratios;
    Eigen::VectorXd m_sd;
    Eigen::MatrixXd m_correlation;
};

struct YieldedStories {
    std::vector<std::size_t> stories;
    double most = 1;

    void add(std::size_t story, double ductility) {
        if (ductility > 1)
            stories.push_back(story);
        most = std::max(most, ductility);
    }
};

} // namespace

SpectrumResponse spectrumResponse(const Building& building, const std::vector<Damper>& dampers,
                                  const PreparedHazard& hazard, Combination combination, const Task& task) {
    const std::shared_ptr<const ModalModel> model = stackModalModel(building);
    validate(Layout{"dampers", dampers}, building.stories.size());
    ModalCombiner combiner(*model, hazard, combination, task);
    const DamperDrifts drifts = [&](const std::vector<Damper>& plain) {
        combiner.setDampers(plain);
        return combiner.peaks(strokeGauges(plain));
    };
    const double tolerance = combination == Combination::Srss ? 1e-4 : 1e-9; // A record's Sd is good to 1e-5.
    EquivalentDampers equivalent = equivalentDampers(dampers, model->omega[0], drifts, tolerance);
    combiner.setDampers(equivalent.dampers);
    SpectrumResponse response = combiner.response();
    response.equivalentDampers = std::move(equivalent.dampers);
    response.warnings.insert(response.warnings.end(), equivalent.warnings.begin(), equivalent.warnings.end());
    return response;
}

std::vector<std::string> yieldWarnings(const Building& building, const std::vector<double>& drift) {
    YieldedStories frames;
    YieldedStories dampers;
    for (std::size_t i = 0; i < drift.size(); ++i) {
        const Story& story = building.stories.at(i);
        if (story.yieldForce)
            frames.add(i, drift[i] * story.stiffness / *story.yieldForce);
        if (story.hystereticDamper)
            dampers.add(i, drift[i] * story.hystereticDamper->stiffness / story.hystereticDamper->yieldForce);
    }
    std::vector<std::string> warnings;
    if (maxDriftRatio(building, drift) > collapseDriftRatio)
        warnings.push_back(sentence("Story {} passes a drift ratio of {:g}, which with P-delta on would be a collapse.",
                                    storyOfMaxDriftRatio(building, drift) + 1, collapseDriftRatio));
    if (!frames.stories.empty())
        warnings.push_back(sentence("The frame yields in {} (up to {:.2f} times the yield drift), but this estimate is "
                                    "elastic and may be unsafe: check it in time history.",
                                    storyListText(frames.stories), frames.most));
    if (!dampers.stories.empty())
        warnings.push_back(sentence("The hysteretic dampers yield in {}, but this estimate keeps their initial "
                                    "stiffness and gives them no damping: check it in time history.",
                                    storyListText(dampers.stories)));
    return warnings;
}

std::vector<std::string> dampingWarnings(const Building& building, const std::vector<Damper>& dampers) {
    const std::shared_ptr<const ModalModel> model = stackModalModel(building);
    validate(Layout{"dampers", dampers}, building.stories.size());
    return dampingWarnings(*model, linearDampers(dampers, model->omega[0]));
}

} // namespace dashpot
