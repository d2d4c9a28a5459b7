// What core/frame offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/frame/frame_checks.h"
#include "core/frame/frame_damper_design.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_gauges.h"
#include "core/frame/frame_history.h"
#include "core/frame/frame_levels.h"
#include "core/frame/frame_optimizer.h"
#include "core/frame/frame_peaks.h"
#include "core/frame/frame_reduction.h"
#include "core/frame/frame_response.h"
#include "core/frame/frame_spectrum.h"
#include "core/frame/frame_sweep.h"
#include "core/frame/frame_system.h"
#include "core/frame/frame_template.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Frame) {
    using namespace dashpot::test::released;
    fields<std::vector<FrameLevels::Floor>, std::vector<FrameLevels::Story>, std::size_t>(
        &FrameLevels::floors, &FrameLevels::stories, &FrameLevels::roofNode);
    fields<double, std::vector<std::size_t>>(&FrameLevels::Floor::y, &FrameLevels::Floor::nodes);
    fields<std::size_t, std::size_t, double>(&FrameLevels::Column::foot, &FrameLevels::Column::top,
                                             &FrameLevels::Column::height);
    fields<std::optional<std::size_t>, std::size_t, double, double, std::vector<FrameLevels::Column>>(
        &FrameLevels::Story::lowerNode, &FrameLevels::Story::upperNode, &FrameLevels::Story::bottom,
        &FrameLevels::Story::height, &FrameLevels::Story::columns);
    function<FrameLevels(const FrameModel&)>(&frameLevels);
    fields<double, double, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>,
           std::vector<double>>(&FramePeaks::roof, &FramePeaks::tilt, &FramePeaks::displacement,
                                &FramePeaks::driftRatio, &FramePeaks::netDriftRatio, &FramePeaks::acceleration,
                                &FramePeaks::modalRoof);
    function<double(const std::vector<double>&)>(&largestOf);
    fields<bool, double>(&FrameHistoryOptions::largeDisplacement, &FrameHistoryOptions::step);
    fields<double, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<std::vector<double>>>(
        &FrameTraces::dt, &FrameTraces::roof, &FrameTraces::tilt, &FrameTraces::frameDrift, &FrameTraces::modalRoof);
    fields<FramePeaks, FrameTraces>(&FrameHistory::peaks, &FrameHistory::traces);
    function<FrameHistory(const FrameSystem&, const GroundMotion&, const FrameHistoryOptions&, const Task&)>(
        &frameHistory);
    fields<std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>,
           std::vector<std::vector<std::array<double, 3>>>>(&FrameModes::period, &FrameModes::participationFactor,
                                                            &FrameModes::effectiveMassRatio, &FrameModes::dampingRatio,
                                                            &FrameModes::roofParticipation, &FrameModes::shape);
    fields<std::size_t, double, double, double>(&BarDemand::member, &BarDemand::gravity, &BarDemand::seismic,
                                                &BarDemand::stress);
    fields<std::size_t, double, double>(&SupportDemand::node, &SupportDemand::gravity, &SupportDemand::seismic);
    method<double() const>(&SupportDemand::uplift);
    fields<FrameLevels, FrameModes, FramePeaks, std::vector<double>, std::vector<BarDemand>, std::vector<SupportDemand>,
           std::vector<std::string>, bool>(&FrameResponse::levels, &FrameResponse::modes, &FrameResponse::peaks,
                                           &FrameResponse::modalRoof, &FrameResponse::bars, &FrameResponse::supports,
                                           &FrameResponse::warnings, &FrameResponse::overratesDampers);
    method<bool() const>(&FrameResponse::hasSpectrum);
    method<double() const>(&FrameResponse::largestStress);
    method<double() const>(&FrameResponse::largestUplift);
    function<bool(const FrameModel&, const BarDemand&)>(&exceedsStressLimit);
    function<const Hazard*(const Project&)>(&frameHazard);
    function<FrameResponse(const FrameModel&, const PreparedHazard*, const Task&)>(&frameResponse);
    fields<FrameCase::Kind, FrameModel, FrameResponse>(&FrameCase::kind, &FrameCase::frame, &FrameCase::response);
    enumerators({FrameCase::Kind::Stiff, FrameCase::Kind::Design, FrameCase::Kind::Damped});
    function<std::vector<FrameCase>(const FrameModel&, const PreparedHazard*, const Task&)>(&frameCases);
    function<const FrameCase&(const std::vector<FrameCase>&)>(&designCase);
    function<std::string(FrameCase::Kind)>(&frameCaseName);
    function<std::vector<std::string>(const std::vector<FrameCase>&)>(&frameWarnings);
    fields<std::vector<double>, std::vector<double>, std::vector<std::vector<double>>, std::vector<FrameSweep::Peak>>(
        &FrameSweep::period, &FrameSweep::roof, &FrameSweep::modalRoof, &FrameSweep::peaks);
    fields<double, double>(&FrameSweep::Peak::period, &FrameSweep::Peak::roof);
    function<FrameSweep(const FrameSystem&, double, double, const Task&)>(&frameSweep);
    fields<FrameCase::Kind, FrameLevels, FramePeaks, FrameTraces, FrameSweep>(
        &FrameCheck::kind, &FrameCheck::levels, &FrameCheck::mean, &FrameCheck::traces, &FrameCheck::sweep);
    fields<std::vector<FrameCheck>, std::size_t, std::string, double, std::vector<std::string>>(
        &FrameChecks::cases, &FrameChecks::motions, &FrameChecks::firstMotion, &FrameChecks::largeDisplacementEffect,
        &FrameChecks::warnings);
    method<const FrameCheck&() const>(&FrameChecks::design);
    function<FrameChecks(const std::vector<FrameCase>&, const PreparedHazard&, const Task&)>(&checkFrame);
    fields<DesignResult::Status, std::vector<FrameDamper>, double, std::optional<double>, std::vector<double>,
           std::vector<double>, std::vector<double>, std::optional<double>, std::string, std::vector<std::string>,
           bool>(&FrameDamperDesign::status, &FrameDamperDesign::dampers, &FrameDamperDesign::totalC,
                 &FrameDamperDesign::lowerBound, &FrameDamperDesign::before, &FrameDamperDesign::after,
                 &FrameDamperDesign::limit, &FrameDamperDesign::reachableScale, &FrameDamperDesign::obstacle,
                 &FrameDamperDesign::warnings, &FrameDamperDesign::overratesDampers);
    function<FrameDamperDesign(const FrameModel&, const PreparedHazard&, const Task&)>(&designFrameDampers);
    function<void(FrameModel&, std::size_t)>(&removeFrameNode);
    function<void(FrameModel&, std::size_t)>(&removeFrameVariable);
    function<void(FrameModel&, FrameCoordinate&, double)>(&moveCoordinate);
    function<std::vector<double>(const FrameModel&)>(&variableValues);
    function<FrameModel(FrameModel, const std::vector<double>&)>(&withVariables);
    function<std::optional<FrameModel>(const FrameModel&)>(&stiffFrame);
    function<std::optional<FrameModel>(const FrameModel&)>(&dampedFrame);
    fields<double, double, double>(&FrameChord::length, &FrameChord::cos, &FrameChord::sin);
    enumerators({FrameSystem::Direction::X, FrameSystem::Direction::Y, FrameSystem::Direction::Rotation});
    method<const FrameModel&() const>(&FrameSystem::frame);
    method<Eigen::Index(std::size_t, FrameSystem::Direction) const>(&FrameSystem::freedom);
    method<FrameChord(std::size_t, std::size_t) const>(&FrameSystem::chord);
    method<const ModalModel&() const>(&FrameSystem::modal);
    method<LinearModel() const>(&FrameSystem::rayleighModel);
    method<std::vector<LinearDamper>() const>(&FrameSystem::dampers);
    method<Eigen::VectorXd(const Eigen::VectorXd&) const>(&FrameSystem::deflection);
    method<Eigen::VectorXd() const>(&FrameSystem::gravityDeflection);
    method<void(Gauge&, std::size_t, FrameSystem::Direction, double) const>(&FrameSystem::addTerm);
    method<Gauge(std::size_t, FrameSystem::Direction) const>(&FrameSystem::displacement);
    method<Gauge(std::size_t, std::size_t, double) const>(&FrameSystem::elongation);
    method<Gauge(std::size_t) const>(&FrameSystem::axialForce);
    method<Gauge(std::size_t) const>(&FrameSystem::verticalReaction);
    fields<std::vector<Gauge>, std::vector<std::size_t>>(&LevelGauges::gauges, &LevelGauges::levelOf);
    method<void(std::size_t, Gauge)>(&LevelGauges::add);
    method<std::size_t() const>(&LevelGauges::levelCount);
    method<std::vector<double>(const Eigen::VectorXd&) const>(&LevelGauges::largestByLevel);
    fields<std::vector<double>, double, double, double, std::size_t>(&FrameOptimum::values, &FrameOptimum::roof,
                                                                     &FrameOptimum::period, &FrameOptimum::stress,
                                                                     &FrameOptimum::starts);
    fields<std::vector<FrameOptimum>, std::optional<FrameOptimum>, std::string, std::size_t, std::size_t, double>(
        &FrameOptima::optima, &FrameOptima::closest, &FrameOptima::obstacle, &FrameOptima::infeasibleStarts,
        &FrameOptima::unfinishedStarts, &FrameOptima::seconds);
    function<FrameOptima(const FrameModel&, const PreparedHazard&, const Task&)>(&optimizeFrame);
    fields<Building, std::vector<double>, std::vector<double>, bool, std::string, std::vector<std::string>>(
        &FrameReduction::building, &FrameReduction::framePeriod, &FrameReduction::stackPeriod, &FrameReduction::close,
        &FrameReduction::summary, &FrameReduction::warnings);
    function<FrameReduction(const FrameModel&)>(&reduceFrame);
    function<std::vector<std::string>(const Project&)>(&reductionWarnings);
    function<void(Project&, const Building&)>(&replaceBuilding);
    function<Eigen::VectorXd(const FrameSystem&, const std::vector<Gauge>&, const Eigen::VectorXd&)>(&frameSrss);
    function<double(const FrameSystem&, const Gauge&, const Eigen::VectorXd&)>(&roofSrss);
    function<std::vector<BarDemand>(const FrameSystem&, const FrameGauges&, const Eigen::VectorXd&)>(&barDemands);
    fields<FrameRecipe::Base, std::size_t, std::size_t, double, double, double, double, double, double, double, double,
           double, double, double, double, double>(
        &FrameRecipe::base, &FrameRecipe::stories, &FrameRecipe::bays, &FrameRecipe::span, &FrameRecipe::storyHeight,
        &FrameRecipe::floorMass, &FrameRecipe::modulus, &FrameRecipe::columnArea, &FrameRecipe::columnInertia,
        &FrameRecipe::beamArea, &FrameRecipe::beamInertia, &FrameRecipe::baseHeight, &FrameRecipe::baseMass,
        &FrameRecipe::baseBeamArea, &FrameRecipe::baseBeamInertia, &FrameRecipe::outerBarArea);
    enumerators({FrameRecipe::Base::Flexible, FrameRecipe::Base::Fixed});
    function<FrameModel(const FrameRecipe&)>(&generateFrame);
}

} // namespace dashpot
