// Times the least-damping solver. It prints each problem as a line of JSON, for spectrum_design_bench.py to give to
// SciPy.
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/stack_model.h"
#include "core/design/spectrum/least_damping.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/vectors.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"

#include <nlohmann/json.hpp>

#include <iostream>

using namespace dashpot;

namespace {

template <typename Work>
double meanCpuSeconds(const Work& work) {
    const test::Stopwatch watch;
    int runs = 0;
    for (; watch.cpuSeconds() < 0.1; ++runs)
        work();
    return watch.cpuSeconds() / runs;
}

/// The paper's goal (90% of each displacement, story ratios from 0.05 to 0.15) on a stack whose upper half is softer,
/// or one limit of 75% of the worst drift, with roomy bounds.
LeastDampingProblem benchDampingProblem(std::size_t stories, bool drift) {
    Project project{.building = test::uniformBuilding(stories, 1e5, 1.7e8), .hazards = {test::jraHazard()}};
    project.building.damping = {InherentDamping::Type::Story, 0.05};
    std::vector<double> upper;
    for (std::size_t i = 0; i < stories; ++i) {
        Story& story = project.building.stories[i];
        story.stiffness *= std::max(1.0, static_cast<double>(stories) / 20) * (2 * i < stories ? 1 : 0.5);
        upper.push_back((drift ? 2 : 0.1) * criticalDamping(story));
    }
    const auto model = stackModalModel(project.building);
    const std::vector<Gauge> responses = drift ? driftGauges(stories) : displacementGauges(stories);
    LeastDampingProblem problem = leastDampingProblem(*model, responses, driftGauges(stories), toEigen(upper));
    DampingDemand demand{HazardCache().prepare(project, project.hazards[0])->designSpectrum(periodsOf(*model)),
                         dampingRatios(*model, {})};
    const Eigen::VectorXd before =
        modalPeaks(*model, responses, modalSd(*model, demand.spectrum, demand.baseRatio)).rowwise().norm();
    demand.limit = (stories > 60 ? 0.98 : stories > 20 ? 0.95 : 0.9) * before;
    if (drift)
        demand.limit.setConstant(0.75 * before.maxCoeff());
    problem.demands = {demand};
    return problem;
}

} // namespace

int main() {
    for (const std::size_t stories : {20, 60, 100}) {
        for (const bool drift : {false, true}) {
            const LeastDampingProblem problem = benchDampingProblem(stories, drift);
            const DampingDemand& demand = problem.demands[0];
            LeastDampingProblem edited = problem;
            edited.demands[0].limit *= 0.998;
            const LeastDamping found = leastDamping(problem);
            std::vector<double> sa;
            for (std::size_t s = 0; s < stories; ++s)
                sa.push_back(demand.spectrum.sa(s, 0.05).value);
            std::cout << nlohmann::json{{"name", std::to_string(stories) +
                                                     (drift ? " stories, drift" : " stories, displacement")},
                                        {"optimal", found.status == DesignResult::Status::Optimal},
                                        {"total", found.c.sum()},
                                        {"cold", meanCpuSeconds([&] { (void)leastDamping(problem); })},
                                        {"edited", meanCpuSeconds([&] { (void)leastDamping(edited, found.c); })},
                                        {"unit_response", columnLists(problem.unitResponse.transpose())},
                                        {"gains", columnLists(problem.gains.transpose())},
                                        {"sa", sa},
                                        {"base", toList(demand.baseRatio)},
                                        {"limit", toList(demand.limit)},
                                        {"upper", toList(problem.upper)}}
                      << '\n';
        }
    }
}
