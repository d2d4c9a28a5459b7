#include "core/motion/suite_scaling.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/detail/spectrum_fitter.h"
#include "core/motion/oscillator/oscillator_history.h"
#include "core/numerics/parallel.h"

#include <cmath>

namespace dashpot {
namespace {

std::vector<double> memberSa(const HazardMotion& member, std::span<const double> periods, PairSpectrum pairs,
                             const Task& task) {
    if (member.y && pairs == PairSpectrum::MaximumDirection)
        return maximumDirectionSa(*member.motion, *member.y, periods, task);
    std::vector<double> sa = responseSpectrum(*member.motion, periods, 0.05, task).sa;
    if (!member.y || pairs == PairSpectrum::FirstComponent)
        return sa;
    const std::vector<double> second = responseSpectrum(*member.y, periods, 0.05, task).sa;
    for (std::size_t i = 0; i < sa.size(); ++i)
        sa[i] = pairs == PairSpectrum::Srss ? std::hypot(sa[i], second[i]) : (sa[i] + second[i]) / 2;
    return sa;
}

/// A record fitted to the target on its own.
struct SuiteCandidate {
    Hazard hazard;
    std::size_t place = 0;
    double factor = 1;         ///< In all.
    std::vector<double> ratio; ///< Of its Sa to the target's.
    double pgaRatio = 0;
    double shapeError = 0; ///< The root mean square of ln(ratio).
};

double roundedUp(double value) {
    const double perUnit = std::pow(10.0, 3 - std::floor(std::log10(value)));
    return std::ceil(value * perUnit) / perUnit;
}

class SuiteScaler {
public:
    SuiteScaler(const Project& project, const SuiteRequest& request, HazardCache& cache, const Task& task)
        : m_project(project), m_request(request), m_cache(cache), m_task(task),
          m_target(cache.prepare(project, hazardNamed(project, request.target), task)),
          m_periods(suitePeriods(request.rule.periods)) {
        if (!m_target->hazard().isSpectrum())
            throw InputError(sentence("hazard \"{}\"", request.target),
                             sentence("the target must be a code or an imported spectrum"), "target");
    }

    [[nodiscard]] std::vector<Hazard> scale() const {
        const bool selects = m_request.selection.count > 0;
        std::vector<SuiteCandidate> suite;
        for (const Hazard& record : m_request.records) {
            suite.push_back(candidate(record, suite.size(), m_request.spectral && !selects));
            m_task.progress(static_cast<double>(suite.size()) / static_cast<double>(m_request.records.size()));
        }
        if (selects)
            suite = select(std::move(suite));
        if (selects && m_request.spectral)
            for (SuiteCandidate& member : suite)
                member = candidate(member.hazard, member.place, true);
        const double common = commonFactor(suite);
        std::vector<Hazard> scaled;
        for (SuiteCandidate& member : suite) {
            member.hazard.scale = m_request.rule.pgv ? 1 : roundedUp(member.hazard.scale * common);
            scaled.push_back(std::move(member.hazard));
        }
        return scaled;
    }

private:
    [[nodiscard]] SuiteCandidate candidate(Hazard hazard, std::size_t place, bool spectral) const {
        const SuiteRule& rule = m_request.rule;
        auto* record = std::get_if<RecordHazard>(&hazard.source);
        if (!record)
            throw InputError(sentence("hazard \"{}\"", hazard.name), sentence("only records are scaled as a suite"));
        hazard.scale = 1;
        record->pga.reset();
        record->pgv = rule.pgv;
        record->match.reset();
        if (!rule.pgv) {
            const PeriodRange covered = m_target->periods();
            record->match = {m_request.target, std::clamp(rule.periods.from, covered.from, covered.to),
                             std::clamp(rule.periods.to, covered.from, covered.to), spectral};
        }
        const auto prepared = m_cache.prepare(m_project, hazard, m_task.quiet());
        const SuiteSpectra spectra =
            suiteSpectra(prepared->motions(m_task.quiet()).motions, *m_target, m_periods, rule.pairs, m_task.quiet());
        const auto count = static_cast<double>(m_periods.size());
        double meanLog = 0;
        for (std::size_t i = 0; i < m_periods.size(); ++i)
            meanLog += std::log(spectra.mean[i] / spectra.target[i]) / count;
        // The match has fitted the first record alone, where the rule looks at the pair.
        if (!rule.pgv && record->y && rule.pairs != PairSpectrum::FirstComponent)
            hazard.scale = std::exp(-meanLog);
        SuiteCandidate made{hazard, place, prepared->scaleFactor() * hazard.scale};
        made.pgaRatio = hazard.scale * spectra.meanPga / spectra.targetPga;
        for (std::size_t i = 0; i < m_periods.size(); ++i) {
            made.ratio.push_back(hazard.scale * spectra.mean[i] / spectra.target[i]);
            made.shapeError += std::pow(std::log(made.ratio.back()), 2) / count;
        }
        made.shapeError = std::sqrt(made.shapeError);
        return made;
    }

