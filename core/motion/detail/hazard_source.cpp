#include "core/motion/detail/hazard_source.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/spectrum_points.h"

namespace dashpot {
namespace {

SynthesisTarget synthesisTargetOf(const Hazard& hazard, const CodeSpectrum* code) {
    if (const auto* imported = std::get_if<SpectrumHazard>(&hazard.source))
        return {[imported](double period) { return saAsGiven(*imported, period); },
                {imported->points.front().period, imported->points.back().period}};
    // A fit that is asked for beyond the code's end follows the continued curve.
    return {[code](double period) { return code->sa(period, 0.05).value; },
            {code->periods.from, std::max(code->periods.to, hazard.synthesis.fitTo.value_or(0))},
            code->plateauStart};
}

} // namespace

std::vector<double> PreparedHazard::Source::recordSd(std::span<const Oscillator> oscillators, const Task& task) {
    constexpr std::size_t keptRequests = 8;
    std::unique_lock lock(m_mutex);
    for (auto request = m_requests.begin(); request != m_requests.end(); ++request)
        if (std::equal(oscillators.begin(), oscillators.end(), request->first.begin(), request->first.end())) {
            std::rotate(m_requests.begin(), request, request + 1);
            return m_requests.front().second;
        }
    lock.unlock();
    std::vector<double> sd = peakDisplacements(*record, oscillators, task);
    lock.lock();
    m_requests.insert(m_requests.begin(), {{oscillators.begin(), oscillators.end()}, sd});
    m_requests.resize(std::min(m_requests.size(), keptRequests));
    return sd;
}

const SyntheticMotions& PreparedHazard::Source::suite(const Hazard& hazard, const std::vector<std::uint32_t>& stream,
                                                      const Task& task) {
    std::unique_lock lock(m_mutex);
    ComputedOnce<SyntheticMotions>& kept = m_suites[stream];
    lock.unlock();
    return kept.get(task, [&] {
        try {
            return synthesizeStream(synthesisTargetOf(hazard, code.get()), hazard.synthesis, stream, task);
        } catch (const InputError& error) {
            throw InputError(hazardPlace(hazard), error.cause(), error.field());
        }
    });
}

std::string hazardPlace(const Hazard& hazard) {
    return sentence("hazard \"{}\"", hazard.name);
}

std::shared_ptr<const GroundMotion> scaledMotion(GroundMotion motion, double factor) {
    for (double& sample : motion.acceleration)
        sample *= factor;
    return std::make_shared<const GroundMotion>(std::move(motion));
}

} // namespace dashpot
