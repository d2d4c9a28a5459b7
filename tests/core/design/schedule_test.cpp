#include "core/analysis/history/history.h"
#include "core/design/schedule/schedule.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;
using ScheduleStatus = DesignResult::Status;
using DeviceCounts = std::vector<std::vector<std::size_t>>; // [story][model]

struct ScheduleProblem {
    Building building;
    Goal goal;
    ScheduleSettings settings;
    std::vector<GroundMotion> motions;

    [[nodiscard]] Project project() const {
        Project made{.building = building, .goal = goal, .schedule = std::make_shared<ScheduleSettings>(settings)};
        for (const GroundMotion& motion : motions)
            made.hazards.push_back(test::recordHazard("R" + std::to_string(made.hazards.size()), motion));
        return made;
    }
    [[nodiscard]] ScheduleResult solved(bool prove = true) const {
        HazardCache cache;
        return findSchedule(project(), cache, {.prove = prove});
    }
};

/// The drift must come down to 60% of the worst story's without dampers.
ScheduleProblem scheduleProblem(unsigned seed, std::size_t stories) {
    std::mt19937 random(seed);
    ScheduleProblem problem{test::withYielding(test::uniformBuilding(stories, 1e5, 6e7), random)};
    problem.motions = {test::noiseMotion(seed, 5, 0.02, 4)};
    const std::vector<double> bare = timeHistory(problem.building, {}, groundLoad(problem.motions[0])).peaks.drift;
    problem.goal = {.quantity = Goal::Quantity::Drift, .limit = {{0.6 * *std::max_element(bare.begin(), bare.end())}}};
    problem.settings.catalog = {
        {"Small", 3e5, 1, 9e4, 0.1, 11}, {"Large", 8e5, 1, 1.6e5, 0.05, 23}, {"Bent", 2e5, 0.5, 1.2e5, 0.1, 19, 0.35}};
    return problem;
}

/// The worst utilisation, from the engine alone: one damper a model, at a step far finer than the search's.
double worstByHand(const ScheduleProblem& problem, const DeviceCounts& counts) {
    const ScheduleSettings& settings = problem.settings;
    const double cosine = std::cos(settings.braceAngle);
    std::vector<Damper> dampers;
    std::vector<CatalogDevice> devices;
    for (std::size_t story = 0; story < counts.size(); ++story) {
        for (std::size_t model = 0; model < counts[story].size(); ++model) {
            const auto count = static_cast<double>(counts[story][model]);
            if (count == 0)
                continue;
            const CatalogDevice& device = devices.emplace_back(settings.catalog[model]);
            dampers.push_back({story, count * device.c * std::pow(cosine, 1 + device.exponent), device.exponent});
            if (settings.braceStiffness)
                dampers.back().braceStiffness = count * *settings.braceStiffness * cosine * cosine;
        }
    }
    double worst = 0;
    for (const GroundMotion& motion : problem.motions) {
        const HistoryResult result = timeHistories(problem.building, {{dampers, groundLoad(motion), 0.001}}).front();
        for (const double drift : result.peaks.drift)
            worst = std::max(worst, drift / problem.goal.limit.at(0));
        for (std::size_t i = 0; i < devices.size(); ++i) {
            const double velocity = result.dampers[i].velocity * cosine;
            const double use = std::max({devices[i].c * std::pow(velocity, devices[i].exponent) / devices[i].maxForce,
                                         velocity / devices[i].maxVelocity.value_or(1e9),
                                         result.dampers[i].stroke * cosine / devices[i].maxStroke});
            worst = std::max(worst, use * (1 + settings.margin));
        }
    }
    return worst;
}

DeviceCounts countsOf(const ScheduleProblem& problem, const ScheduleResult& result) {
    const std::vector<CatalogDevice>& catalog = problem.settings.catalog;
    DeviceCounts counts(problem.building.stories.size(), std::vector<std::size_t>(catalog.size()));
    for (const ScheduleLine& line : result.schedule.lines)
        counts[line.story][std::find(catalog.begin(), catalog.end(), line.device) - catalog.begin()] = line.count;
    return counts;
}

