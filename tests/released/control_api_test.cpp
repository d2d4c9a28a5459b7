// What core/control offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/control/bott_duffin.h"
#include "core/control/constrained_stack.h"
#include "core/control/constraints.h"
#include "core/control/control_recorder.h"
#include "core/control/control_study.h"
#include "core/control/controlled_history.h"
#include "core/control/prescribed_motion.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Control) {
    using namespace dashpot::test::released;
    fields<std::vector<ShapeConstraint>, double>(&Constraints::rows, &Constraints::step);
    function<Constraints(const Building&, const ControlSettings&)>(&shapeConstraints);
    function<void(const Constraints&, std::size_t)>(&validate);
    fields<std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>>(
        &ActuatorDemand::force, &ActuatorDemand::storyForce, &ActuatorDemand::power, &ActuatorDemand::energy);
    fields<HistoryResult, ActuatorDemand, double, Histories::ByStory>(
        &ControlledHistory::response, &ControlledHistory::actuators, &ControlledHistory::work,
        &ControlledHistory::force);
    function<ControlledHistory(const Building&, const std::vector<Damper>&, const Constraints&, const GroundMotion&,
                               const HistoryOptions&, std::optional<double>, const Task&)>(&controlledHistory);
    fields<std::string, std::string, std::size_t, ControlledHistory, HistoryResult, double, std::vector<std::string>>(
        &ControlStudy::hazard, &ControlStudy::motion, &ControlStudy::motionCount, &ControlStudy::controlled,
        &ControlStudy::uncontrolled, &ControlStudy::weight, &ControlStudy::warnings);
    function<ControlStudy(const Project&, const ControlSettings&, HazardCache&, HistoryOptions::Detail, const Task&)>(
        &studyControl);
    fields<std::string, Envelope, bool>(&PassiveResponse::name, &PassiveResponse::peaks, &PassiveResponse::collapsed);
    function<std::vector<PassiveResponse>(const Project&, const ControlSettings&, const std::vector<Layout>&,
                                          HazardCache&, const Task&)>(&passiveResponses);
    fields<double, ControlStudy>(&SlipSweepPoint::slipShare, &SlipSweepPoint::study);
    function<std::vector<SlipSweepPoint>(const Project&, const ControlSettings&, HazardCache&, const Task&)>(
        &sweepSlipShare);
}

} // namespace dashpot

namespace dashpot::control {

TEST(ReleasedApi, ControlControl) {
    using namespace dashpot::test::released;
    method<const Eigen::MatrixXd&() const>(&BottDuffinInverse::pseudoInverse);
    method<void(const Eigen::MatrixXd&)>(&BottDuffinInverse::setMatrix);
    method<void(std::size_t, std::size_t, double)>(&BottDuffinInverse::addSpring);
    method<bool(const Eigen::VectorXd&, Eigen::VectorXd&)>(&BottDuffinInverse::apply);
    method<double() const>(&PrescribedMotion::duration);
    method<void(double, Eigen::MatrixX3d&) const>(&PrescribedMotion::at);
    method<bool(double, double)>(&ConstrainedStack::advance);
    method<double() const>(&ConstrainedStack::prescribedDuration);
    method<const Eigen::VectorXd&() const>(&ConstrainedStack::mass);
    method<const Eigen::MatrixX3d&() const>(&ConstrainedStack::motion);
    method<const StorySpring&(std::size_t) const>(&ConstrainedStack::spring);
    method<const std::vector<double>&() const>(&ConstrainedStack::damperForces);
    method<const Eigen::VectorXd&() const>(&ConstrainedStack::inherentForce);
    method<const Eigen::VectorXd&() const>(&ConstrainedStack::controlForce);
    method<void(double)>(&ControlRecorder::record);
    method<bool() const>(&ControlRecorder::collapsed);
    method<ControlledHistory()>(&ControlRecorder::finish);
}

} // namespace dashpot::control
