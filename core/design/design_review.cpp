#include "core/design/design_review.h"

#include "core/analysis/linear/modes.h"
#include "core/analysis/quantities/quantity.h"
#include "core/design/added_damping.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/response_spectrum.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <atomic>
#include <numbers>

namespace dashpot {
namespace {

/// A smaller rise is within the accuracy of the time step.
constexpr double noticeableRise = 1.01;

std::vector<double> shareOfShear(const Building& building, const Envelope& peaks, const std::string& quantity) {
    std::vector<double> part(building.stories.size());
    std::vector<double> whole(part.size());
    for (const Envelope& line : peaks.lines.empty() ? std::vector{peaks} : peaks.lines) {
        const std::vector<double> force = quantityNamed(quantity).values(building, line);
        for (std::size_t story = 0; story < force.size(); ++story) {
            part[story] += force[story];
            whole[story] += line.shear[story];
        }
    }
    for (std::size_t story = 0; story < part.size(); ++story)
        part[story] = whole[story] > 0 ? part[story] / whole[story] : 0;
    return part;
}

std::optional<double> leastMeanOf(const Verification& verification, const MotionGroup& group,
                                  const std::function<std::optional<double>(std::size_t run)>& value) {
    double least = std::numeric_limits<double>::infinity();
    for (const std::vector<std::size_t>& runs : runsBySituation(verification, group)) {
        double sum = 0;
        for (const std::size_t run : runs) {
            const std::optional<double> own = value(run);
            if (!own)
                return std::nullopt;
            sum += *own;
        }
        least = std::min(least, sum / static_cast<double>(runs.size()));
    }
    return least;
}

std::vector<std::string> retrofitNotices(const std::string& level, const Envelope& before, const Envelope& after) {
    std::vector<std::string> notices;
    if (const double rise = after.shear.front() / before.shear.front(); rise > noticeableRise)
        notices.push_back(
            sentence("The retrofit raises the base shear by {:.0f}%. Check the foundations.", 100 * (rise - 1)));
    if (const double rise = std::ranges::max(after.acceleration) / std::ranges::max(before.acceleration);
        rise > noticeableRise)
        notices.push_back(sentence(
            "The retrofit raises the maximum floor acceleration by {:.0f}%. Check the non-structural components.",
            100 * (rise - 1)));
    for (std::string& notice : notices)
        notice = level.empty() ? notice : fmt::format("{}: {}", level, notice);
    return notices;
}

LevelReview reviewLevel(const Verification& verification, const MotionGroup& group,
                        const std::optional<Verification>& before) {
    LevelReview level{group, groupBasisText(verification, group), hasCollapse(verification, group)};
    if (level.collapsed)
        return level;
    const Building& building = verification.project.building;
    level.peaks = groupPeaks(verification, group);
    level.devices = groupDevicePeaks(verification, group);
    level.frameShare = shareOfShear(building, level.peaks, "frame_shear");
    level.deviceShare = shareOfShear(building, level.peaks, "damper_force");
    if (!verification.dampers.empty()) {
        level.dampingByCycle = leastMeanOf(verification, group, [&](std::size_t run) {
            return addedDampingByCycle(building, verification.dampersUnder(run), verification.results[run]);
        });
        level.dampingByEnergy = leastMeanOf(verification, group, [&](std::size_t run) {
            return addedDampingByEnergy(building, verification.results[run]);
        });
    }
    if (before && !hasCollapse(*before, group))
        level.before = groupPeaks(*before, group);
    // An impulse overstates the damping forces, so it would always raise both.
    const auto isImpulse = [&](std::size_t run) { return verification.motions[run].load.critical.has_value(); };
    if (level.before && std::ranges::none_of(group.runs, isImpulse))
        level.notices = retrofitNotices(group.name, *level.before, level.peaks);
    return level;
}

/// A floor spectrum has narrow peaks at the building's periods, so those are among its points.
std::vector<double> floorSpectrumPeriods(const Building& building) {
    constexpr double shortest = 0.05;
    const std::vector<double> omegas = naturalFrequencies(building);
    std::vector<double> periods = logSpacedPeriods(shortest, std::max(5.0, 4 * std::numbers::pi / omegas.front()), 120);
    for (std::size_t mode = 0; mode < std::min<std::size_t>(omegas.size(), 8); ++mode)
        if (const double period = 2 * std::numbers::pi / omegas[mode]; period > shortest)
            periods.push_back(period);
    std::ranges::sort(periods);
    return periods;
}

/// In the order of line, floor and period.
std::vector<double> spectraOfRun(const Histories& histories, const FloorSpectra& wanted,
                                 std::optional<std::size_t> line, const Task& task) {
    std::vector<double> values;
    for (std::size_t i = 0; i < std::max<std::size_t>(1, histories.lines.size()); ++i) {
        if (line && *line != i && !histories.lines.empty())
            continue;
        const Histories& own = histories.lines.empty() ? histories : histories.lines[i];
        for (const std::size_t story : wanted.stories) {
            const ResponseSpectrum spectrum = responseSpectrum({histories.dt, own.acceleration.at(story)},
                                                               wanted.period, FloorSpectra::damping, task);
            values.insert(values.end(), spectrum.sa.begin(), spectrum.sa.end());
        }
    }
    return values;
}

} // namespace

std::vector<std::string> DesignReview::notices() const {
    std::vector<std::string> all;
    for (const LevelReview& level : levels)
        all.insert(all.end(), level.notices.begin(), level.notices.end());
    return all;
}

DesignReview reviewDesign(const Verification& verification, HazardCache& cache, const Task& task) {
    DesignReview review;
    if (const std::vector<Damper> base = baseDampers(verification.project); base != verification.dampers)
        review.before = verify(verification.project, base, verification.hazards, cache, task);
    for (const MotionGroup& group : motionGroups(verification))
        review.levels.push_back(reviewLevel(verification, group, review.before));
    return review;
}

FloorSpectra floorSpectra(const Verification& verification, const MotionGroup& group, std::vector<std::size_t> stories,
                          std::optional<std::size_t> line, const Task& task) {
    if (hasCollapse(verification, group))
        throw InputError("", sentence("the building collapses, so it has no floor response spectra"));
    for (const std::size_t run : group.runs)
        if (verification.motions[run].load.critical)
            throw InputError("", sentence("a double impulse gives no floor response spectra"));
    FloorSpectra spectra{floorSpectrumPeriods(verification.project.building), std::move(stories)};
    std::vector<std::vector<double>> byRun(verification.motions.size());
    std::atomic<std::size_t> done = 0;
    parallelFor(group.runs.size(), [&](std::size_t i) {
        const HistoryResult again = withHistories(verification, group.runs[i], task.quiet());
        byRun[group.runs[i]] = spectraOfRun(*again.histories, spectra, line, task.quiet());
        task.progress(static_cast<double>(++done) / static_cast<double>(group.runs.size()));
    });
    const std::vector<double> combined = groupValues(verification, group, [&](std::size_t run) { return byRun[run]; });
    const std::size_t count = spectra.period.size();
    spectra.sa.assign(spectra.stories.size(), std::vector<double>(count));
    for (std::size_t i = 0; i < combined.size(); ++i) {
        double& value = spectra.sa[i / count % spectra.stories.size()][i % count];
        value = std::max(value, combined[i]);
    }
    return spectra;
}

std::vector<std::size_t> spacedStories(std::size_t storyCount, std::size_t most) {
    const std::size_t count = std::min(storyCount, most);
    std::vector<std::size_t> stories;
    for (std::size_t i = 1; i <= count; ++i)
        stories.push_back(i * storyCount / count - 1);
    return stories;
}

} // namespace dashpot
