#include "core/motion/spectral_matching.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/detail/spectrum_fitter.h"

#include <cmath>

namespace dashpot {
namespace {

constexpr double blendRatio = 1.5; ///< Of the periods over which a matched spectrum returns to the record's own.

/// 1, with ramps at both ends, so that the corrections add no step there.
std::vector<double> matchingWindow(const GroundMotion& motion) {
    const std::size_t count = motion.acceleration.size();
    const double ramp = std::min(3.0, motion.duration() / 10) / motion.dt;
    std::vector<double> window(count);
    for (std::size_t i = 0; i < count; ++i)
        window[i] = std::min(1.0, static_cast<double>(std::min(i, count - 1 - i)) / ramp);
    return window;
}

void requireMatchable(const GroundMotion& record, const PeriodRange& fitted) {
    const std::string place = sentence("spectral matching");
    if (fitted.from < 2.5 * record.dt)
        throw InputError(place,
                         sentence("a record with a time step of {:g} s cannot be fitted below {:g} s, and the range "
                                  "starts at {:g} s",
                                  record.dt, 2.5 * record.dt, fitted.from),
                         "from_period");
    if (record.duration() < fitted.to)
        throw InputError(
            place, sentence("a record of {:g} s is too short to be fitted up to {:g} s", record.duration(), fitted.to),
            "to_period");
    if (!(pga(record) > 0))
        throw InputError(place, sentence("the record is zero throughout"), "file");
}

} // namespace

MatchedMotion matchSpectrum(const GroundMotion& record, const std::function<double(double)>& targetSa,
                            const PeriodRange& fitted, const Task& task) {
    requireMatchable(record, fitted);
    const auto ownSa = [&](double period) { return responseSpectrum(record, std::array{period}, 0.05, task).sa[0]; };
    const auto blended = [&](double period) {
        const double edge = std::clamp(period, fitted.from, fitted.to);
        if (edge == period)
            return targetSa(period);
        const double weight = std::max(0.0, 1 - std::abs(std::log(period / edge)) / std::log(blendRatio));
        return ownSa(period) * std::pow(targetSa(edge) / ownSa(edge), weight);
    };
    const SynthesisTarget target{blended};
    const SpectrumFitter fitter(target, fitted, {record.dt}, matchingWindow(record));
    FittedMotion fit = fitter.fitRecord(record, groundVelocity(record).back(), groundDisplacement(record).back(), task);
    FitJudge(target, fitted, {record.dt}).judge(fit, task);
    return {std::move(fit.motion), fit.misfit, fit.measures};
}

MatchedMotion withPhasesOf(const GroundMotion& record, const SynthesisTarget& target, const PeriodRange& fitted,
                           double duration, const Task& task) {
    GroundMotion start = record;
    const auto steps = static_cast<std::size_t>(std::ceil(duration / record.dt - 1e-6));
    start.acceleration.resize(std::max(start.acceleration.size(), steps + 1));
    requireMatchable(start, fitted);
    const std::vector<double> periods = logSpacedPeriods(fitted.from, fitted.to, 48);
    const std::vector<double> own = responseSpectrum(start, periods, 0.05, task).sa;
    const SpectrumFitter fitter(target, fitted, {start.dt}, matchingWindow(start));
    double logFactor = 0;
    for (std::size_t i = 0; i < periods.size(); ++i)
        logFactor += std::log(target.sa(periods[i]) / own[i]) / static_cast<double>(periods.size());
    for (double& sample : start.acceleration)
        sample *= std::exp(logFactor);
    FittedMotion fit = fitter.fitRecord(start, 0, 0, task);
    const FitJudge judge(target, fitted, {start.dt});
    judge.judge(fit, task);
    judge.centre(fit);
    return {std::move(fit.motion), fit.misfit, fit.measures};
}

} // namespace dashpot
