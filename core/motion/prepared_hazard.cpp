#include "core/motion/prepared_hazard.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/detail/hazard_source.h"
#include "core/motion/fit_measures.h"
#include "core/motion/processing.h"
#include "core/motion/scale_factor.h"
#include "core/motion/spectral_matching.h"
#include "core/motion/spectrum_points.h"

#include <cmath>

namespace dashpot {

struct PreparedHazard::ScaledMotions {
    ComputedOnce<MotionSet> single;
    ComputedOnce<MotionSet> pairs;
};

namespace {

void requireSpectrumReaches(const Hazard& hazard, double period) {
    const auto* imported = std::get_if<SpectrumHazard>(&hazard.source);
    if (imported && period > imported->points.back().period)
        throw InputError(hazardPlace(hazard),
                         sentence("the spectrum ends at {:g} s, and a period of {:.4g} s is needed: extend it",
                                  imported->points.back().period, period),
                         "points");
}

/// Runs `work`, and gives what it refuses the hazard's name as the place.
template <typename Work>
auto inHazard(const Hazard& hazard, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(hazardPlace(hazard), error.cause(), error.field());
    }
}

void requireSpectrum(const Hazard& hazard) {
    if (hazard.isDoubleImpulse())
        throw InputError(hazardPlace(hazard),
                         sentence("a double impulse has no spectrum and no accelerogram: choose a code, a spectrum or "
                                  "a record"),
                         "hazard");
}

const ImportedFile* importedFileOf(const Hazard& hazard) {
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source))
        return &record->file;
    const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source);
    return spectrum && spectrum->file ? &*spectrum->file : nullptr;
}

/// With the channel and the unit that the user chose, since the file alone does not tell them.
std::string fileText(const ImportedFile& file) {
    const bool plain = file.format.empty() || file.format.starts_with("Plain ");
    std::string text = plain ? file.name : sentence("{} ({})", file.name, file.format);
    for (const auto& [key, value] : file.options)
        if (const auto* number = std::get_if<double>(&value); number && key == "channel")
            text = sentence("{}, channel {:g}", text, *number);
        else if (const auto* unit = std::get_if<std::string>(&value); unit && key == "unit")
            text = sentence("{}, read in {}", text, *unit);
    return text;
}

bool followsOwnCode(const Hazard& hazard) {
    const auto* code = std::get_if<CodeHazard>(&hazard.source);
    return code && (hazard.correction.empty() || hazard.correction == code->code);
}

const DampingCorrection& correctionOf(const Hazard& hazard) {
    return designCode(hazard.correction.empty() ? "jra" : hazard.correction, "correction").correction;
}

/// The least-squares fit of ln Sa at 5% damping, over periods evenly spaced in ln T.
double matchFactor(const GroundMotion& motion, const SpectrumMatch& match, const PreparedHazard& target,
                   const Task& task) {
    const PeriodRange covered = target.periods();
    if (!covered.contains(match.fromPeriod) || !covered.contains(match.toPeriod))
        throw InputError(match.target,
                         sentence("it is to match \"{}\" from {:g} to {:g} s, but that covers only {:g} to {:g} s",
                                  match.target, match.fromPeriod, match.toPeriod, covered.from, covered.to),
                         covered.contains(match.fromPeriod) ? "to_period" : "from_period");
    const std::vector<double> periods = logSpacedPeriods(match.fromPeriod, match.toPeriod, 96);
    const std::vector<double> own = responseSpectrum(motion, periods, 0.05, task).sa;
    const std::vector<double> wanted = target.spectrum(periods, 0.05, task).sa;
    double sum = 0;
    for (std::size_t i = 0; i < periods.size(); ++i)
        sum += std::log(wanted[i] / own[i]);
    return std::exp(sum / static_cast<double>(periods.size()));
}

double recordFactor(const RecordHazard& record, const GroundMotion& motion, const PreparedHazard* target,
                    const Task& task) {
    double factor = 1;
    if (record.pga)
        factor = *record.pga / pga(motion);
    else if (record.pgv)
        factor = *record.pgv / pgv(motion);
    else if (record.match && target)
        factor = matchFactor(motion, *record.match, *target, task);
    if (!(std::isfinite(factor) && factor > 0))
        throw InputError(record.file.name, sentence("it cannot be scaled, because it or its target is zero"),
                         record.pga ? "pga" : (record.pgv ? "pgv" : "target"));
    return factor;
}

