// The twelve-story building under pulses: the placement, and IDA of four layouts. The IDA takes the ten real pulse
// records of the reference cases where they are present, and prints the table of docs/pulses.md; else seeded motions.
#include "core/analysis/history/ida.h"
#include "core/design/design.h"
#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"

#include <fmt/core.h>

using namespace dashpot;

namespace {

Project projectAt(const std::filesystem::path& path) {
    return loadProject(QString::fromStdString(path.string())).project;
}

/// Prints the least time of several runs on all cores, and the least processor time.
void timeAgainst(const std::string& name, double targetSeconds, const std::function<void()>& work) {
    double wall = 1e99;
    double processor = 1e99;
    for (int run = 0; run < 5; ++run) {
        const test::Stopwatch watch;
        work();
        wall = std::min(wall, watch.wallSeconds());
        processor = std::min(processor, watch.cpuSeconds());
    }
    fmt::print("{:<46} {:>7.1f} ms ({:.1f} ms of processor time)", name, 1e3 * wall, 1e3 * processor);
    fmt::print("{}\n", targetSeconds > 0 ? fmt::format(", target {:g} ms", 1e3 * targetSeconds) : "");
}

std::vector<NamedMotion> pulseRecords(HazardCache& cache) {
    std::vector<NamedMotion> motions;
    const std::filesystem::path reference = test::sharedPath("cases/twelve-story.json");
    if (!std::filesystem::exists(reference)) {
        fmt::print("The real records are absent, so ten seeded motions of 40 s stand in.\n");
        for (unsigned seed = 1; seed <= 10; ++seed)
            motions.push_back({fmt::format("Seed {}", seed),
                               std::make_shared<const GroundMotion>(test::noiseMotion(seed, 40, 0.01, 6))});
        return motions;
    }
    const Project project = projectAt(reference);
    for (const Hazard& hazard : project.hazards)
        if (hazard.isRecord())
            motions.push_back({hazard.name, cache.prepare(project, hazard)->motions().motions.at(0).motion});
    return motions;
}

void printIda(const std::string& name, const IdaResult& ida) {
    fmt::print("{:<16}", name);
    for (const std::size_t level : {4, 9, 14, 19, 29}) {
        double worst = 0;
        for (const IdaCurve& record : ida.records)
            worst = std::max(worst, record.maxDriftRatio[level]);
        fmt::print("  {:5.2f} / {:5.2f}", 100 * ida.median.maxDriftRatio[level], 100 * worst);
    }
    fmt::print("\n");
}

} // namespace

int main() {
    const Project project = projectAt(test::sourcePath("resources/examples/near-fault.json"));
    HazardCache cache;
    fmt::print("{} threads\n", threadCount());
    timeAgainst("Two-stage placement, 100 steps, 12 stories", 0.1, [&] { (void)optimize(project, cache); });
    Project transfer = project;
    transfer.goal = {.method = Goal::Method::Transfer, .budget = 5.85e8, .mode = 1};
    timeAgainst("Transfer placement at mode 2, 12 stories", 0, [&] { (void)optimize(transfer, cache); });

    const std::vector<NamedMotion> motions = pulseRecords(cache);
    std::vector<double> scales;
    for (int level = 1; level <= 30; ++level)
        scales.push_back(level / 10.0);
    std::vector<IdaResult> results(project.layouts.size());
    timeAgainst("IDA, 10 records x 30 levels x 4 layouts", 1, [&] {
        for (std::size_t i = 0; i < results.size(); ++i)
            results[i] = incrementalDynamicAnalysis(project.building, project.layouts[i].dampers, motions, scales);
    });

    fmt::print("\nLargest drift ratio (%), median / worst record, at the scales 0.5, 1, 1.5, 2 and 3\n");
    printIda("No dampers", incrementalDynamicAnalysis(project.building, {}, motions, scales));
    for (std::size_t i = 0; i < results.size(); ++i)
        printIda(project.layouts[i].name, results[i]);
}
