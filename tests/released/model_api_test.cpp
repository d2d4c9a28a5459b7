// What core/model offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/model/building.h"
#include "core/model/building_generator.h"
#include "core/model/compare_settings.h"
#include "core/model/constants.h"
#include "core/model/control_settings.h"
#include "core/model/damping_study_settings.h"
#include "core/model/error.h"
#include "core/model/frame_model.h"
#include "core/model/goal.h"
#include "core/model/ground_motion.h"
#include "core/model/hazard.h"
#include "core/model/hazard_edits.h"
#include "core/model/identify_options.h"
#include "core/model/imported_file.h"
#include "core/model/layout.h"
#include "core/model/project.h"
#include "core/model/report_settings.h"
#include "core/model/schedule_settings.h"
#include "core/model/story_edits.h"
#include "core/model/study_edits.h"
#include "core/model/task.h"
#include "core/model/text.h"
#include "core/model/us_units.h"
#include "core/model/version.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Model) {
    using namespace dashpot::test::released;
    fields<double, double, double, std::optional<double>>(&HystereticDamper::stiffness, &HystereticDamper::yieldForce,
                                                          &HystereticDamper::secondSlopeRatio,
                                                          &HystereticDamper::ultimateForce);
    fields<double, double, double, std::optional<double>, double, double, std::optional<HystereticDamper>>(
        &Story::mass, &Story::stiffness, &Story::height, &Story::yieldForce, &Story::postYieldRatio, &Story::slipShare,
        &Story::hystereticDamper);
    fields<InherentDamping::Type, double, std::array<std::size_t, 2>>(&InherentDamping::type, &InherentDamping::ratio,
                                                                      &InherentDamping::modes);
    enumerators({InherentDamping::Type::Modal, InherentDamping::Type::Stiffness, InherentDamping::Type::Rayleigh,
                 InherentDamping::Type::Story});
    fields<std::vector<Story>, InherentDamping, bool>(&Building::stories, &Building::damping, &Building::pDelta);
    function<double(const Story&)>(&criticalDamping);
    function<std::vector<double>(const Building&)>(&carriedMass);
    function<std::vector<double>(const Building&)>(&pDeltaLoss);
    function<std::vector<double>(const Building&)>(&initialStiffness);
    function<void(const Building&)>(&validate);
    fields<std::size_t, double, double, std::optional<double>, std::optional<double>, double,
           std::optional<std::size_t>>(&Damper::story, &Damper::c, &Damper::exponent, &Damper::braceStiffness,
                                       &Damper::reliefForce, &Damper::postReliefRatio, &Damper::fromFloor);
    method<std::size_t() const>(&Damper::lowestStory);
    method<bool() const>(&Damper::isLinear);
    fields<std::size_t, std::string, std::size_t, double>(&DeviceCount::story, &DeviceCount::model, &DeviceCount::count,
                                                          &DeviceCount::unitPrice);
    fields<std::string, std::vector<Damper>, std::vector<DeviceCount>>(&Layout::name, &Layout::dampers,
                                                                       &Layout::devices);
    function<std::vector<double>(const std::vector<Damper>&, std::size_t)>(&dampingByStory);
    function<double(const std::vector<Damper>&)>(&totalDamping);
    function<std::vector<Damper>(const std::vector<double>&, const Damper&)>(&dampersFrom);
    function<void(const Layout&, std::size_t)>(&validate);
    fields<double, std::vector<double>>(&GroundMotion::dt, &GroundMotion::acceleration);
    method<double() const>(&GroundMotion::duration);
    method<const char*() const>(&Cancelled::what);
    fields<std::stop_token, std::function<void(double)>>(&Task::stop, &Task::onProgress);
    method<void() const>(&Task::throwIfStopped);
    method<void(double) const>(&Task::progress);
    method<Task(double, double) const>(&Task::part);
    method<Task() const>(&Task::quiet);
    fields<std::vector<double>, std::vector<double>>(&ShapeConstraint::coefficients, &ShapeConstraint::prescribed);
    fields<ControlSettings::Shape, std::vector<double>, std::vector<std::size_t>, std::vector<ShapeConstraint>, double,
           std::string, std::string>(&ControlSettings::shape, &ControlSettings::profile, &ControlSettings::stories,
                                     &ControlSettings::constraints, &ControlSettings::prescribedStep,
                                     &ControlSettings::hazard, &ControlSettings::layout);
    enumerators({ControlSettings::Shape::EqualDuctility, ControlSettings::Shape::EqualDriftRatio,
                 ControlSettings::Shape::DuctilityProfile, ControlSettings::Shape::DriftRatioProfile,
                 ControlSettings::Shape::Matrix});
    function<ControlSettings(const Project&)>(&controlSettings);
    function<void(const ControlSettings&)>(&validate);
    fields<std::vector<double>>(&PerStory::values);
    method<bool() const>(&PerStory::empty);
    method<double(std::size_t) const>(&PerStory::at);
    fields<Goal::Method, std::vector<std::string>, std::string, PerStory, PerStory, std::vector<std::size_t>,
           Goal::Quantity, PerStory, std::optional<double>, std::optional<Goal::Statistic>, double, PerStory, PerStory,
           PerStory, PerStory, double, double, std::size_t, double, std::size_t>(
        &Goal::method, &Goal::hazards, &Goal::baseLayout, &Goal::cMax, &Goal::ratioMax, &Goal::lockedStories,
        &Goal::quantity, &Goal::limit, &Goal::limitFraction, &Goal::statistic, &Goal::exponent, &Goal::braceStiffness,
        &Goal::accelerationLimit, &Goal::forceLimit, &Goal::shearLimit, &Goal::velocity, &Goal::increment, &Goal::steps,
        &Goal::budget, &Goal::mode);
    enumerators({Goal::Method::Spectrum, Goal::Method::Records, Goal::Method::DoubleImpulse, Goal::Method::Transfer});
    enumerators({Goal::Quantity::Displacement, Goal::Quantity::Drift, Goal::Quantity::DriftRatio});
    enumerators({Goal::Statistic::Max, Goal::Statistic::Mean});
    function<double(const Goal&)>(&addedExponent);
    function<std::vector<double>(const Goal&, const Building&)>(&upperBounds);
    function<std::vector<Damper>(const Goal&, const std::vector<double>&)>(&goalDampers);
    function<void(const Goal&, std::size_t)>(&validate);
    fields<std::string, std::shared_ptr<const std::string>, Parameters, std::string, std::vector<std::string>>(
        &ImportedFile::name, &ImportedFile::bytes, &ImportedFile::options, &ImportedFile::format,
        &ImportedFile::warnings);
    fields<std::string, Parameters>(&CodeHazard::code, &CodeHazard::parameters);
    fields<double, double>(&SpectrumPoint::period, &SpectrumPoint::sa);
    fields<std::optional<ImportedFile>, std::vector<SpectrumPoint>>(&SpectrumHazard::file, &SpectrumHazard::points);
    fields<std::optional<double>, std::optional<double>, std::optional<int>, std::optional<double>,
           std::optional<double>>(&Processing::trimStart, &Processing::trimEnd, &Processing::baselineOrder,
                                  &Processing::highPass, &Processing::lowPass);
    fields<std::string, double, double>(&SpectrumMatch::target, &SpectrumMatch::fromPeriod, &SpectrumMatch::toPeriod);
    fields<ImportedFile, std::shared_ptr<const GroundMotion>, Processing, std::optional<double>, std::optional<double>,
           std::optional<SpectrumMatch>>(&RecordHazard::file, &RecordHazard::motion, &RecordHazard::processing,
                                         &RecordHazard::pga, &RecordHazard::pgv, &RecordHazard::match);
    fields<double>(&DoubleImpulseHazard::velocity);
    fields<std::size_t, std::uint64_t, double>(&Synthesis::motions, &Synthesis::seed, &Synthesis::duration);
    fields<std::string, std::variant<CodeHazard, SpectrumHazard, RecordHazard, DoubleImpulseHazard>, double, Synthesis,
           std::string>(&Hazard::name, &Hazard::source, &Hazard::scale, &Hazard::synthesis, &Hazard::correction);
    method<bool() const>(&Hazard::isRecord);
    method<bool() const>(&Hazard::isDoubleImpulse);
    method<bool() const>(&Hazard::isSpectrum);
    function<void(const Hazard&)>(&validate);
    fields<Display::Units, bool, bool, std::string>(&Display::units, &Display::driftAsPercent, &Display::weight,
                                                    &Display::page);
    enumerators({Display::Units::SI, Display::Units::KilonewtonMillimetre, Display::Units::KipInch});
    fields<Building, std::vector<Hazard>, std::vector<Layout>, std::optional<Goal>, Display,
           std::shared_ptr<const FrameModel>, std::shared_ptr<const ScheduleSettings>,
           std::shared_ptr<const CompareSettings>, std::shared_ptr<const ReportSettings>,
           std::shared_ptr<const ControlSettings>, std::shared_ptr<const DampingStudySettings>>(
        &Project::building, &Project::hazards, &Project::layouts, &Project::goal, &Project::display, &Project::frame,
        &Project::schedule, &Project::compare, &Project::report, &Project::control, &Project::dampingStudy);
    function<const Hazard&(const Project&, const std::string&)>(&hazardNamed);
    function<const Layout&(const Project&, const std::string&)>(&layoutNamed);
    function<std::vector<Damper>(const Project&)>(&baseDampers);
    function<std::vector<const Hazard*>(const Project&)>(&goalHazards);
    function<bool(const Project&, const Project&)>(&sameDesignProblem);
    function<void(const Project&)>(&validate);
    fields<std::string, double, double, double, double, double, std::optional<double>>(
        &CatalogDevice::model, &CatalogDevice::c, &CatalogDevice::exponent, &CatalogDevice::maxForce,
        &CatalogDevice::maxStroke, &CatalogDevice::price, &CatalogDevice::maxVelocity);
    method<double() const>(&CatalogDevice::ratedVelocity);
    function<std::vector<CatalogDevice>()>(&genericCatalog);
    fields<std::vector<CatalogDevice>, double, std::optional<double>, bool, bool, std::optional<std::size_t>,
           std::optional<std::size_t>, double>(&ScheduleSettings::catalog, &ScheduleSettings::braceAngle,
                                               &ScheduleSettings::braceStiffness, &ScheduleSettings::pairs,
                                               &ScheduleSettings::mixModels, &ScheduleSettings::maxPerStory,
                                               &ScheduleSettings::maxModels, &ScheduleSettings::margin);
    function<ScheduleSettings(const Project&)>(&scheduleSettings);
    function<void(const CatalogDevice&, const std::string&)>(&validate);
    function<void(const ScheduleSettings&)>(&validate);
    fields<std::string, FrameVariable::Type, double, double, double, std::optional<double>>(
        &FrameVariable::name, &FrameVariable::type, &FrameVariable::value, &FrameVariable::lower, &FrameVariable::upper,
        &FrameVariable::stiff);
    enumerators({FrameVariable::Type::Offset, FrameVariable::Type::Area});
    fields<double, std::optional<std::size_t>, double>(&FrameCoordinate::base, &FrameCoordinate::variable,
                                                       &FrameCoordinate::sign);
    fields<FrameCoordinate, FrameCoordinate, FrameNode::Support, double>(&FrameNode::x, &FrameNode::y,
                                                                         &FrameNode::support, &FrameNode::mass);
    enumerators(
        {FrameNode::Support::Free, FrameNode::Support::Pinned, FrameNode::Support::Roller, FrameNode::Support::Fixed});
    method<bool() const>(&FrameNode::movesInX);
    fields<FrameMember::Type, std::size_t, std::size_t, double, double, double, std::optional<std::size_t>>(
        &FrameMember::type, &FrameMember::from, &FrameMember::to, &FrameMember::modulus, &FrameMember::area,
        &FrameMember::inertia, &FrameMember::areaVariable);
    enumerators({FrameMember::Type::Bar, FrameMember::Type::Beam});
    fields<std::size_t, std::size_t, double, bool>(&FrameDamper::from, &FrameDamper::to, &FrameDamper::c,
                                                   &FrameDamper::added);
    fields<std::optional<double>, std::optional<double>, std::size_t, std::uint64_t>(
        &FrameSearch::periodCap, &FrameSearch::stressLimit, &FrameSearch::starts, &FrameSearch::seed);
    fields<FrameDamperGoal::Quantity, std::optional<double>, double, std::optional<double>>(
        &FrameDamperGoal::quantity, &FrameDamperGoal::limit, &FrameDamperGoal::limitFraction, &FrameDamperGoal::cMax);
    enumerators({FrameDamperGoal::Quantity::Displacement, FrameDamperGoal::Quantity::DriftRatio,
                 FrameDamperGoal::Quantity::NetDriftRatio});
    fields<std::vector<FrameNode>, std::vector<FrameMember>, std::vector<FrameDamper>, std::vector<FrameVariable>,
           double, std::array<std::size_t, 2>, std::optional<std::size_t>, std::optional<std::array<std::size_t, 2>>,
           std::optional<std::size_t>, std::string, FrameSearch, FrameDamperGoal>(
        &FrameModel::nodes, &FrameModel::members, &FrameModel::dampers, &FrameModel::variables,
        &FrameModel::dampingRatio, &FrameModel::rayleighModes, &FrameModel::roofNode, &FrameModel::baseBeam,
        &FrameModel::roofModes, &FrameModel::hazard, &FrameModel::search, &FrameModel::damperGoal);
    fields<double, double>(&FramePoint::x, &FramePoint::y);
    function<FramePoint(const FrameModel&, std::size_t)>(&nodePosition);
    function<double(const FrameModel&, std::size_t)>(&memberArea);
    function<std::string(std::size_t, std::size_t)>(&nodePairText);
    function<std::string(const FrameModel&, const FrameCoordinate&)>(&offsetText);
    function<void(const FrameModel&, FrameCoordinate&, const std::string&)>(&setOffsetText);
    function<std::size_t(const FrameModel&, const std::string&, FrameVariable::Type)>(&variableNamed);
    function<void(const FrameModel&)>(&validate);
    enumerators({TransferEstimator::H1, TransferEstimator::H2, TransferEstimator::HR});
    fields<std::size_t, std::optional<double>, std::optional<double>, std::optional<double>, std::optional<double>,
           std::optional<std::size_t>, std::optional<std::size_t>, TransferEstimator>(
        &IdentifyOptions::modes, &IdentifyOptions::fromFrequency, &IdentifyOptions::toFrequency,
        &IdentifyOptions::fromTime, &IdentifyOptions::toTime, &IdentifyOptions::decimation, &IdentifyOptions::order,
        &IdentifyOptions::estimator);
    function<void(const IdentifyOptions&)>(&validate);
    function<void(PatternTranslator)>(&setPatternTranslator);
    function<std::string(std::string_view, fmt::format_args)>(&formatSentence);
    fields<ImportedFile, std::shared_ptr<const GroundMotion>, std::vector<std::string>, std::size_t,
           std::optional<double>>(&MeasuredSignal::file, &MeasuredSignal::samples, &MeasuredSignal::channelNames,
                                  &MeasuredSignal::channel, &MeasuredSignal::start);
    fields<ImportedFile, double, std::shared_ptr<const std::vector<std::vector<double>>>>(
        &ImportedFloorForces::file, &ImportedFloorForces::dt, &ImportedFloorForces::force);
    fields<std::optional<ImportedFloorForces>, double, double, double, double, double, double, double, double,
           std::uint64_t, std::optional<double>>(
        &WindSettings::imported, &WindSettings::speed, &WindSettings::width, &WindSettings::strouhal,
        &WindSettings::lift, &WindSettings::bandwidth, &WindSettings::profileExponent, &WindSettings::correlationLength,
        &WindSettings::duration, &WindSettings::seed, &WindSettings::comfortLimit);
    fields<std::optional<MeasuredSignal>, std::optional<MeasuredSignal>, std::string, std::optional<std::size_t>, bool>(
        &SignalSource::output, &SignalSource::input, &SignalSource::hazard, &SignalSource::floor,
        &SignalSource::elastic);
    fields<SignalSource, std::string, IdentifyOptions, std::optional<double>, std::optional<WindSettings>>(
        &DampingStudySettings::signal, &DampingStudySettings::layout, &DampingStudySettings::options,
        &DampingStudySettings::windowLength, &DampingStudySettings::wind);
    function<DampingStudySettings(const Project&)>(&dampingStudySettings);
    function<void(const WindSettings&)>(&validate);
    function<void(const DampingStudySettings&)>(&validate);
    method<const std::string&() const>(&InputError::place);
    method<const std::string&() const>(&InputError::cause);
    method<const std::string&() const>(&InputError::field);
    method<InputError(const std::string&) const>(&InputError::within);
    function<void(double, const std::string&, const std::string&)>(&requirePositive);
    function<void(double, const std::string&, const std::string&)>(&requireNonNegative);
    function<void(double, double, double, const std::string&, const std::string&)>(&requireBetween);
    fields<std::size_t, double, double, double, BuildingRecipe::Stiffness, std::optional<double>, double>(
        &BuildingRecipe::stories, &BuildingRecipe::floorMass, &BuildingRecipe::storyHeight, &BuildingRecipe::period,
        &BuildingRecipe::stiffness, &BuildingRecipe::yieldDriftRatio, &BuildingRecipe::postYieldRatio);
    enumerators(
        {BuildingRecipe::Stiffness::Uniform, BuildingRecipe::Stiffness::StraightMode, BuildingRecipe::Stiffness::Ai});
    function<Building(const BuildingRecipe&)>(&generateBuilding);
    function<double(double, double)>(&aiFactor);
    fields<std::vector<std::string>, std::vector<std::string>, std::string, CompareSettings::View, std::vector<double>,
           std::vector<double>>(&CompareSettings::order, &CompareSettings::hidden, &CompareSettings::baseline,
                                &CompareSettings::view, &CompareSettings::idaScales, &CompareSettings::velocities);
    enumerators({CompareSettings::View::Envelopes, CompareSettings::View::Ida, CompareSettings::View::Pushover});
    function<CompareSettings(const Project&)>(&compareSettings);
    function<void(Project&, CompareSettings)>(&setCompareSettings);
    function<const Layout*(const Project&, const std::string&)>(&findLayoutNamed);
    function<std::vector<Layout>(const Project&)>(&orderedLayouts);
    function<std::vector<Layout>(const Project&, const std::vector<std::string>&)>(&shownLayouts);
    function<std::vector<std::string>(const Project&, const std::vector<std::string>&)>(&layoutsLeftOut);
    function<void(const Project&, std::vector<std::string>&, const std::string&, bool)>(&setLayoutShown);
    function<void(Project&, const std::string&, const std::string&)>(&followLayoutName);
    function<void(const CompareSettings&)>(&validate);
    function<std::string(const Project&, const std::string&)>(&freeHazardName);
    enumerators({GoalUse::AddedToo, GoalUse::AddedAlone, GoalUse::Unchanged});
    function<void(Project&, std::vector<Hazard>, GoalUse)>(&addHazards);
    function<void(Project&, std::string, Hazard)>(&replaceHazard);
    function<void(Project&, const std::vector<std::string>&)>(&removeHazards);
    function<bool(const Goal&, const Hazard&)>(&goalCovers);
    function<std::optional<double>(const Hazard&)>(&scaledImpulseVelocity);
    function<bool(const Hazard&, double)>(&isImpulseOf);
    function<bool(const Project&)>(&hasImpulseGoal);
    function<bool(const Project&, const Hazard&)>(&isGoalsImpulse);
    fields<std::string, std::string, std::string, std::string, std::optional<ImportedFile>, ReportSettings::Paper,
           std::string, std::vector<std::string>, std::vector<std::string>, std::vector<std::string>>(
        &ReportSettings::project, &ReportSettings::engineer, &ReportSettings::date, &ReportSettings::notes,
        &ReportSettings::logo, &ReportSettings::paper, &ReportSettings::layout, &ReportSettings::hiddenLayouts,
        &ReportSettings::hiddenSections, &ReportSettings::extraSections);
    enumerators({ReportSettings::Paper::A4, ReportSettings::Paper::Letter});
    function<ReportSettings(const Project&)>(&reportSettings);
    function<void(Project&, std::size_t, const Story&)>(&insertStory);
    function<void(Project&, std::vector<std::size_t>)>(&duplicateStories);
    function<void(Project&, std::vector<std::size_t>)>(&removeStories);
    function<std::string(const Project&, const std::string&)>(&freeLayoutName);
    function<void(Project&, Layout)>(&putLayout);
    function<void(Project&, const std::string&, const std::string&)>(&renameLayout);
    function<void(Project&, const std::string&)>(&removeLayout);
    function<void(Layout&, std::size_t, double, const Damper&)>(&setStoryDamping);
    function<bool(const Goal&, std::size_t)>(&isLocked);
    function<void(Goal&, std::size_t, bool)>(&setLocked);
    function<void(Project&, const std::string&, const std::string&)>(&renameHazardInStudies);
    function<void(Project&, const std::string&, const std::string&)>(&renameLayoutInStudies);
    function<void(Project&, std::size_t)>(&insertStoryInStudies);
    function<void(Project&, std::size_t)>(&removeStoryInStudies);
    function<const char*()>(&programVersion);
}

} // namespace dashpot