/// A record that has not been corrected ends with a velocity that is no motion of the ground, and may pass for its PGV.
bool driftsInVelocity(const GroundMotion& motion) {
    return std::abs(groundVelocity(motion).back()) > 0.5 * pgv(motion);
}

/// Replaces the records by ones that fit the target once they are multiplied by `factor`.
void matchSpectrally(PreparedHazard::Source& source, const SpectrumMatch& match, const PreparedHazard& target,
                     double factor, const Task& task) {
    const auto targetSa = [&](double period) { return target.spectrum(std::array{period}).sa[0] / factor; };
    std::vector<HazardMotion> fits;
    for (std::shared_ptr<const GroundMotion>* record : {&source.record, &source.recordY}) {
        if (!*record)
            continue;
        const auto start = scaledMotion(**record, matchFactor(**record, match, target, task) / factor);
        MatchedMotion matched = matchSpectrum(*start, targetSa, {match.fromPeriod, match.toPeriod}, task);
        *record = std::make_shared<const GroundMotion>(std::move(matched.motion));
        source.matchedMisfit = std::max(source.matchedMisfit, matched.misfit);
        fits.push_back({.fit = matched.fit});
    }
    source.matchedFit = worstFit(fits);
}

std::shared_ptr<const GroundMotion> processedRecord(std::shared_ptr<const GroundMotion> motion,
                                                    const Processing& processing) {
    return processing == Processing{} ? motion : std::make_shared<const GroundMotion>(processed(*motion, processing));
}

MotionSet recordSet(const std::string& name, const PreparedHazard::Source& source, double factor) {
    const auto scaled = [&](const std::shared_ptr<const GroundMotion>& record) {
        return !record || factor == 1 ? record : scaledMotion(*record, factor);
    };
    return {
        .motions = {{name, scaled(source.record), source.matchedMisfit, scaled(source.recordY), source.matchedFit}}};
}

void warnOfPoorFit(const Hazard& hazard, const SyntheticMotions& synthetic, std::vector<std::string>& warnings) {
    if (hazard.synthesis.envelope == Synthesis::Envelope::Jennings) {
        for (std::size_t i = 0; i < synthetic.fit.size(); ++i)
            if (!meetsNotificationFit(synthetic.fit[i]))
                warnings.push_back(sentence("Wave {} of \"{}\" does not achieve the fit required of notification "
                                            "waves: {}. A longer duration or other phases may fit better.",
                                            i + 1, hazard.name, fitText(synthetic.fit[i])));
        return;
    }
    const double worst = *std::max_element(synthetic.misfit.begin(), synthetic.misfit.end());
    if (worst > wantedMotionMisfit ||
        (synthetic.motions.size() >= motionsForMean && synthetic.meanMisfit > wantedMeanMisfit))
        warnings.push_back(sentence("The synthetic motions of \"{}\" deviate from its spectrum by up to {:.0f}% "
                                    "individually and {:.1f}% in the mean, where the tolerances are {:.0f}% and "
                                    "{:.0f}%. A longer duration or a smoother spectrum improves the fit.",
                                    hazard.name, 100 * worst, 100 * synthetic.meanMisfit, 100 * wantedMotionMisfit,
                                    100 * wantedMeanMisfit));
}

MotionSet scaledSet(const Hazard& hazard, const SyntheticMotions& synthetic) {
    MotionSet set{.fitted = synthetic.fitted, .meanMisfit = synthetic.meanMisfit};
    for (std::size_t i = 0; i < synthetic.motions.size(); ++i)
        set.motions.push_back({fmt::format("{} #{}", hazard.name, i + 1),
                               scaledMotion(synthetic.motions[i], hazard.scale), synthetic.misfit[i], nullptr,
                               synthetic.fit[i]});
    warnOfPoorFit(hazard, synthetic, set.warnings);
    return set;
}

