// What core/design offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/design/allowance.h"
#include "core/design/baselines.h"
#include "core/design/compare/comparison.h"
#include "core/design/compare/layout_recipes.h"
#include "core/design/compare/sweeps.h"
#include "core/design/design.h"
#include "core/design/pulse/budget_descent.h"
#include "core/design/pulse/design_velocity.h"
#include "core/design/pulse/pulse_findings.h"
#include "core/design/pulse/two_stage_placement.h"
#include "core/design/records/constraints.h"
#include "core/design/records/cuts.h"
#include "core/design/records/obstacle.h"
#include "core/design/records/records_goal.h"
#include "core/design/records/search.h"
#include "core/design/schedule/bundles.h"
#include "core/design/schedule/combinations.h"
#include "core/design/schedule/device_check.h"
#include "core/design/schedule/hardware.h"
#include "core/design/schedule/plan_search.h"
#include "core/design/schedule/schedule.h"
#include "core/design/schedule/trials.h"
#include "core/design/schedule/verdicts.h"
#include "core/design/spectrum/damping_search.h"
#include "core/design/spectrum/damping_state.h"
#include "core/design/spectrum/least_damping.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/design/spectrum/spectrum_goal.h"
#include "core/design/spectrum/tangent_bound.h"
#include "core/design/typical_damping.h"
#include "core/design/verification.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Design) {
    using namespace dashpot::test::released;
    fields<Assessment::Basis, Envelope, std::vector<double>, std::vector<double>, bool, bool, std::size_t,
           Assessment::Limit, std::string, std::string, std::vector<std::string>>(
        &Assessment::basis, &Assessment::response, &Assessment::limit, &Assessment::utilisation, &Assessment::meetsGoal,
        &Assessment::collapsed, &Assessment::governingStory, &Assessment::governingLimit, &Assessment::governingHazard,
        &Assessment::basisText, &Assessment::warnings);
    enumerators({Assessment::Basis::Estimate, Assessment::Basis::TimeHistory, Assessment::Basis::DoubleImpulse,
                 Assessment::Basis::Transfer});
    enumerators({Assessment::Limit::Goal, Assessment::Limit::Acceleration, Assessment::Limit::DamperForce,
                 Assessment::Limit::Shear});
    fields<DesignResult::Status, std::vector<double>, std::vector<Damper>, double, std::optional<double>, Assessment,
           std::optional<double>, std::string, std::vector<std::string>, double, std::any>(
        &DesignResult::status, &DesignResult::c, &DesignResult::dampers, &DesignResult::totalC,
        &DesignResult::lowerBound, &DesignResult::assessment, &DesignResult::reachableScale, &DesignResult::obstacle,
        &DesignResult::warnings, &DesignResult::seconds, &DesignResult::details);
    enumerators({DesignResult::Status::Infeasible, DesignResult::Status::Feasible, DesignResult::Status::Optimal});
    fields<std::vector<double>>(&DesignOptions::start);
    fields<double, double, bool>(&TradeOffPoint::limitScale, &TradeOffPoint::totalC, &TradeOffPoint::feasible);
    fields<Goal::Method, DesignResult (*)(const Project&, HazardCache&, const DesignOptions&, const Task&),
           Assessment (*)(const Project&, const std::vector<Damper>&, HazardCache&, const Task&)>(
        &DesignMethod::method, &DesignMethod::optimize, &DesignMethod::assess);
    function<std::vector<DesignMethod>()>(&designMethods);
    function<DesignResult(const Project&, HazardCache&, const DesignOptions&, const Task&)>(&optimize);
    function<Assessment(const Project&, const std::vector<Damper>&, HazardCache&, const Task&)>(&assess);
    function<Project(Project, Goal::Method)>(&withMethod);
    function<Project(Project, double)>(&withScaledLimit);
    function<std::vector<TradeOffPoint>(const Project&, const std::vector<double>&, HazardCache&, DesignOptions,
                                        const Task&)>(&tradeOff);
    enumerators({Baseline::Equal, Baseline::StiffnessProportional});
    function<std::vector<double>(const Project&, Baseline, double)>(&baselineDamping);
    function<DesignResult(const Project&, Baseline, HazardCache&, const Task&)>(&baselineMeetingGoal);
    function<std::vector<double>(const Project&, const std::vector<double>&, double)>(&scaledDamping);
    function<DesignResult(const Project&, const std::vector<double>&, HazardCache&, const Task&)>(&scaledToMeetGoal);
    fields<bool, std::string>(&DeviceCheck::failed, &DeviceCheck::warning);
    function<ScheduleCheck(Project, const Layout&, HazardCache&, const Task&)>(&checkKeptSchedule);
    function<DeviceCheck(const Layout&, const ScheduleCheck&)>(&deviceCheckOf);
    function<DeviceCheck(const Project&, const Layout&, HazardCache&, const Task&)>(&checkDevices);
    fields<Layout, std::vector<double>, std::optional<Assessment>, std::optional<Assessment>, DeviceCheck,
           std::optional<TransferCurve>, std::optional<IdaResult>, std::optional<Pushover>>(
        &LayoutAnalysis::layout, &LayoutAnalysis::modalDamping, &LayoutAnalysis::byGoal, &LayoutAnalysis::check,
        &LayoutAnalysis::devices, &LayoutAnalysis::transfer, &LayoutAnalysis::ida, &LayoutAnalysis::pushover);
    method<const Assessment*() const>(&LayoutAnalysis::earthquakeByGoal);
    method<const Assessment*() const>(&LayoutAnalysis::firmest);
    method<std::vector<std::string>() const>(&LayoutAnalysis::warnings);
    function<LayoutAnalysis(const Project&, Layout, HazardCache&, const Task&)>(&analyseLayout);
    function<bool(const Project&)>(&hasTransferGoal);
    function<bool(const Project&)>(&hasHistoryCheck);
    function<Assessment(const Project&, const std::vector<Damper>&, HazardCache&, const Task&)>(&historyCheck);
    function<std::optional<bool>(const Assessment&)>(&passes);
    fields<double, std::size_t>(&Peak::value, &Peak::story);
    function<std::optional<Peak>(const std::vector<double>&)>(&peakOf);
    function<std::optional<Peak>(const Building&, const Envelope&)>(&worstDriftRatio);
    function<std::vector<const Hazard*>(const Project&)>(&motionHazards);
    function<std::vector<NamedMotion>(const Project&, HazardCache&, const Task&)>(&comparisonMotions);
    fields<LayoutRecipe::Kind, Goal::Method, std::size_t>(&LayoutRecipe::kind, &LayoutRecipe::method,
                                                          &LayoutRecipe::mode);
    enumerators({LayoutRecipe::Kind::NoDampers, LayoutRecipe::Kind::Equal, LayoutRecipe::Kind::StiffnessProportional,
                 LayoutRecipe::Kind::Optimum});
    enumerators({Sizing::SameTotal, Sizing::MeetGoal});
    function<std::vector<LayoutRecipe>(const Project&)>(&layoutRecipes);
    function<std::vector<LayoutRecipe>(const Project&)>(&usualRecipes);
    function<std::vector<LayoutRecipe>(const Project&)>(&pulseRecipes);
    function<std::string(const LayoutRecipe&)>(&recipeName);
    fields<Layout, std::vector<std::string>>(&MadeLayout::layout, &MadeLayout::warnings);
    function<MadeLayout(const Project&, const LayoutRecipe&, Sizing, const DesignResult*, HazardCache&, const Task&)>(
        &makeLayout);
    function<std::vector<double>(double, double)>(&evenLevels);
    function<std::vector<double>(const Project&)>(&comparisonScales);
    function<bool(const Project&)>(&hasIda);
    function<IdaResult(const Project&, const std::vector<Damper>&, HazardCache&, const Task&)>(&comparisonIda);
    function<Pushover(const Project&, const std::vector<Damper>&, const Task&)>(&comparisonPushover);
    function<std::optional<TransferCurve>(const Project&, const std::vector<Damper>&, const Task&)>(
        &comparisonTransfer);
    function<Eigen::VectorXd(const ShareObjective&, const Eigen::VectorXd&, const Eigen::VectorXd&, const Task&)>(
        &descendWithinBudget);
    function<std::optional<double>(const Project&)>(&designVelocity);
    function<void(Project&, double)>(&setDesignVelocity);
    function<std::vector<double>(const Project&, std::size_t)>(&velocitiesAroundDesign);
    function<std::vector<double>(const Project&)>(&pushoverVelocities);
    fields<std::size_t, std::vector<double>, bool>(&PlacementStep::story, &PlacementStep::drift,
                                                   &PlacementStep::collapsed);
    fields<std::vector<double>, std::vector<double>, bool, std::vector<PlacementStep>, std::optional<std::size_t>>(
        &PlacementHistory::target, &PlacementHistory::driftBefore, &PlacementHistory::collapsedBefore,
        &PlacementHistory::steps, &PlacementHistory::firstStageSteps);
    fields<std::size_t, double, double, double, std::vector<double>, std::size_t, TransferCurve, TransferCurve,
           TransferCurve>(&TransferFindings::mode, &TransferFindings::frequency, &TransferFindings::sum,
                          &TransferFindings::equalSum, &TransferFindings::localMinima, &TransferFindings::starts,
                          &TransferFindings::before, &TransferFindings::equal, &TransferFindings::after);
    function<std::vector<double>(const Project&)>(&targetDrifts);
    function<PlacementHistory(const Project&, const Task&)>(&placeInTwoStages);
    fields<std::size_t, CatalogDevice, std::size_t, double, double, double, double, ScheduleLine::Rating>(
        &ScheduleLine::story, &ScheduleLine::device, &ScheduleLine::count, &ScheduleLine::force,
        &ScheduleLine::velocity, &ScheduleLine::stroke, &ScheduleLine::utilisation, &ScheduleLine::governing);
    enumerators({ScheduleLine::Rating::Force, ScheduleLine::Rating::Velocity, ScheduleLine::Rating::Stroke});
    fields<std::vector<ScheduleLine>, std::vector<Damper>, double, Assessment, double, std::string>(
        &ScheduleCheck::lines, &ScheduleCheck::dampers, &ScheduleCheck::cost, &ScheduleCheck::assessment,
        &ScheduleCheck::worst, &ScheduleCheck::shortfall);
    method<bool() const>(&ScheduleCheck::passes);
    method<std::size_t() const>(&ScheduleCheck::deviceCount);
    method<Layout(std::string) const>(&ScheduleCheck::layout);
    fields<DesignResult::Status, ScheduleCheck, std::optional<double>, std::size_t, std::string,
           std::vector<std::string>, double>(
        &ScheduleResult::status, &ScheduleResult::schedule, &ScheduleResult::roundedUpCost, &ScheduleResult::analysed,
        &ScheduleResult::obstacle, &ScheduleResult::warnings, &ScheduleResult::seconds);
    fields<bool>(&ScheduleOptions::prove);
    function<std::vector<std::string>(const Project&)>(&catalogWarnings);
    function<ScheduleResult(const Project&, HazardCache&, const ScheduleOptions&, const Task&)>(&findSchedule);
    function<ScheduleCheck(const Project&, const std::vector<DeviceCount>&, HazardCache&, const Task&)>(&checkSchedule);
    fields<DesignSpectrum, Eigen::VectorXd, Eigen::VectorXd>(&DampingDemand::spectrum, &DampingDemand::baseRatio,
                                                             &DampingDemand::limit);
    fields<Eigen::MatrixXd, Eigen::MatrixXd, Eigen::VectorXd, Eigen::VectorXd, std::vector<DampingDemand>>(
        &LeastDampingProblem::unitResponse, &LeastDampingProblem::gains, &LeastDampingProblem::upper,
        &LeastDampingProblem::reach, &LeastDampingProblem::demands);
    function<LeastDampingProblem(const ModalModel&, const std::vector<Gauge>&, const std::vector<Gauge>&,
                                 const Eigen::VectorXd&)>(&leastDampingProblem);
    fields<DesignResult::Status, Eigen::VectorXd, std::optional<double>, Eigen::MatrixXd, Eigen::VectorXd, bool, bool>(
        &LeastDamping::status, &LeastDamping::c, &LeastDamping::lowerBound, &LeastDamping::utilisation,
        &LeastDamping::worth, &LeastDamping::convex, &LeastDamping::provenOutOfReach);
    function<LeastDamping(const LeastDampingProblem&, const Eigen::VectorXd&, const Task&)>(&leastDamping);
    fields<Eigen::Index, Eigen::Index>(&LimitIndex::response, &LimitIndex::demand);
    fields<Eigen::VectorXd, Eigen::VectorXd, Eigen::MatrixXd, Eigen::MatrixXd, Eigen::MatrixXd, double>(
        &DampingState::c, &DampingState::addedRatio, &DampingState::sa, &DampingState::slope,
        &DampingState::utilisation, &DampingState::worst);
    method<double(LimitIndex) const>(&DampingState::at);
    method<bool() const>(&DampingState::feasible);
    method<std::vector<LimitIndex>(double) const>(&DampingState::limitsAbove);
    method<const LeastDampingProblem&() const>(&DampingEvaluator::problem);
    method<DampingState(const Eigen::VectorXd&) const>(&DampingEvaluator::state);
    method<Eigen::VectorXd(const DampingState&, LimitIndex) const>(&DampingEvaluator::weights);
    method<Eigen::MatrixXd(const DampingState&, const std::vector<LimitIndex>&) const>(&DampingEvaluator::ratioSlopes);
    method<DampingShape(const Eigen::VectorXd&) const>(&DampingEvaluator::shape);
    function<LeastDamping(const DampingEvaluator&, const DampingState&, const Eigen::VectorXd&, const Task&)>(
        &cheapestLayout);
    function<DampingState(const DampingEvaluator&, const Task&)>(&closestLayout);
    fields<std::string, std::string, std::vector<double>, std::vector<double>, std::vector<double>,
           std::vector<std::vector<double>>, std::vector<std::vector<double>>, std::vector<double>,
           std::vector<double>>(&SpectrumFindings::hazard, &SpectrumFindings::dampingRule, &SpectrumFindings::period,
                                &SpectrumFindings::dampingBefore, &SpectrumFindings::dampingAfter,
                                &SpectrumFindings::alpha, &SpectrumFindings::gamma, &SpectrumFindings::worth,
                                &SpectrumFindings::relief);
    fields<std::shared_ptr<const PreparedHazard>, std::vector<double>>(&SpectrumGoal::Demand::hazard,
                                                                       &SpectrumGoal::Demand::limit);
    method<const std::vector<SpectrumGoal::Demand>&() const>(&SpectrumGoal::demands);
    method<bool() const>(&SpectrumGoal::limitsDisplacement);
    method<std::vector<SpectrumResponse>(const std::vector<Damper>&) const>(&SpectrumGoal::responses);
    method<Assessment(const std::vector<SpectrumResponse>&) const>(&SpectrumGoal::assessment);
    method<void(const DampingState&)>(&TangentBound::add);
    method<void()>(&TangentBound::clear);
    method<LinearProgramResult(double)>(&TangentBound::solve);
    method<bool(double) const>(&TangentBound::isConvex);
    method<double(double) const>(&TangentBound::provenBound);
    function<double(const Project&)>(&typicalDamping);
    fields<std::string, std::size_t, Load>(&VerifiedMotion::name, &VerifiedMotion::hazard, &VerifiedMotion::load);
    fields<Project, std::vector<Damper>, std::vector<Hazard>, std::vector<VerifiedMotion>, std::vector<HistoryResult>,
           std::vector<std::string>>(&Verification::project, &Verification::dampers, &Verification::hazards,
                                     &Verification::motions, &Verification::results, &Verification::warnings);
    method<std::size_t() const>(&Verification::collapses);
    method<std::size_t() const>(&Verification::worstMotion);
    method<std::vector<NamedMotion>() const>(&Verification::groundMotions);
    function<std::vector<Hazard>(const Project&)>(&verifiableHazards);
    function<std::vector<Hazard>(const Project&)>(&usualHazardsToVerify);
    function<Verification(const Project&, const std::vector<Damper>&, const std::vector<Hazard>&, HazardCache&,
                          const Task&)>(&verify);
    function<HistoryResult(const Verification&, std::size_t, const Task&)>(&withHistories);
    fields<Project, Assessment>(&GoalCheck::project, &GoalCheck::assessment);
    function<std::optional<GoalCheck>(const Verification&, HazardCache&, const Task&)>(&checkAgainstGoal);
    fields<Envelope, Envelope, Envelope, Envelope, Envelope, std::size_t, std::vector<std::string>>(
        &MethodPeaks::srssCd, &MethodPeaks::srss, &MethodPeaks::cqc, &MethodPeaks::frequency, &MethodPeaks::history,
        &MethodPeaks::motions, &MethodPeaks::warnings);
    function<MethodPeaks(const Verification&, std::size_t, HazardCache&, const Task&)>(&peaksByMethod);
}

} // namespace dashpot

