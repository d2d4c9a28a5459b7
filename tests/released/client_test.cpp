// A program as a user of the first release wrote it. The numbers are that release's. Never adapt it to the core.
#include "core/analysis/history/elements.h"
#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/design/compare/comparison.h"
#include "core/design/verification.h"
#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"

#include <gtest/gtest.h>

namespace {

using namespace dashpot;

Project clientProject() {
    const Story lower{4e5, 6e8, 4.5, 9e6, 0.05, 0.3, HystereticDamper{2e8, 1e6, 0.1, 1.5e6}};
    const Story upper{3e5, 4e8, 3.5, 6e6, 0.1};
    Goal goal{Goal::Method::Records};
    goal.limit = {{0.006}};
    goal.statistic = Goal::Statistic::Max;
    const Hazard hazard{"L2", CodeHazard{"jra", {{"level", "2-II"}, {"ground", "I"}}}, 0.6, Synthesis{3, 5, 12}};
    const Layout layout{"Trial", {Damper{0, 4e6}, Damper{1, 2e6, 0.5, 8e8}, Damper{2, 9e6, 1, 5e8, 4e5, 0.02, 1}}};
    return {Building{{lower, upper, upper}, {InherentDamping::Type::Rayleigh, 0.03, {0, 1}}, true},
            {hazard},
            {layout},
            goal};
}

TEST(ReleasedClient, GetsTheReleasedAnswers) {
    const Project project = loadProjectFromBytes(projectArchive(clientProject())).project;
    const Building& building = project.building;
    const std::vector<Damper>& dampers = layoutNamed(project, "Trial").dampers;
    HazardCache cache;
    const auto hazard = cache.prepare(project, project.hazards[0]);
    const HistoryResult history = timeHistory(building, dampers, groundLoad(hazard->motions().motions[0].motion));
    StorySpring spring(building.stories[0]);
    spring.trial(0.04);
    spring.commit();
    const std::vector<double> Envelope::*const drift = &Envelope::drift;
    const std::vector<std::pair<double, double>> answers{
        {computeModes(building).period[0], 0.33552659},
        {spectrumResponse(building, dampers, *hazard).peaks.drift[1], 0.014928842},
        {(history.peaks.*drift)[1], 0.010333475},
        {history.peaks.acceleration[2], 8.6935046},
        {history.residualDrift[0], 0.00016119341},
        {history.energy.hysteretic, 21108.699},
        {history.dampers[2].force, 445183.02},
        {spring.trial(-0.005).force, -8190000},
        {verify(project, dampers, project.hazards, cache).results[2].peaks.shear[0], 5946021.7},
        {analyseLayout(project, project.layouts[0], cache).byGoal.value_or(Assessment{}).utilisation.at(0),
         0.37535921}};
    for (std::size_t i = 0; i < answers.size(); ++i)
        EXPECT_NEAR(answers[i].first / answers[i].second, 1, 1e-5) << i << ": " << answers[i].first;
    EXPECT_NEAR(optimize(project, cache).totalC / 2229200.8, 1, 0.01);
}

} // namespace