double highestSa(const Hazard& hazard, const CodeSpectrum* code) {
    double highest = code ? code->sa(code->plateauStart, 0.05).value : 0;
    if (const auto* imported = std::get_if<SpectrumHazard>(&hazard.source))
        for (const SpectrumPoint& point : imported->points)
            highest = std::max(highest, point.sa);
    return highest;
}

void warnIfTooStrong(const Hazard& hazard, double peak, double mostInG, std::vector<std::string>& warnings) {
    if (peak > mostInG * standardGravity)
        warnings.push_back(sentence(
            "\"{}\" reaches {:.3g} g, which is exceptionally high for an earthquake. Check its units and its scaling.",
            hazard.name, peak / standardGravity));
}

} // namespace

DampedValue DesignSpectrum::sa(std::size_t index, double h) const {
    const DampedValue unscaled = m_code ? m_code->sa(m_periods[index], h) : m_correction->factor(h);
    return {m_factors[index] * unscaled.value, m_factors[index] * unscaled.slope};
}

DampingShape DesignSpectrum::shape(std::size_t index, double hFrom, double hTo) const {
    return m_code ? m_code->shape(m_periods[index], hFrom, hTo) : m_correction->shape(hFrom, hTo);
}

std::optional<std::string> MotionSet::unfittedWarning(double period) const {
    if (!fitted || fitted->contains(period))
        return std::nullopt;
    return sentence("The synthetic motions are fitted from {:g} to {:g} s, and the first period, {:.3g} s, lies "
                    "outside this range: they may be weaker or stronger there than the spectrum. Change the fitted "
                    "period range of that earthquake.",
                    fitted->from, fitted->to, period);
}

PreparedHazard::PreparedHazard(Hazard hazard, const PreparedHazard* similar, const PreparedHazard* target,
                               const Task& task)
    : m_hazard(std::move(hazard)), m_source(similar ? similar->m_source : std::make_shared<Source>()),
      m_motions(std::make_unique<ScaledMotions>()), m_factor(m_hazard.scale) {
    validate(m_hazard);
    validateCode(m_hazard);
    if (const auto* code = std::get_if<CodeHazard>(&m_hazard.source); code && !similar)
        m_source->code = std::make_shared<const CodeSpectrum>(codeSpectrum(*code));
    if (const ImportedFile* file = importedFileOf(m_hazard))
        for (const std::string& warning : file->warnings)
            m_warnings.push_back(sentence("{}: {}", hazardPlace(m_hazard), warning));
    const auto* record = std::get_if<RecordHazard>(&m_hazard.source);
    if (m_hazard.isSpectrum())
        warnIfTooStrong(m_hazard, m_factor * highestSa(m_hazard, m_source->code.get()), 8, m_warnings);
    if (!record)
        return;
    inHazard(m_hazard, [&] {
        if (!similar) {
            m_source->record = processedRecord(record->motion, record->processing);
            m_source->recordY = record->y ? processedRecord(record->y->motion, record->processing) : nullptr;
        }
        const double toAim = recordFactor(*record, *m_source->record, target, task);
        m_factor *= toAim;
        if (target && record->match && record->match->spectral)
            matchSpectrally(*m_source, *record->match, *target, toAim, task);
    });
    if (record->y)
        for (const std::string& warning : record->y->file.warnings)
            m_warnings.push_back(sentence("{}: {}", hazardPlace(m_hazard), warning));
    if (m_factor > largestUsualScaleFactor)
        m_warnings.push_back(sentence("\"{}\" has a total scale factor of {:.3g}. A factor above {:g} is hard to "
                                      "justify: choose a stronger record, or check its units.",
                                      m_hazard.name, m_factor, largestUsualScaleFactor));
    if (m_source->matchedMisfit > wantedMotionMisfit)
        m_warnings.push_back(
            sentence("After spectral matching, \"{}\" still deviates from its target by up to {:.0f}%. Narrow the "
                     "period range, or choose a record whose spectrum is closer to the target.",
                     m_hazard.name, 100 * m_source->matchedMisfit));
    if (m_factor != 1) // The reader has judged the record as it is.
        warnIfTooStrong(m_hazard, m_factor * pga(*m_source->record), 3, m_warnings);
    if (record->pgv && driftsInVelocity(*m_source->record))
        m_warnings.push_back(sentence("\"{}\" is scaled to a PGV, but its velocity drifts and ends at over half its "
                                      "peak. Apply a baseline correction or a high-pass filter first.",
                                      m_hazard.name));
}