namespace dashpot::records {

TEST(ReleasedApi, DesignRecords) {
    using namespace dashpot::test::released;
    fields<Assessment::Limit, std::size_t>(&Check::kind, &Check::story);
    fields<Assessment, Eigen::VectorXd, std::vector<double>, std::vector<DamperPeaks>>(
        &Confirmation::assessment, &Confirmation::utilisation, &Confirmation::steps, &Confirmation::dampers);
    function<std::vector<double>(const std::vector<HistoryResult>&)>(&stepsOf);
    function<std::vector<DamperPeaks>(std::span<const HistoryResult>)>(&maxDamperPeaks);
    method<const Project&() const>(&RecordsGoal::project);
    method<const Goal&() const>(&RecordsGoal::goal);
    method<bool() const>(&RecordsGoal::takesMean);
    method<std::size_t() const>(&RecordsGoal::motionCount);
    method<const Load&(std::size_t) const>(&RecordsGoal::load);
    method<const std::vector<Check>&() const>(&RecordsGoal::checks);
    method<HistoryOptions::Detail() const>(&RecordsGoal::detail);
    method<std::vector<Damper>(const std::vector<double>&) const>(&RecordsGoal::dampers);
    method<std::vector<HistoryCase>(const std::vector<Damper>&, const std::vector<double>&) const>(&RecordsGoal::cases);
    method<Eigen::VectorXd(std::size_t, const Envelope&) const>(&RecordsGoal::utilisation);
    method<Eigen::MatrixXd(const HistoryResult*) const>(&RecordsGoal::utilisation);
    method<Eigen::VectorXd(const Eigen::MatrixXd&) const>(&RecordsGoal::combined);
    method<std::vector<HistoryResult>(const std::vector<Damper>&, const Task&) const>(&RecordsGoal::accurateResults);
    method<records::Confirmation(const std::vector<Damper>&, const Task&, std::vector<HistoryResult>) const>(
        &RecordsGoal::confirm);
    method<Eigen::VectorXd(const Eigen::VectorXd&) const>(&Constraints::byRow);
    method<const records::RecordsGoal&() const>(&Constraints::goal);
    method<Eigen::VectorXd(const Eigen::VectorXd&)>(&Constraints::values);
    method<Eigen::MatrixXd() const>(&Constraints::jacobian);
    method<void(Eigen::VectorXd, Eigen::VectorXd, Eigen::MatrixXd, const Eigen::VectorXd&)>(&Cuts::add);
    fields<Eigen::VectorXd, double, double>(&Cuts::Proposal::c, &Cuts::Proposal::violation,
                                            &Cuts::Proposal::elasticity);
    method<records::Cuts::Proposal(const Eigen::VectorXd&, const Eigen::VectorXd&, const Eigen::VectorXd&,
                                   const Eigen::VectorXd&, double) const>(&Cuts::cheapest);
    function<std::string(const records::RecordsGoal&, const records::Confirmation&)>(&missOf);
    function<std::string(const records::RecordsGoal&, const std::vector<double>&, const records::Confirmation&)>(
        &obstacleTo);
    fields<Eigen::VectorXd, double>(&SearchSpace::upper, &SearchSpace::typical);
    function<records::SearchSpace(const records::RecordsGoal&)>(&searchSpace);
    function<double(const records::SearchSpace&, const Eigen::VectorXd&)>(&searchScale);
    fields<Eigen::VectorXd, std::optional<Eigen::VectorXd>, bool>(&EqualDampers::c, &EqualDampers::enough,
                                                                  &EqualDampers::stands);
    function<records::EqualDampers(const records::RecordsGoal&, const records::SearchSpace&, const Task&)>(
        &scanEqualDampers);
    fields<Eigen::VectorXd, bool>(&SearchEnd::c, &SearchEnd::reached);
    function<records::SearchEnd(records::Constraints&, const records::SearchSpace&, const Eigen::VectorXd&,
                                const Eigen::VectorXd&, const Task&)>(&leastDamping);
    function<records::SearchEnd(records::Constraints&, const records::SearchSpace&, const Eigen::VectorXd&,
                                const Task&)>(&leastUtilisation);
}

} // namespace dashpot::records