    [[nodiscard]] double commonFactor(std::span<const SuiteCandidate> suite) const {
        if (m_request.rule.pgv)
            return 1;
        const auto count = static_cast<double>(suite.size());
        std::vector<double> mean(m_periods.size());
        double pgaRatio = 0;
        for (const SuiteCandidate& member : suite) {
            pgaRatio += member.pgaRatio / count;
            for (std::size_t i = 0; i < mean.size(); ++i)
                mean[i] += member.ratio[i] / count;
        }
        const double bySpectrum = m_request.rule.leastRatio / *std::min_element(mean.begin(), mean.end());
        return (1 + 1e-9) * (m_request.rule.reachPga ? std::max(bySpectrum, 1 / pgaRatio) : bySpectrum);
    }

    /// Takes the best, and while the common factor puts one of them out of range, drops the one that is furthest out.
    [[nodiscard]] std::vector<SuiteCandidate> select(std::vector<SuiteCandidate> candidates) const {
        const SuiteSelection& wanted = m_request.selection;
        std::stable_sort(candidates.begin(), candidates.end(),
                         [](const auto& a, const auto& b) { return a.shapeError < b.shapeError; });
        while (candidates.size() >= wanted.count) {
            const auto end = candidates.begin() + static_cast<std::ptrdiff_t>(wanted.count);
            const double common = commonFactor({candidates.begin(), end});
            const auto excess = [&](const SuiteCandidate& one) {
                return std::max(1.001 * common * one.factor / wanted.mostFactor,
                                wanted.leastFactor / (common * one.factor));
            };
            const auto furthest = std::max_element(candidates.begin(), end,
                                                   [&](const auto& a, const auto& b) { return excess(a) < excess(b); });
            if (excess(*furthest) <= 1) {
                candidates.erase(end, candidates.end());
                std::sort(candidates.begin(), candidates.end(),
                          [](const auto& a, const auto& b) { return a.place < b.place; });
                return candidates;
            }
            candidates.erase(furthest);
        }
        throw InputError(sentence("suite"),
                         sentence("fewer than {} of the {} records reach the target with a scale factor from {:g} to "
                                  "{:g}: widen that range, select fewer, or add records",
                                  wanted.count, m_request.records.size(), wanted.leastFactor, wanted.mostFactor),
                         "count");
    }