PreparedHazard::~PreparedHazard() = default;

std::vector<std::string> PreparedHazard::motionWarnings(double firstPeriod, const Task& task) const {
    requireSpectrumReaches(m_hazard, firstPeriod);
    const MotionSet& set = motions(task);
    std::vector<std::string> all = m_warnings;
    all.insert(all.end(), set.warnings.begin(), set.warnings.end());
    if (const std::optional<std::string> unfitted = set.unfittedWarning(firstPeriod))
        all.push_back(*unfitted);
    return all;
}

PeriodRange PreparedHazard::periods() const {
    if (const auto* spectrum = std::get_if<SpectrumHazard>(&m_hazard.source))
        return {spectrum->points.front().period, spectrum->points.back().period};
    return m_source->code ? m_source->code->periods : PeriodRange{};
}

std::vector<std::string> PreparedHazard::rangeWarnings(std::span<const double> periods) const {
    const PeriodRange covered = this->periods();
    std::vector<std::string> warnings;
    if (periods.empty())
        return warnings;
    const auto [shortest, longest] = std::minmax_element(periods.begin(), periods.end());
    if (*shortest < covered.from)
        warnings.push_back(sentence("The spectrum \"{}\" starts at {:g} s. Its first ordinate is used for the shorter "
                                    "periods, down to {:.3g} s.",
                                    m_hazard.name, covered.from, *shortest));
    if (*longest > covered.to && m_source->code)
        warnings.push_back(sentence("The code defines \"{}\" only up to {:g} s. For the period of {:.3g} s, {}.",
                                    m_hazard.name, covered.to, *longest, m_source->code->beyondEnd));
    return warnings;
}

DesignSpectrum PreparedHazard::designSpectrum(std::span<const double> periods, const Task& task) const {
    requireSpectrum(m_hazard);
    const std::string place = hazardPlace(m_hazard);
    DesignSpectrum design;
    design.m_periods.assign(periods.begin(), periods.end());
    for (const double period : periods)
        requireNonNegative(period, place, "period");
    design.m_warnings = rangeWarnings(periods);
    if (followsOwnCode(m_hazard)) {
        design.m_code = m_source->code;
        design.m_factors.assign(periods.size(), m_factor);
        return design;
    }
    design.m_correction = &correctionOf(m_hazard);
    if (m_source->record) {
        design.m_factors = spectrum(periods, 0.05, task).sa;
        return design;
    }
    const auto* imported = std::get_if<SpectrumHazard>(&m_hazard.source);
    for (const double period : periods) {
        requireSpectrumReaches(m_hazard, period);
        design.m_factors.push_back(m_factor *
                                   (imported ? saAsGiven(*imported, period) : m_source->code->sa(period, 0.05).value));
    }
    return design;
}

std::vector<double> PreparedHazard::sd(std::span<const Oscillator> oscillators, const Task& task) const {
    std::vector<double> result;
    if (m_source->record) {
        result = m_source->recordSd(oscillators, task);
        for (double& value : result)
            value *= m_factor;
        return result;
    }
    std::vector<double> periods;
    for (const Oscillator& oscillator : oscillators)
        periods.push_back(oscillator.period);
    const DesignSpectrum design = designSpectrum(periods, task);
    for (std::size_t i = 0; i < periods.size(); ++i)
        result.push_back(spectralDisplacement(design.sa(i, oscillators[i].damping).value, periods[i]));
    return result;
}

ResponseSpectrum PreparedHazard::spectrum(std::span<const double> periods, double damping, const Task& task) const {
    requireNonNegative(damping, hazardPlace(m_hazard), "damping");
    ResponseSpectrum result{.period = {periods.begin(), periods.end()}};
    if (m_source->record) {
        std::vector<Oscillator> oscillators;
        for (const double period : periods)
            oscillators.push_back({period, damping});
        result.sd = sd(oscillators, task);
        for (std::size_t i = 0; i < periods.size(); ++i) {
            const double sdPerSa = spectralDisplacement(1, periods[i]);
            result.sa.push_back(std::isnormal(sdPerSa) ? result.sd[i] / sdPerSa : m_factor * pga(*m_source->record));
        }
        return result;
    }
    const DesignSpectrum design = designSpectrum(periods, task);
    for (std::size_t i = 0; i < periods.size(); ++i) {
        result.sa.push_back(design.sa(i, damping).value);
        result.sd.push_back(spectralDisplacement(result.sa.back(), periods[i]));
    }
    return result;
}