bool keepsTheRules(const ScheduleSettings& settings, const DeviceCounts& counts) {
    std::set<std::size_t> used;
    for (const std::vector<std::size_t>& story : counts) {
        std::size_t models = 0;
        for (std::size_t model = 0; model < story.size(); ++model) {
            if (story[model] == 0)
                continue;
            used.insert(model);
            if ((settings.pairs && story[model] % 2 != 0) || (++models > 1 && !settings.mixModels))
                return false;
        }
        if (std::accumulate(story.begin(), story.end(), std::size_t{0}) > settings.maxPerStory.value_or(1000))
            return false;
    }
    return used.size() <= settings.maxModels.value_or(1000);
}

/// Two stories and three models, with up to four devices a story. 0 where nothing passes.
double exhaustivePrice(const ScheduleProblem& problem) {
    std::multimap<double, DeviceCounts> byPrice;
    for (std::size_t code = 0; code < 15'625; ++code) {
        DeviceCounts counts(2, std::vector<std::size_t>(3));
        double price = 0;
        for (std::size_t digit = 0, rest = code; digit < 6; ++digit, rest /= 5) {
            counts[digit / 3][digit % 3] = rest % 5;
            price += static_cast<double>(rest % 5) * problem.settings.catalog[digit % 3].price;
        }
        if (keepsTheRules(problem.settings, counts))
            byPrice.emplace(price, counts);
    }
    for (const auto& [price, counts] : byPrice)
        if (worstByHand(problem, counts) <= 1)
            return price;
    return 0;
}

TEST(Schedule, OnSmallProblemsItEqualsAnExhaustiveSearch) {
    std::size_t feasible = 0;
    std::size_t foundWithoutProof = 0;
    for (unsigned seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        ScheduleProblem problem = scheduleProblem(seed, 2);
        ScheduleSettings& settings = problem.settings;
        settings.maxPerStory = 4;
        settings.pairs = seed % 4 == 1;
        settings.mixModels = seed % 3 != 2;
        settings.braceAngle = seed % 2 == 0 ? 0.6 : 0;
        settings.margin = seed % 5 == 3 ? 0.2 : 0;
        if (seed % 4 == 3)
            settings.maxModels = 1;
        if (seed % 6 == 4)
            settings.braceStiffness = 5e7;
        const double least = exhaustivePrice(problem);
        const ScheduleResult result = problem.solved();
        ASSERT_EQ(result.status, least > 0 ? ScheduleStatus::Optimal : ScheduleStatus::Infeasible);
        EXPECT_TRUE(keepsTheRules(settings, countsOf(problem, result)));
        EXPECT_NEAR(worstByHand(problem, countsOf(problem, result)), result.schedule.worst, 0.003);
        if (least == 0)
            continue;
        EXPECT_EQ(result.schedule.cost, least);
        ++feasible;
        foundWithoutProof += problem.solved(false).schedule.cost == least ? 1 : 0;
    }
    EXPECT_GE(feasible, 9U);
    EXPECT_GE(foundWithoutProof, feasible - 1);
}

TEST(Schedule, ATallerOneBeatsRoundingUpAndHasNoDeviceToSpare) {
    ScheduleProblem problem = scheduleProblem(4, 6);
    problem.goal.limit.values[0] *= 0.75;
    problem.motions.push_back(test::noiseMotion(40, 5, 0.02, 4));
    const ScheduleResult result = problem.solved();
    ASSERT_EQ(result.status, ScheduleStatus::Feasible) << result.obstacle;
    EXPECT_LT(result.schedule.cost, result.roundedUpCost.value_or(0));
    const DeviceCounts counts = countsOf(problem, result);
    EXPECT_LT(worstByHand(problem, counts), 1.001);
    for (std::size_t slot = 0; slot < 18; ++slot) {
        DeviceCounts fewer = counts;
        if (fewer[slot / 3][slot % 3]-- > 0) {
            EXPECT_GT(worstByHand(problem, fewer), 0.999) << slot;
        }
    }
    const ThreadLimit oneThread(1);
    EXPECT_EQ(problem.solved().schedule.dampers, result.schedule.dampers);
}