namespace dashpot::schedule {

TEST(ReleasedApi, DesignSchedule) {
    using namespace dashpot::test::released;
    method<const ScheduleSettings&() const>(&Hardware::settings);
    method<std::size_t() const>(&Hardware::stories);
    method<std::size_t() const>(&Hardware::lot);
    method<double(std::size_t) const>(&Hardware::horizontalC);
    method<double(const schedule::Bundle&) const>(&Hardware::price);
    method<double(const schedule::Plan&) const>(&Hardware::price);
    method<std::size_t(std::size_t, const schedule::Bundle&, std::size_t) const>(&Hardware::room);
    method<std::vector<Damper>(const schedule::Plan&) const>(&Hardware::dampers);
    method<std::vector<ScheduleLine>(const schedule::Plan&, const std::vector<DamperPeaks>&) const>(&Hardware::lines);
    method<ScheduleLine(std::size_t, double, double) const>(&Hardware::line);
    function<std::vector<std::size_t>(const schedule::Plan&)>(&modelsOf);
    fields<double, double>(&StoryMotion::velocity, &StoryMotion::stroke);
    function<double(double, double, const schedule::StoryMotion&)>(&strengthOf);
    method<double(const schedule::Bundle&) const>(&BundleChoice::strength);
    method<schedule::Bundle(double) const>(&BundleChoice::cheapestOf);
    method<double(const schedule::Bundle&) const>(&BundleChoice::ratingUse);
    method<std::vector<Bundle>(const schedule::Bundle&, bool) const>(&BundleChoice::neighbours);
    fields<double, Eigen::VectorXd>(&Outcome::price, &Outcome::rows);
    function<double(const schedule::Outcome&, double)>(&merit);
    function<std::vector<Combination>(const schedule::Outcome&, const std::vector<std::vector<Outcome>>&, double)>(
        &promisingCombinations);
    fields<double, Eigen::VectorXd>(&Trial::price, &Trial::rows);
    method<double() const>(&Trial::worst);
    method<void(const std::vector<Plan>&)>(&Trials::analyse);
    method<const std::map<Plan, Trial>&() const>(&Trials::all);
    method<void(const schedule::Plan&, double)>(&Trials::correct);
    method<std::vector<StoryMotion>(std::vector<Damper>) const>(&Trials::storyMotions);
    method<double() const>(&Trials::storySteps);
    fields<std::vector<double>, std::vector<StoryMotion>>(&Target::strength, &Target::motions);
    function<schedule::Plan(const schedule::Hardware&, const schedule::Target&, const std::vector<std::size_t>&,
                            double)>(&roundedUp);
    function<std::vector<std::vector<std::size_t>>(const schedule::Hardware&, const schedule::Target&, std::size_t,
                                                   const Task&)>(&promisingModelSets);
    function<void(schedule::Trials&, const schedule::Hardware&, const schedule::Target&,
                  const std::vector<std::size_t>&, const Task&)>(&descend);
    function<std::optional<std::vector<Plan>>(const schedule::Hardware&, double, std::size_t)>(&plansCheaperThan);
    function<ScheduleCheck(const records::RecordsGoal&, const schedule::Hardware&, const schedule::Plan&, const Task&)>(
        &confirmed);
    function<std::string(const schedule::Hardware&, const schedule::Plan&, const ScheduleCheck&, bool,
                         std::optional<double>)>(&obstacleTo);
    function<std::vector<std::string>(const Project&, const ScheduleCheck&)>(&warningsOn);
}

} // namespace dashpot::schedule