const MotionSet& PreparedHazard::motions(const Task& task) const {
    requireSpectrum(m_hazard);
    return m_motions->single.get(task, [&] {
        if (m_source->record)
            return recordSet(m_hazard.name, *m_source, m_factor);
        MotionSet set = scaledSet(m_hazard, m_source->suite(m_hazard, {}, task));
        for (std::string& warning : rangeWarnings(std::array{set.fitted->to}))
            set.warnings.push_back(std::move(warning));
        return set;
    });
}

const MotionSet& PreparedHazard::pairs(const Task& task) const {
    if (!m_hazard.isSpectrum())
        return motions(task);
    return m_motions->pairs.get(task, [&] {
        MotionSet set = motions(task.part(0, 0.5));
        const SyntheticMotions& second = m_source->suite(m_hazard, {OwnSecondComponent}, task.part(0.5, 1));
        for (std::size_t i = 0; i < set.motions.size(); ++i)
            set.motions[i].y = scaledMotion(second.motions[i], m_hazard.scale);
        if (set.warnings.empty())
            warnOfPoorFit(m_hazard, second, set.warnings);
        return set;
    });
}

std::string PreparedHazard::sourceText() const {
    if (m_source->code)
        return m_source->code->description;
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&m_hazard.source))
        return sentence("Critical double impulse, V = {:g} m/s", impulse->velocity);
    const ImportedFile* file = importedFileOf(m_hazard);
    const std::string origin = file ? fileText(*file) : sentence("User-defined spectrum");
    if (const auto* record = std::get_if<RecordHazard>(&m_hazard.source)) {
        const std::string steps = processingText(record->processing);
        const std::string text =
            sentence("{}, {} samples at {:g} s, {}", origin, record->motion->acceleration.size(), record->motion->dt,
                     steps.empty() ? sentence("not filtered or corrected") : steps);
        return record->y ? sentence("{}; along y, {}", text, fileText(record->y->file)) : text;
    }
    if (const auto* spectrum = std::get_if<SpectrumHazard>(&m_hazard.source); spectrum && spectrum->periodPower > 0)
        return sentence("{}, {} points from {:g} to {:g} s at 5% damping, with {} interpolated linearly", origin,
                        spectrum->points.size(), periods().from, periods().to,
                        spectrum->periodPower == 1 ? "pSv" : "Sd");
    return sentence("{}, {} points from {:g} to {:g} s at 5% damping, interpolated linearly", origin,
                    std::get<SpectrumHazard>(m_hazard.source).points.size(), periods().from, periods().to);
}

std::string PreparedHazard::scalingText() const {
    const auto* record = std::get_if<RecordHazard>(&m_hazard.source);
    std::string aim;
    if (record && record->pga)
        aim = sentence("a PGA of {:g} m/s²", *record->pga);
    else if (record && record->pgv)
        aim = sentence("a PGV of {:g} m/s", *record->pgv);
    else if (record && record->match)
        aim = sentence("\"{}\" from {:g} to {:g} s", record->match->target, record->match->fromPeriod,
                       record->match->toPeriod);
    if (aim.empty())
        return m_factor == 1 ? sentence("not scaled") : sentence("scaled by {:g}", m_factor);
    const std::string toAim =
        m_source->matchedFit ? sentence("scaled by {:.3g} and spectrally matched to {}", m_factor / m_hazard.scale, aim)
                             : sentence("scaled by {:.3g} to {}", m_factor / m_hazard.scale, aim);
    return m_hazard.scale == 1 ? toAim
                               : sentence("{}, then by {:g} ({:.3g} in total)", toAim, m_hazard.scale, m_factor);
}

std::string PreparedHazard::correctionText() const {
    return followsOwnCode(m_hazard) ? m_source->code->dampingRule : correctionOf(m_hazard).rule;
}

} // namespace dashpot