TEST(Schedule, TurnsDevicesOnSlopingBracesIntoHorizontalDampersAndBack) {
    ScheduleProblem problem = scheduleProblem(1, 2);
    problem.settings.braceAngle = std::numbers::pi / 3;
    problem.settings.margin = 0.25;
    HazardCache cache;
    const ScheduleCheck rigid =
        checkSchedule(problem.project(), {{0, "Small", 3}, {0, "Large", 1}, {1, "Bent", 2}}, cache);
    EXPECT_EQ(rigid.cost, 3 * 11 + 23 + 2 * 19);
    test::expectClose(dampingByStory(rigid.dampers, 2), {1.7e6 / 4, 4e5 / std::sqrt(8)}, 1e-12);
    ASSERT_EQ(rigid.lines.size(), 3U);
    for (const ScheduleLine& line : rigid.lines) {
        EXPECT_NEAR(line.stroke, rigid.assessment.response.drift[line.story] / 2, 1e-9);
        EXPECT_NEAR(line.force / (line.device.c * std::pow(line.velocity, line.device.exponent)), 1, 1e-3);
        EXPECT_GE(line.utilisation, 1.25 * line.force / line.device.maxForce * (1 - 1e-9));
    }
    EXPECT_NEAR((3 * rigid.lines[0].force + rigid.lines[1].force) / 2, rigid.assessment.response.damperForce[0], 1);

    problem.goal.braceStiffness = {{1e7}};
    EXPECT_EQ(checkSchedule(problem.project(), {{1, "Bent", 2}}, cache).dampers.at(0).braceStiffness, 1e7);
    problem.settings.braceStiffness = 8e6;
    const ScheduleCheck braced = checkSchedule(problem.project(), {{1, "Bent", 2}}, cache);
    EXPECT_NEAR(braced.dampers.at(0).braceStiffness.value_or(0), 4e6, 1e-3);
    EXPECT_LT(braced.lines.at(0).stroke, 0.95 * braced.assessment.response.drift[1] / 2);
    EXPECT_THROW((void)checkSchedule(problem.project(), {{1, "Unknown", 2}}, cache), InputError);
}

TEST(Schedule, KeepsToBoundsLocksAndTheBaseLayout) {
    ScheduleProblem problem = scheduleProblem(3, 3);
    problem.settings.catalog.pop_back();
    const ScheduleResult free = problem.solved();
    const std::vector<double> c = dampingByStory(free.schedule.dampers, 3);
    problem.goal.cMax = {{c[0] - 1, 1e8, 1e8}};
    problem.goal.lockedStories = {2};
    const std::vector<double> bounded = dampingByStory(problem.solved().schedule.dampers, 3);
    EXPECT_LT(bounded[0], c[0]);
    EXPECT_EQ(bounded[2], 0);

    problem.goal.baseLayout = "Built";
    Project project = problem.project();
    project.layouts = {free.schedule.layout("Built")};
    HazardCache cache;
    const ScheduleResult nothing = findSchedule(project, cache);
    EXPECT_EQ(nothing.status, ScheduleStatus::Optimal);
    EXPECT_EQ(nothing.schedule.cost, 0);
    EXPECT_EQ(nothing.schedule.dampers, free.schedule.dampers);
}

TEST(Schedule, OutOfReachItSaysWhatStopsIt) {
    ScheduleProblem capped = scheduleProblem(2, 2);
    capped.settings.catalog = {{"Tiny", 1e4, 1, 1e6, 0.5, 1}};
    capped.settings.maxPerStory = 2;
    const ScheduleResult full = capped.solved();
    EXPECT_EQ(full.status, ScheduleStatus::Infeasible);
    EXPECT_THAT(full.obstacle,
                testing::AllOf(HasSubstr("drift of story 1"), HasSubstr("allows no more devices"), HasSubstr("Every")));

    ScheduleProblem weak = scheduleProblem(2, 2);
    weak.settings.catalog = {{"Short", 1e6, 1, 1e7, 0.8 * weak.goal.limit.at(0), 1}};
    const ScheduleResult more = weak.solved();
    EXPECT_NE(more.status, ScheduleStatus::Infeasible) << "more devices shorten the stroke";
    weak.settings.catalog[0].maxStroke /= 10;
    weak.settings.maxPerStory = more.schedule.deviceCount();
    EXPECT_THAT(weak.solved().obstacle, HasSubstr("needs higher ratings"));

    weak.goal.method = Goal::Method::Transfer;
    EXPECT_THROW((void)weak.solved(), InputError);
}

} // namespace
} // namespace dashpot
