// Times one verified optimum for optimum_bench.py. Usage: bench_optimum PROJECT [thorough|types]
// It prints JSON. The motions are made beforehand, as they are for OpenSeesPy.
#include "core/design/compare/device_comparison.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"

using namespace dashpot;

namespace {

Json designJson(const std::string& name, const DesignResult& result) {
    const CriterionCheck* governing = result.assessment.governingCriterion();
    return {{"name", name},
            {"passes", result.status != DesignResult::Status::Infeasible},
            {"utilisation", governing ? governing->ratio : 0},
            {"objective", result.objective},
            {"obstacle", result.obstacle},
            {"dampers", result.dampers.empty() ? Json::array() : dampersJson(result.dampers)}};
}

} // namespace

int main(int count, char** arguments) {
    if (count < 2) {
        fmt::print("optimum_bench.py runs this program on each of its projects.\n");
        return 0;
    }
    const std::string mode = count > 2 ? arguments[2] : "";
    const Project project = loadProject(arguments[1]).project;
    HazardCache cache;
    Json answer = {{"bare_utilisation", assess(project, {}, cache).governingCriterion()->ratio}};
    const test::Stopwatch watch;
    if (mode == "types") {
        for (const DeviceTypeDesign& design : compareDeviceTypes(project, cache))
            if (design.result)
                answer["designs"].push_back(designJson(design.type, *design.result));
    } else {
        answer["designs"].push_back(designJson("optimum", optimize(project, cache, {.thorough = mode == "thorough"})));
    }
    answer["cpu_seconds"] = watch.cpuSeconds();
    answer["wall_seconds"] = watch.wallSeconds();
    fmt::print("{}\n", answer.dump());
}
