// The time-history engine on one core. history_bench.py adds the comparison with OpenSeesPy.
//   bench_history                   how time and memory grow with the stories and the record
//   bench_history PROJECT           the scaled motions of the project's hazards, as JSON
//   bench_history PROJECT LAYOUT    the project's first record under that layout, as JSON
#include "core/analysis/history/history.h"
#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"
#include "tests/support/random_structures.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <array>
#include <atomic>

using namespace dashpot;
using Detail = HistoryOptions::Detail;

namespace {

std::atomic<std::size_t> bytesAllocated = 0;

/// The least processor time of several calls.
double leastSeconds(const std::function<void()>& work) {
    double least = 1e99;
    double spent = 0;
    for (int i = 0; i < 3 || (spent < 0.1 && i < 200); ++i) {
        const test::Stopwatch watch;
        work();
        const double seconds = watch.cpuSeconds();
        least = std::min(least, seconds);
        spent += seconds;
    }
    return least;
}

/// Scaled copies of one case, as in an IDA.
std::vector<HistoryCase> batchOf(const HistoryCase& one, std::size_t count) {
    std::vector<HistoryCase> cases(count, one);
    for (std::size_t i = 0; i < count; ++i)
        cases[i].load.scale = 1 - 0.2 * static_cast<double>(i) / static_cast<double>(count);
    return cases;
}

std::vector<double> shearDriftByBay(const Envelope& peaks) {
    if (peaks.lines.empty())
        return peaks.shearDrift;
    std::vector<double> drifts;
    for (std::size_t story = 0; story < peaks.drift.size(); ++story)
        for (const Envelope& line : peaks.lines)
            drifts.push_back(line.shearDrift[story]);
    return drifts;
}

/// The longest step, by doubling, that keeps every drift within 1% of `settled`: the terms that OpenSees is given.
double coarsestStep(const Building& building, HistoryCase one, const HistoryResult& settled) {
    const auto agrees = [](double drift, double right) { return std::abs(drift / right - 1) <= 0.01; };
    for (double step = settled.step;; step *= 2) {
        one.step = 2 * step;
        const HistoryResult coarser = timeHistories(building, {one}, {Detail::Drift}).front();
        if (coarser.step <= step ||
            !std::ranges::equal(shearDriftByBay(coarser.peaks), shearDriftByBay(settled.peaks), agrees))
            return step;
    }
}

nlohmann::json timedLayout(const Building& building, const HistoryCase& one) {
    constexpr std::size_t batch = 64;
    nlohmann::json timings;
    for (const Detail detail : {Detail::Drift, Detail::Peaks}) {
        const std::vector<HistoryCase> cases = batchOf(one, batch);
        const HistoryResult result = timeHistories(building, {one}, {detail}).front();
        const std::vector<HistoryCase> given = batchOf({one.dampers, one.load, result.step}, batch);
        timings[detail == Detail::Drift ? "drift_only" : "all_peaks"] = {
            {"shear_drift", shearDriftByBay(result.peaks)},
            {"step", result.step},
            {"duration", result.duration},
            {"one", leastSeconds([&] { (void)timeHistories(building, {one}, {detail}); })},
            {"given", leastSeconds([&] { (void)timeHistories(building, given, {detail}); }) / batch},
            {"batch", leastSeconds([&] { (void)timeHistories(building, cases, {detail}); }) / batch}};
        if (detail == Detail::Drift) {
            const auto coarse = batchOf({one.dampers, one.load, coarsestStep(building, one, result)}, batch);
            timings["drift_only"]["coarsest"] =
                leastSeconds([&] { (void)timeHistories(building, coarse, {detail}); }) / batch;
        }
    }
    return timings;
}

std::vector<HazardMotion> motionsOf(const Project& project, const Hazard& hazard) {
    HazardCache cache;
    const auto prepared = cache.prepare(project, hazard);
    return (project.building.isPlan() ? prepared->pairs() : prepared->motions()).motions;
}

void printMotions(const Project& project) {
    nlohmann::json list;
    for (const Hazard& hazard : project.hazards)
        for (const HazardMotion& motion : motionsOf(project, hazard)) {
            list.push_back({{"hazard", hazard.name}});
            for (const auto& [key, part] : {std::pair{"x", motion.motion}, std::pair{"y", motion.y}})
                if (part)
                    list.back()[key] = {{"dt", part->dt}, {"acceleration", part->acceleration}};
        }
    fmt::print("{}\n", list.dump());
}

void timeProject(const Project& project, const std::string& layout) {
    const HazardMotion motion = motionsOf(project, project.hazards.at(0)).at(0);
    const Load load{.motion = motion.motion, .motionY = motion.y};
    fmt::print("{}\n", timedLayout(project.building, {layoutNamed(project, layout).dampers, load}).dump());
}

struct Variant {
    std::string name;
    Damper damper;
    Detail detail = Detail::Drift;
    InherentDamping::Type damping = InherentDamping::Type::Stiffness;
    bool spanning = false; ///< Each damper crosses three stories.
    Building (*reshape)(const Building&) = nullptr;
};

Building withTakeda(const Building& bilinear) {
    Building building = bilinear;
    building.damping.tangent = true;
    for (Story& story : building.stories)
        story.degradation = {"takeda", 3e6, 0.25};
    return building;
}

Building withBending(const Building& shear) {
    Building building = shear;
    for (Story& story : building.stories)
        story.bendingStiffness = 100 * story.stiffness * std::pow(building.stories.size(), 2);
    return building;
}

std::vector<Damper> dampersInEachStory(const Damper& pattern, std::size_t stories) {
    std::vector<Damper> dampers(stories, pattern);
    for (std::size_t i = 0; i < stories; ++i)
        dampers[i].story = i;
    return dampers;
}

double nanosecondsAStoryStep(const Variant& variant, std::size_t stories, double duration) {
    constexpr double step = 0.005;
    constexpr std::size_t batch = 8;
    Building building = test::uniformBuilding(stories, 4e5, 8e8);
    building.damping.type = variant.damping;
    for (Story& story : building.stories)
        story.yieldForce = 1e7;
    std::vector<Damper> dampers = dampersInEachStory(variant.damper, stories);
    for (Damper& damper : dampers)
        if (variant.spanning && damper.story >= 2)
            damper.fromFloor = damper.story - 2;
    if (variant.reshape)
        building = variant.reshape(building);
    for (Damper& damper : dampers)
        damper.line = building.isPlan() ? "A" : "";
    const std::vector<HistoryCase> cases =
        batchOf({dampers, groundLoad(test::noiseMotion(1, duration, 0.01, 5)), step, duration}, batch);
    const double seconds = leastSeconds([&] { (void)timeHistories(building, cases, {variant.detail}); });
    return 1e9 * seconds / (batch * static_cast<double>(stories) * duration / step);
}

std::size_t bytesForPeaks(const Building& building, double duration) {
    const std::vector<HistoryCase> cases{{{}, groundLoad(test::noiseMotion(1, duration)), 0.005}};
    (void)timeHistories(building, cases); // Compiles the structure.
    const std::size_t before = bytesAllocated;
    (void)timeHistories(building, cases);
    return bytesAllocated - before;
}

void reportGrowth() {
    const Damper linear{.c = 1e7};
    fmt::print("{:<38} {:>9} {:>9} {:>9}\n", "ns a story-step (stories x seconds)", "12 x 30", "120 x 30", "12 x 300");
    const std::vector<Variant> variants{
        {"linear dampers, drifts only", linear},
        {"linear dampers, all peaks and energy", linear, Detail::Peaks},
        {"linear dampers on braces", {.c = 1e7, .braceStiffness = 1e9}},
        {"oil dampers on braces", {.c = 2e7, .braceStiffness = 1e9, .reliefForce = 1e6, .postReliefRatio = 0.07}},
        {"exponent 0.3 on braces", {.c = 2e6, .exponent = 0.3, .braceStiffness = 1e9}},
        {"exponent 0.15, rigid", {.c = 2e6, .exponent = 0.15}},
        {"dampers across three stories", linear, Detail::Drift, InherentDamping::Type::Stiffness, true},
        {"modal inherent damping", linear, Detail::Drift, InherentDamping::Type::Modal},
        {.name = "hysteretic devices", .damper = {.type = "hysteretic", .stiffness = 4e8, .yieldForce = 2e6}},
        {.name = "inerters", .damper = {.c = 3e6, .braceStiffness = 6e7, .type = "inerter", .inertance = 2e6}},
        {.name = "Takeda, tangent damping", .damper = linear, .reshape = withTakeda},
        {.name = "the same, all peaks and energy", .damper = linear, .detail = Detail::Peaks, .reshape = withTakeda},
        {.name = "flexural-shear", .damper = linear, .reshape = withBending},
        {.name = "plan of four lines", .damper = linear, .reshape = test::symmetricPlan}};
    std::vector<std::array<double, 3>> least(variants.size(), {1e99, 1e99, 1e99});
    for (int round = 0; round < 3; ++round) // Spread over time, since a shared machine's speed comes and goes.
        for (std::size_t i = 0; i < variants.size(); ++i)
            least[i] = {std::min(least[i][0], nanosecondsAStoryStep(variants[i], 12, 30)),
                        std::min(least[i][1], nanosecondsAStoryStep(variants[i], 120, 30)),
                        std::min(least[i][2], nanosecondsAStoryStep(variants[i], 12, 300))};
    for (std::size_t i = 0; i < variants.size(); ++i)
        fmt::print("{:<38} {:>9.2f} {:>9.2f} {:>9.2f}\n", variants[i].name, least[i][0], least[i][1], least[i][2]);
    fmt::print("Target: the same across a row, which is linear growth.\n");
    for (const auto reshape : {withTakeda, withBending, test::symmetricPlan}) {
        const auto bytes = [&](std::size_t stories, double duration) {
            Building building = test::uniformBuilding(stories, 4e5, 8e8);
            for (Story& story : building.stories)
                story.yieldForce = 1e7;
            return bytesForPeaks(reshape(building), duration);
        };
        fmt::print("Bytes taken with new for the peaks of {}: {} (12 x 30), {} (120 x 30), {} (12 x 300)\n",
                   reshape == withTakeda    ? "Takeda stories"
                   : reshape == withBending ? "a tower"
                                            : "a plan",
                   bytes(12, 30), bytes(120, 30), bytes(12, 300));
    }
}

} // namespace

void* operator new(std::size_t size) {
    bytesAllocated.fetch_add(size, std::memory_order_relaxed);
    if (void* memory = std::malloc(std::max<std::size_t>(size, 1)))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

int main(int count, char** arguments) {
    const ThreadLimit oneCore(1);
    if (count > 2)
        timeProject(loadProject(arguments[1]).project, arguments[2]);
    else if (count > 1)
        printMotions(loadProject(arguments[1]).project);
    else
        reportGrowth();
}
