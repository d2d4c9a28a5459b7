#include "core/analysis/linear/spectrum_response.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/equivalent_model.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/story_list.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

namespace dashpot {
namespace {

/// The spectrum method for one hazard, on any model.
class ModalCombiner {
public:
    ModalCombiner(const PreparedHazard& hazard, Combination combination, const Task& task)
        : m_hazard(hazard), m_combination(combination), m_task(task) {}

    void setModel(const LayoutModel& model) {
        m_task.throwIfStopped();
        if (model.modal != m_model)
            setModes(model);
        m_ratios = dampingRatios(*m_model, model.dashpots);
        m_sd = m_combination == Combination::Srss ? toEigen(m_hazard.sd(oscillators(m_ratios), m_task.quiet()))
                                                  : modalSd(*m_model, m_spectrum, m_ratios);
        m_amplitudes = {m_model->beta.cwiseProduct(m_sd)};
        if (model.structure->isPlan()) {
            m_sdY = sdAlongY();
            m_amplitudes.emplace_back(m_model->betaY.cwiseProduct(m_sdY));
        }
        m_correlation = m_combination == Combination::Cqc || model.hasCloseModes()
                            ? modalCorrelation(m_model->omega, m_ratios)
                            : Eigen::MatrixXd();
    }

    [[nodiscard]] std::vector<double> peaks(const std::vector<Gauge>& gauges) const {
        const Eigen::MatrixXd readings = modalReadings(*m_model, gauges);
        Eigen::VectorXd squares = Eigen::VectorXd::Zero(readings.rows());
        for (const Eigen::VectorXd& amplitude : m_amplitudes) {
            const Eigen::MatrixXd modal = readings * amplitude.asDiagonal();
            if (m_correlation.size() == 0)
                squares += modal.rowwise().squaredNorm();
            else
                squares += (modal * m_correlation).cwiseProduct(modal).rowwise().sum().cwiseMax(0);
        }
        return toList(squares.cwiseSqrt());
    }

    [[nodiscard]] SpectrumResponse response(const Structure& structure) const {
        return {.peaks = linearEnvelope(structure, [this](const std::vector<Gauge>& gauges) { return peaks(gauges); }),
                .modalDamping = toList(m_ratios),
                .modalSd = toList(m_sd),
                .warnings = m_spectrum.warnings(),
                .period = m_periods,
                .usesCqc = m_correlation.size() > 0,
                .modalSdY = toList(m_sdY),
                .model = m_model};
    }

private:
    void setModes(const LayoutModel& model) {
        m_model = model.modal;
        m_periods = periodsOf(*m_model);
        m_spectrum = m_hazard.designSpectrum(m_periods, m_task.quiet());
        if (model.structure->isPlan() && !m_hazard.hazard().isSpectrum())
            m_recordY = m_hazard.motions(m_task.quiet()).motions.front().y;
        if (m_recordY && m_combination != Combination::Srss)
            m_fivePercentY = toEigen(responseSpectrum(*m_recordY, m_periods, 0.05, m_task.quiet()).sd);
    }

    [[nodiscard]] std::vector<Oscillator> oscillators(const Eigen::VectorXd& ratios) const {
        std::vector<Oscillator> all;
        for (Eigen::Index s = 0; s < ratios.size(); ++s)
            all.push_back({m_periods[s], ratios[s]});
        return all;
    }

    /// A spectrum acts along both directions, and a record along y only if it has a second record.
    [[nodiscard]] Eigen::VectorXd sdAlongY() const {
        if (m_hazard.hazard().isSpectrum())
            return m_sd;
        if (!m_recordY)
            return Eigen::VectorXd::Zero(m_sd.size());
        if (m_combination == Combination::Srss)
            return toEigen(peakDisplacements(*m_recordY, oscillators(m_ratios), m_task.quiet()));
        Eigen::VectorXd sd = m_fivePercentY;
        for (Eigen::Index s = 0; s < sd.size(); ++s)
            if (const double uncorrected = m_spectrum.sa(s, 0.05).value; uncorrected > 0)
                sd[s] *= m_spectrum.sa(s, m_ratios[s]).value / uncorrected;
        return sd;
    }