    const Project& m_project;
    const SuiteRequest& m_request;
    HazardCache& m_cache;
    const Task& m_task;
    std::shared_ptr<const PreparedHazard> m_target;
    std::vector<double> m_periods;
};

} // namespace

std::vector<double> suitePeriods(const PeriodRange& range) {
    requireBetween(range.from, 0.01, 100, sentence("suite"), "from_period");
    requireBetween(range.to, 0.01, 100, sentence("suite"), "to_period");
    if (!(range.from < range.to))
        throw InputError(sentence("suite"), sentence("the fitted period range must end above its start"), "to_period");
    return periodsBySpacing(range.from, range.to, 0.01);
}

std::vector<HazardMotion> suiteMotions(const Project& project, std::span<const Hazard> hazards, PairSpectrum pairs,
                                       HazardCache& cache, const Task& task) {
    std::vector<HazardMotion> motions;
    for (const Hazard& hazard : hazards) {
        const auto prepared = cache.prepare(project, hazard, task.quiet());
        const MotionSet& set =
            pairs == PairSpectrum::FirstComponent ? prepared->motions(task.quiet()) : prepared->pairs(task.quiet());
        motions.insert(motions.end(), set.motions.begin(), set.motions.end());
    }
    return motions;
}

SuiteSpectra suiteSpectra(std::span<const HazardMotion> motions, const PreparedHazard& target,
                          std::vector<double> periods, PairSpectrum pairs, const Task& task) {
    SuiteSpectra spectra{.periods = std::move(periods), .leastRatio = std::numeric_limits<double>::infinity()};
    spectra.target = target.spectrum(spectra.periods, 0.05, task).sa;
    spectra.targetPga = target.spectrum(std::array{0.0}, 0.05, task).sa.front();
    spectra.members.resize(motions.size());
    parallelFor(motions.size(),
                [&](std::size_t k) { spectra.members[k] = memberSa(motions[k], spectra.periods, pairs, task); });
    const auto count = static_cast<double>(motions.size());
    for (const HazardMotion& member : motions) {
        const bool both = member.y && pairs != PairSpectrum::FirstComponent;
        spectra.meanPga += (pga(*member.motion) + pga(both ? *member.y : *member.motion)) / (2 * count);
    }
    spectra.mean.resize(spectra.periods.size());
    for (std::size_t i = 0; i < spectra.periods.size(); ++i) {
        if (!(spectra.target[i] > 0))
            throw InputError(sentence("hazard \"{}\"", target.hazard().name),
                             sentence("the spectrum is 0 at {:.3g} s, which no motion can fit", spectra.periods[i]),
                             "points");
        for (const std::vector<double>& sa : spectra.members)
            spectra.mean[i] += sa[i] / count;
        if (const double ratio = spectra.mean[i] / spectra.target[i]; ratio < spectra.leastRatio) {
            spectra.leastRatio = ratio;
            spectra.leastPeriod = spectra.periods[i];
        }
    }
    return spectra;
}

std::string pairSpectrumText(PairSpectrum pairs) {
    if (pairs == PairSpectrum::Srss)
        return sentence("mean SRSS spectrum");
    return pairs == PairSpectrum::MaximumDirection ? sentence("mean maximum-direction spectrum")
                                                   : sentence("mean spectrum");
}

std::string suiteSummary(const SuiteSpectra& spectra, const SuiteRule& rule, const std::string& target) {
    return sentence(
        "From {:g} to {:g} s, the {} of {} records is at least {:.1f}% of \"{}\". The minimum is at {:.3g} s.",
        rule.periods.from, rule.periods.to, pairSpectrumText(rule.pairs), spectra.members.size(),
        std::floor(1000 * spectra.leastRatio) / 10, target, spectra.leastPeriod);
}

std::vector<Hazard> scaledSuite(const Project& project, const SuiteRequest& request, HazardCache& cache,
                                const Task& task) {
    const std::string place = sentence("suite");
    if (request.records.empty())
        throw InputError(place, sentence("there are no records to scale"), "records");
    if (request.selection.count > request.records.size())
        throw InputError(
            place, sentence("{} records cannot be selected from {}", request.selection.count, request.records.size()),
            "count");
    if (request.spectral && request.rule.pgv)
        throw InputError(place, sentence("records that are scaled to a PGV are not matched spectrally"), "spectral");
    requireBetween(request.rule.leastRatio, 0.1, 10, place, "ratio");
    requirePositive(request.selection.leastFactor, place, "min_factor");
    requireBetween(request.selection.mostFactor, request.selection.leastFactor, 1e9, place, "max_factor");
    return SuiteScaler(project, request, cache, task).scale();
}

} // namespace dashpot
