// How long the plane frame's analyses take.
#include "core/frame/frame_checks.h"
#include "core/frame/frame_damper_design.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_optimizer.h"
#include "core/frame/frame_template.h"
#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/paths.h"

#include <fmt/core.h>

using namespace dashpot;

namespace {

/// `work` returns what it found.
void timeFrameWork(const char* name, const char* target, const std::function<std::string()>& work) {
    const test::Stopwatch watch;
    const std::string found = work();
    fmt::print("{:<44} {:>8.1f} {:>8.1f} {:>7}  {}\n", name, 1e3 * watch.wallSeconds(), 1e3 * watch.cpuSeconds(),
               target, found);
}

} // namespace

int main() {
    const Project project =
        loadProject(QString::fromStdString(test::sourcePath("resources/examples/flexible-base.json").string())).project;
    const auto hazard = HazardCache().prepare(project, project.hazards[0]);
    FrameModel base = *project.frame;
    const FrameModel tall =
        generateFrame({.base = FrameRecipe::Base::Fixed, .stories = 30, .bays = 5, .floorMass = 4e4});
    fmt::print("{:<44} {:>8} {:>8} {:>7}\n", "Plane frames (ms)", "Elapsed", "CPU", "Target");
    timeFrameWork("Flexible base, 25 starts", "1000", [&] {
        const FrameOptima found = optimizeFrame(base, *hazard);
        base = withVariables(base, found.optima.at(0).values);
        return fmt::format("roof {:.3f} mm", 1e3 * found.optima[0].roof);
    });
    timeFrameWork("30 stories, 5 bays: all modes", "1000",
                  [&] { return fmt::format("T1 {:.3f} s", frameResponse(tall, nullptr).modes.period[0]); });
    timeFrameWork("30 stories, 5 bays: 30 dampers sized", "",
                  [&] { return fmt::format("{:.0f} kN s/m", designFrameDampers(tall, *hazard).totalC / 1e3); });
    timeFrameWork("Flexible base, one step of a drag", "",
                  [&] { return fmt::format("{} cases", frameCases(base, hazard.get()).size()); });
    (void)hazard->motions();
    timeFrameWork("Flexible base, 30 histories and 3 sweeps", "", [&] {
        return fmt::format("mean roof {:.2f} mm",
                           1e3 * checkFrame(frameCases(base, hazard.get()), *hazard).design().mean.roof);
    });
}
