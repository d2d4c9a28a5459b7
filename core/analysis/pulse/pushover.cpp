#include "core/analysis/pulse/pushover.h"

#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

std::vector<HistoryResult> pushedAt(const Building& building, const std::vector<Damper>& dampers,
                                    const std::vector<double>& velocities, const Task& task) {
    std::vector<HistoryCase> cases;
    for (const double velocity : velocities)
        cases.push_back({dampers, criticalDoubleImpulseLoad(velocity)});
    return timeHistories(building, cases, impulseDriftOptions, task);
}

/// The search for the velocity at which a ductility is first reached.
class DuctilitySearch {
public:
    DuctilitySearch(const Building& building, const std::vector<Damper>& dampers, double wanted, const Task& task)
        : m_building(building), m_dampers(dampers), m_wanted(wanted), m_task(task) {}

    DuctilityVelocity run() {
        constexpr double scanRatio = 1.12;
        constexpr double tolerance = 1e-3;
        m_below = safeStart();
        while (!advance(scanRatio))
            if (m_below.velocity > 1e4)
                throw InputError("pushover", sentence("no velocity gives a ductility of {:g}", m_wanted), "ductility");
        while (m_past.velocity > (1 + tolerance) * m_below.velocity)
            advance(std::pow(m_past.velocity / m_below.velocity, 1.0 / (batch + 1)));
        if (!m_past.collapsesFirst)
            return m_past;
        m_below.collapsesFirst = true;
        return m_below;
    }

private:
    static constexpr int batch = 8;

    [[nodiscard]] bool reaches(const DuctilityVelocity& probe) const {
        return probe.collapsesFirst || probe.ductility >= m_wanted;
    }

    [[nodiscard]] std::vector<DuctilityVelocity> probe(const std::vector<double>& velocities) const {
        std::vector<DuctilityVelocity> probes;
        for (const HistoryResult& result : pushedAt(m_building, m_dampers, velocities, m_task.quiet())) {
            std::vector<double> ductility = result.peaks.ductility;
            for (std::size_t i = 0; i < ductility.size(); ++i)
                ductility[i] *= m_building.stories[i].isolator ? 0 : 1; // An isolator is meant to yield.
            const auto most = std::max_element(ductility.begin(), ductility.end());
            probes.push_back({velocities[probes.size()], static_cast<std::size_t>(most - ductility.begin()), *most,
                              result.collapsed});
        }
        return probes;
    }

    /// A velocity that leaves the frame elastic and short of the ductility.
    [[nodiscard]] DuctilityVelocity safeStart() const {
        const double most = std::min(1.0, m_wanted);
        DuctilityVelocity start = probe({0.1}).front();
        while (start.collapsesFirst || start.ductility >= most) {
            if (start.velocity < 1e-9)
                throw InputError("pushover", sentence("the building yields under any velocity"), "yield_force");
            start = probe({start.velocity / 4}).front();
        }
        return start;
    }

    /// Tries a batch of velocities, each `ratio` times the last. Says whether one reached the ductility.
    bool advance(double ratio) {
        std::vector<double> velocities;
        for (int i = 1; i <= batch; ++i)
            velocities.push_back(m_below.velocity * std::pow(ratio, i));
        for (const DuctilityVelocity& next : probe(velocities)) {
            if (reaches(next)) {
                m_past = next;
                return true;
            }
            m_below = next;
        }
        return false;
    }

    const Building& m_building;
    const std::vector<Damper>& m_dampers;
    double m_wanted;
    const Task& m_task;
    DuctilityVelocity m_below;
    DuctilityVelocity m_past;
};

} // namespace

const PushoverLevel* Pushover::strongestStanding() const {
    const PushoverLevel* strongest = nullptr;
    for (const PushoverLevel& level : levels)
        if (!level.collapsed && (!strongest || level.velocity > strongest->velocity))
            strongest = &level;
    return strongest;
}

Pushover doubleImpulsePushover(const Building& building, const std::vector<Damper>& dampers,
                               const std::vector<double>& velocities, const Task& task) {
    if (velocities.empty())
        throw InputError("pushover", sentence("give at least one velocity"), "velocities");
    for (const double velocity : velocities)
        requirePositive(velocity, "pushover", "velocities");
    Pushover pushover;
    if (building.isPlan())
        pushover.warnings.push_back(
            sentence("The impulses act along x of the plan, and each story shows its governing frame line."));
    for (const HistoryResult& result : pushedAt(building, dampers, velocities, task)) {
        const double velocity = velocities[pushover.levels.size()];
        pushover.levels.push_back({velocity, result.peaks.drift, result.peaks.ductility,
                                   weakStories(building, result.peaks),
                                   result.secondImpulse.value_or(SecondImpulse()).time, result.collapsed});
        for (const std::string& warning : historyWarnings(building, result))
            pushover.warnings.push_back(sentence("At V = {:.3g} m/s: {}", velocity, warning));
    }
    return pushover;
}

std::vector<std::size_t> weakStories(const Building& building, const Envelope& peaks) {
    const std::size_t count = peaks.ductility.size();
    if (count == 0)
        return {};
    std::vector<double> ratio;
    for (std::size_t i = 0; i < count; ++i)
        ratio.push_back(building.stories[i].isolator ? 0 : peaks.drift[i] / building.stories[i].height);
    std::vector<double> sorted = ratio;
    std::sort(sorted.begin(), sorted.end());
    const double median = sorted[(count - 1) / 2];
    std::vector<std::size_t> weak;
    for (std::size_t i = 0; i < count; ++i) {
        const double neighbour = std::max(i > 0 ? ratio[i - 1] : 0, i + 1 < count ? ratio[i + 1] : 0);
        if (!building.stories[i].isolator && peaks.ductility[i] > 1 && ratio[i] >= neighbour &&
            ratio[i] >= weakStoryFactor * median)
            weak.push_back(i);
    }
    return weak;
}

void validateDuctility(double ductility, const std::string& place) {
    requireBetween(ductility, 0.01, 100, place, "ductility");
}

DuctilityVelocity velocityForDuctility(const Building& building, const std::vector<Damper>& dampers, double ductility,
                                       const Task& task) {
    validateDuctility(ductility, "pushover");
    const std::vector<Story> stories = directionalStack(building, Direction::X).stories;
    if (std::none_of(stories.begin(), stories.end(),
                     [](const Story& story) { return story.yieldForce && !story.isolator; }))
        throw InputError("building", sentence("no story has a yield strength, so ductility is not defined"),
                         "yield_force");
    return DuctilitySearch(building, dampers, ductility, task).run();
}

} // namespace dashpot
