#include "core/motion/response_spectrum.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/oscillator/exact_oscillator.h"
#include "core/motion/oscillator/oscillator_bank.h"
#include "core/motion/oscillator/oscillator_lanes.h"
#include "core/numerics/magnitude.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

constexpr double shortestFlexiblePeriod = 1e-7; ///< s. Below it an oscillator follows the ground.
constexpr std::size_t blocksInStretch = 256;    ///< A long record is taken a stretch at a time, to bound the memory.

/// Sweeps groups of oscillators over one motion, and searches between the samples only where a bound allows a peak.
class PeakFinder {
public:
    explicit PeakFinder(const GroundMotion& motion) : m_samples(motion.acceleration), m_dt(motion.dt) {
        for (std::size_t first = 0; first + 1 < m_samples.size(); first += stepsInBlock) {
            const std::span<const double> samples = samplesOf(m_loads.size(), 1);
            double rise = 0;
            for (std::size_t i = 1; i < samples.size(); ++i)
                rise = std::max(rise, std::abs(samples[i] - samples[i - 1]));
            m_loads.push_back({largestMagnitude(samples), rise / m_dt});
        }
        m_blocks.resize(std::min(m_loads.size(), blocksInStretch));
    }

    [[nodiscard]] OscillatorLanes peaks(const std::vector<ExactOscillator>& oscillators, const Task& task) {
        OscillatorGroup group = groupOf(oscillators);
        OscillatorLanes peak{};
        for (std::size_t first = 0; first < m_loads.size(); first += blocksInStretch) {
            task.throwIfStopped();
            const std::size_t count = std::min(blocksInStretch, m_loads.size() - first);
            sweepOscillators(group, samplesOf(first, count), m_blocks.data());
            searchStretch(oscillators, first, count, peak);
        }
        for (std::size_t lane = 0; lane < oscillators.size(); ++lane)
            peak[lane] = std::max(peak[lane], oscillators[lane].freePeak(group.u[lane], group.v[lane]));
        return peak;
    }

private:
    struct BlockLoad {
        double acceleration = 0;
        double jerk = 0;
    };

    [[nodiscard]] std::span<const double> samplesOf(std::size_t firstBlock, std::size_t blocks) const {
        const std::size_t first = firstBlock * stepsInBlock;
        return m_samples.subspan(first, std::min(blocks * stepsInBlock + 1, m_samples.size() - first));
    }

    [[nodiscard]] OscillatorGroup groupOf(const std::vector<ExactOscillator>& oscillators) const {
        OscillatorGroup group;
        for (std::size_t lane = 0; lane < oscillators.size(); ++lane) {
            const auto& [du, dv] = oscillators[lane].step();
            const std::array nextU{1 + du[0], du[1], du[2] - du[3] / m_dt, du[3] / m_dt};
            const std::array nextV{dv[0], 1 + dv[1], dv[2] - dv[3] / m_dt, dv[3] / m_dt};
            for (std::size_t k = 0; k < 4; ++k) {
                group.nextU[k][lane] = nextU[k];
                group.nextV[k][lane] = nextV[k];
            }
        }
        return group;
    }

    void searchStretch(const std::vector<ExactOscillator>& oscillators, std::size_t first, std::size_t count,
                       OscillatorLanes& peak) const {
        OscillatorLanes largestU{}, largestV{};
        BlockLoad load;
        for (std::size_t index = 0; index < count; ++index) {
            const OscillatorBlock& block = m_blocks[index];
            for (std::size_t lane = 0; lane < oscillatorsInGroup; ++lane) {
                largestU[lane] = block.largestU[lane] > largestU[lane] ? block.largestU[lane] : largestU[lane];
                largestV[lane] = block.largestV[lane] > largestV[lane] ? block.largestV[lane] : largestV[lane];
            }
            load = {std::max(load.acceleration, m_loads[first + index].acceleration),
                    std::max(load.jerk, m_loads[first + index].jerk)};
        }
        for (std::size_t lane = 0; lane < oscillators.size(); ++lane) {
            const ExactOscillator& oscillator = oscillators[lane];
            peak[lane] = std::max(peak[lane], largestU[lane]);
            const double threshold =
                peak[lane] - oscillator.mostOvershoot({largestU[lane], largestV[lane], load.acceleration, load.jerk});
            for (std::size_t index = 0; index < count; ++index)
                if (m_blocks[index].largestU[lane] > threshold)
                    peak[lane] = searchBlock(oscillator, m_blocks[index], lane, first + index, peak[lane]);
        }
    }

    /// Steps through one block again, and returns the greater of `peak` and the block's own.
    [[nodiscard]] double searchBlock(const ExactOscillator& oscillator, const OscillatorBlock& block, std::size_t lane,
                                     std::size_t number, double peak) const {
        const BlockLoad& load = m_loads[number];
        const double threshold =
            peak - oscillator.mostOvershoot({block.largestU[lane], block.largestV[lane], load.acceleration, load.jerk});
        if (block.largestU[lane] <= threshold)
            return peak;
        const double perStep = 1 / m_dt;
        const std::span<const double> samples = samplesOf(number, 1);
        OscillatorState state{block.startU[lane], block.startV[lane]};
        for (std::size_t i = 0; i + 1 < samples.size(); ++i) {
            state.a = samples[i];
            state.jerk = (samples[i + 1] - samples[i]) * perStep;
            const OscillatorState next = oscillator.step().after(state, m_dt);
            if (std::max(std::abs(state.u), std::abs(next.u)) > threshold)
                peak = oscillator.peakWithin(state, next.u, peak);
            state = next;
        }
        return peak;
    }