    const PreparedHazard& m_hazard;
    Combination m_combination;
    const Task& m_task;
    std::shared_ptr<const ModalModel> m_model;
    std::vector<double> m_periods;
    DesignSpectrum m_spectrum;
    std::shared_ptr<const GroundMotion> m_recordY;
    Eigen::VectorXd m_fivePercentY;
    Eigen::VectorXd m_ratios;
    Eigen::VectorXd m_sd;
    Eigen::VectorXd m_sdY;
    std::vector<Eigen::VectorXd> m_amplitudes; ///< By direction: beta Sd of each mode.
    Eigen::MatrixXd m_correlation;             ///< Empty for SRSS.
};

struct YieldedStories {
    std::vector<std::size_t> stories;
    double most = 1;

    void add(std::size_t story, double ductility) {
        if (ductility > 1 && (stories.empty() || stories.back() != story))
            stories.push_back(story);
        most = std::max(most, ductility);
    }
};

} // namespace

SpectrumResponse spectrumResponse(const Building& building, const std::vector<Damper>& dampers,
                                  const PreparedHazard& hazard, Combination combination, const Task& task) {
    ModalCombiner combiner(hazard, combination, task);
    const LinearAnalysis analyse = [&](const LayoutModel& model, const std::vector<Gauge>& gauges) {
        combiner.setModel(model);
        return combiner.peaks(gauges);
    };
    const double tolerance = combination == Combination::Srss ? 1e-4 : 1e-9; // A record's Sd is good to 1e-5.
    EquivalentModel equivalent = equivalentModel(building, dampers, analyse, tolerance);
    combiner.setModel(equivalent.model);
    SpectrumResponse response = combiner.response(*equivalent.model.structure);
    response.equivalentDampers = std::move(equivalent.dampers);
    response.warnings.insert(response.warnings.end(), equivalent.warnings.begin(), equivalent.warnings.end());
    if (building.isPlan())
        response.warnings.push_back(
            sentence("In a plan model the modes are combined by CQC, and the two directions by SRSS."));
    else if (equivalent.model.hasCloseModes())
        response.warnings.push_back(
            sentence("Tuned devices split a mode into two closely spaced modes, so the modes are combined by CQC. The "
                     "estimate is approximate: check it by time-history analysis."));
    return response;
}

std::vector<std::string> yieldWarnings(const Building& building, const std::vector<double>& drift) {
    return estimateWarnings(building, {.drift = drift});
}

std::vector<std::string> estimateWarnings(const Building& building, const Envelope& peaks) {
    YieldedStories frames;
    YieldedStories dampers;
    for (std::size_t i = 0; i < peaks.drift.size(); ++i) {
        for (std::size_t line = 0; line < building.lineCount(); ++line) {
            const Envelope& own = peaks.lines.empty() ? peaks : peaks.lines.at(line);
            const double drift = own.shearDrift.empty() ? own.drift[i] : own.shearDrift[i];
            const std::optional<StoryLaw> law = lawAt(building, i, line);
            if (law && law->yieldForce && !building.stories[i].isolator)
                frames.add(i, drift / backboneOf(*law).yieldDrift);
            if (law && law->hystereticDamper)
                dampers.add(i, drift * law->hystereticDamper->stiffness / law->hystereticDamper->yieldForce);
        }
    }
    const bool secant = estimatesFollowYielding(building);
    std::vector<std::string> warnings;
    if (maxDriftRatio(building, peaks.drift) > collapseDriftRatio)
        warnings.push_back(
            sentence("Story {} exceeds a drift ratio of {:g}, which would be a collapse if P-delta were included.",
                     storyOfMaxDriftRatio(building, peaks.drift) + 1, collapseDriftRatio));
    if (!frames.stories.empty() && secant)
        warnings.push_back(sentence("The frame yields in {} (up to {:.2f} times the yield drift), which an equivalent "
                                    "linear estimate represents only approximately: check it by time-history analysis.",
                                    storyListText(frames.stories), frames.most));
    if (!frames.stories.empty() && !secant)
        warnings.push_back(sentence("The frame yields in {} (up to {:.2f} times the yield drift), but this estimate is "
                                    "elastic and may be unconservative: check it by time-history analysis.",
                                    storyListText(frames.stories), frames.most));
    if (!dampers.stories.empty() && !secant)
        warnings.push_back(sentence("The hysteretic dampers yield in {}, but this estimate uses their initial "
                                    "stiffness and neglects their damping: check it by time-history analysis.",
                                    storyListText(dampers.stories)));
    return warnings;
}

std::vector<std::string> dampingWarnings(const Building& building, const std::vector<Damper>& dampers) {
    const LayoutModel model = layoutModel(building, dampers);
    if (!building.bendsOrRocks())
        return dampingWarnings(*model.modal, model.dashpots);
    return dampingWarnings(withStaticShapes(model), model.dashpots);
}

} // namespace dashpot