    std::span<const double> m_samples;
    double m_dt;
    std::vector<BlockLoad> m_loads;
    std::vector<OscillatorBlock> m_blocks;
};

} // namespace

struct OscillatorBank::Groups {
    std::vector<std::vector<ExactOscillator>> oscillators;
    std::vector<double> sdPerSa;
};

OscillatorBank::OscillatorBank(std::span<const double> periods, double damping, double dt, double slack) {
    auto groups = std::make_shared<Groups>();
    for (const double period : periods) {
        if (groups->sdPerSa.size() % oscillatorsInGroup == 0)
            groups->oscillators.emplace_back().reserve(oscillatorsInGroup);
        groups->oscillators.back().emplace_back(2 * std::numbers::pi / period, damping, dt, slack);
        groups->sdPerSa.push_back(spectralDisplacement(1, period));
    }
    m_groups = std::move(groups);
}

std::vector<double> OscillatorBank::sa(const GroundMotion& motion, const Task& task) const {
    PeakFinder finder(motion);
    std::vector<double> sa;
    sa.reserve(m_groups->sdPerSa.size());
    for (const std::vector<ExactOscillator>& group : m_groups->oscillators) {
        const OscillatorLanes peaks = finder.peaks(group, task);
        for (std::size_t lane = 0; lane < group.size(); ++lane)
            sa.push_back(peaks[lane] / m_groups->sdPerSa[sa.size()]);
    }
    return sa;
}

std::vector<double> peakDisplacements(const GroundMotion& motion, std::span<const Oscillator> oscillators,
                                      const Task& task) {
    const std::string place = sentence("response spectrum");
    requirePositive(motion.dt, place, "dt");
    std::vector<double> sd(oscillators.size());
    std::vector<std::size_t> flexible;
    for (std::size_t i = 0; i < oscillators.size(); ++i) {
        requireBetween(oscillators[i].period, 0, 1e9, place, "period");
        requireBetween(oscillators[i].damping, 0, 1e9, place, "damping");
        if (oscillators[i].period < shortestFlexiblePeriod)
            sd[i] = spectralDisplacement(pga(motion), oscillators[i].period);
        else
            flexible.push_back(i);
    }
    PeakFinder finder(motion);
    std::vector<ExactOscillator> group;
    group.reserve(oscillatorsInGroup);
    for (std::size_t first = 0; first < flexible.size(); first += oscillatorsInGroup) {
        group.clear();
        for (std::size_t i = first; i < std::min(first + oscillatorsInGroup, flexible.size()); ++i) {
            const Oscillator& oscillator = oscillators[flexible[i]];
            group.emplace_back(2 * std::numbers::pi / oscillator.period, oscillator.damping, motion.dt);
        }
        const OscillatorLanes peaks = finder.peaks(group, task);
        for (std::size_t lane = 0; lane < group.size(); ++lane)
            sd[flexible[first + lane]] = peaks[lane];
    }
    return sd;
}

ResponseSpectrum responseSpectrum(const GroundMotion& motion, std::span<const double> periods, double damping,
                                  const Task& task) {
    std::vector<Oscillator> oscillators;
    for (const double period : periods)
        oscillators.push_back({period, damping});
    ResponseSpectrum spectrum{{periods.begin(), periods.end()}, peakDisplacements(motion, oscillators, task), {}};
    for (std::size_t i = 0; i < periods.size(); ++i)
        spectrum.sa.push_back(
            periods[i] < shortestFlexiblePeriod ? pga(motion) : spectrum.sd[i] / spectralDisplacement(1, periods[i]));
    return spectrum;
}

double spectralDisplacement(double sa, double period) {
    const double perRadian = period / (2 * std::numbers::pi);
    return sa * perRadian * perRadian;
}

std::vector<double> logSpacedPeriods(double from, double to, std::size_t count) {
    std::vector<double> periods(count, from);
    for (std::size_t i = 1; i < count; ++i)
        periods[i] =
            i + 1 == count ? to : from * std::pow(to / from, static_cast<double>(i) / static_cast<double>(count - 1));
    return periods;
}

double pga(const GroundMotion& motion) {
    return largestMagnitude(motion.acceleration);
}

double pgv(const GroundMotion& motion) {
    return largestMagnitude(groundVelocity(motion));
}

std::vector<double> groundVelocity(const GroundMotion& motion) {
    const std::vector<double>& a = motion.acceleration;
    std::vector<double> velocity(a.size());
    for (std::size_t i = 1; i < a.size(); ++i)
        velocity[i] = velocity[i - 1] + motion.dt * (a[i - 1] + a[i]) / 2;
    return velocity;
}

std::vector<double> groundDisplacement(const GroundMotion& motion) {
    const std::vector<double>& a = motion.acceleration;
    const std::vector<double> velocity = groundVelocity(motion);
    std::vector<double> displacement(a.size());
    for (std::size_t i = 1; i < a.size(); ++i)
        displacement[i] = displacement[i - 1] + motion.dt * (velocity[i - 1] + motion.dt * (2 * a[i - 1] + a[i]) / 6);
    return displacement;
}

} // namespace dashpot
