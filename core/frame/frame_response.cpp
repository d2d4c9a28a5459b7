#include "core/frame/frame_response.h"

#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_spectrum.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

namespace dashpot {
namespace {

std::vector<std::array<double, 3>> nodalShape(const FrameSystem& system, const Eigen::VectorXd& u) {
    std::vector<std::array<double, 3>> shape(system.frame().nodes.size());
    double largest = 0;
    for (std::size_t node = 0; node < shape.size(); ++node) {
        for (const auto direction : {FrameSystem::X, FrameSystem::Y, FrameSystem::Rotation})
            shape[node][direction] = reading(system.displacement(node, direction), u);
        largest = std::max(largest, std::hypot(shape[node][0], shape[node][1]));
    }
    for (auto& node : shape)
        for (double& value : node)
            value /= largest;
    return shape;
}

FrameModes frameModesOf(const FrameSystem& system, const Gauge& roof) {
    const ModalModel& modal = system.modal();
    FrameModes modes{periodsOf(modal), toList(modal.beta), toList(modal.beta.cwiseAbs2() / modal.totalMass),
                     toList(dampingRatios(modal, system.dampers())),
                     toList(modalReadings(modal, {roof}).transpose().cwiseProduct(modal.beta))};
    for (std::size_t s = 0; s < modes.period.size(); ++s) // What a symmetric mode has is only rounding.
        if (modes.effectiveMassRatio[s] < 1e-18)
            modes.participationFactor[s] = modes.effectiveMassRatio[s] = modes.roofParticipation[s] = 0;
    for (Eigen::Index s = 0; s < std::min<Eigen::Index>(12, modal.omega.size()); ++s)
        modes.shape.push_back(nodalShape(system, modal.shapes.col(s)));
    return modes;
}

std::vector<SupportDemand> supportDemands(const FrameSystem& system, const Eigen::VectorXd& sd) {
    const Eigen::VectorXd sag = system.gravityDeflection();
    std::vector<SupportDemand> supports;
    for (std::size_t node = 0; node < system.frame().nodes.size(); ++node) {
        const FrameNode& given = system.frame().nodes[node];
        if (given.support == FrameNode::Support::Free)
            continue;
        const Gauge reaction = system.verticalReaction(node);
        supports.push_back(
            {node, reading(reaction, sag) + standardGravity * given.mass, frameSrss(system, {reaction}, sd)[0]});
    }
    return supports;
}

/// The modes hold a node without mass to the masses, but a large damper moves it against its members.
void warnOfSoftDamperEnds(const FrameSystem& system, std::vector<std::string>& warnings) {
    const ModalModel& modal = system.modal();
    Eigen::Index heaviest = 0;
    modal.beta.maxCoeff(&heaviest);
    std::string soft;
    double least = 1;
    for (const FrameDamper& damper : system.frame().dampers) {
        if (damper.added || damper.c <= 0)
            continue;
        const Gauge stroke = system.elongation(damper.from, damper.to);
        Eigen::VectorXd load = Eigen::VectorXd::Zero(modal.shapes.rows());
        for (const Gauge::Term& term : stroke.terms)
            load[term.freedom] += term.weight;
        const double flexibility = load.dot(system.deflection(load)) -
                                   modalReadings(modal, {stroke}).transpose().cwiseQuotient(modal.omega).squaredNorm();
        const double kept = 1 / (1 + std::pow(damper.c * modal.omega[heaviest] * flexibility, 2));
        if (kept < 0.9)
            soft += (soft.empty() ? "" : ", ") + nodePairText(damper.from, damper.to);
        least = std::min(least, kept);
    }
    if (!soft.empty())
        warnings.push_back(
            sentence("These dampers end at flexible nodes without mass: {}. As little as {:.0f}% of their damping "
                     "coefficient is effective. The estimate assumes all of it, so use time-history analysis.",
                     soft, 100 * least));
}

void warnOfStrength(const FrameModel& frame, FrameResponse& response) {
    std::string over;
    for (const BarDemand& bar : response.bars)
        if (exceedsStressLimit(frame, bar))
            over +=
                (over.empty() ? "" : ", ") + nodePairText(frame.members[bar.member].from, frame.members[bar.member].to);
    if (!over.empty())
        response.warnings.push_back(sentence("The stress limit is exceeded in these bars: {}.", over));
    std::string lifted;
    for (const SupportDemand& support : response.supports)
        if (support.uplift() > 1e-6 * std::abs(support.gravity) + 1e-3)
            lifted += (lifted.empty() ? "" : ", ") + std::to_string(support.node + 1);
    if (!lifted.empty())
        response.warnings.push_back(sentence("The supports at these nodes must resist uplift: {}.", lifted));
}

} // namespace

double FrameResponse::largestStress() const {
    double largest = 0;
    for (const BarDemand& bar : bars)
        largest = std::max(largest, bar.stress);
    return largest;
}

double FrameResponse::largestUplift() const {
    double largest = 0;
    for (const SupportDemand& support : supports)
        largest = std::max(largest, support.uplift());
    return largest;
}

bool exceedsStressLimit(const FrameModel& frame, const BarDemand& bar) {
    return frame.search.stressLimit && bar.stress > (1 + 1e-5) * *frame.search.stressLimit;
}

const Hazard* frameHazard(const Project& project) {
    if (!project.frame)
        throw InputError("frame", sentence("the project has no plane frame"));
    if (!project.frame->hazard.empty())
        return &hazardNamed(project, project.frame->hazard);
    for (const Hazard& hazard : project.hazards)
        if (!hazard.isDoubleImpulse())
            return &hazard;
    return nullptr;
}

FrameResponse frameResponse(const FrameModel& frame, const PreparedHazard* hazard, const Task& task) {
    validate(frame);
    task.throwIfStopped();
    const FrameSystem system(frame);
    const FrameGauges gauges(system);
    FrameResponse response{gauges.levels, frameModesOf(system, gauges.roof)};
    if (!hazard)
        return response;
    const DesignSpectrum spectrum = hazard->designSpectrum(response.modes.period, task.quiet());
    const Eigen::VectorXd sd = modalSd(system.modal(), spectrum, toEigen(response.modes.dampingRatio));
    const auto byLevel = [&](const LevelGauges& of) { return of.largestByLevel(frameSrss(system, of.gauges, sd)); };
    response.peaks = {.roof = roofSrss(system, gauges.roof, sd),
                      .tilt = frameSrss(system, {gauges.tilt}, sd)[0],
                      .displacement = byLevel(gauges.displacement),
                      .driftRatio = byLevel(gauges.driftRatio),
                      .netDriftRatio = byLevel(gauges.netDriftRatio)};
    response.modalRoof = toList(toEigen(response.modes.roofParticipation).cwiseProduct(sd));
    response.bars = barDemands(system, gauges, sd);
    response.supports = supportDemands(system, sd);

    if (!system.dampers().empty())
        response.warnings = dampingWarnings(system.modal(), system.dampers());
    warnOfSoftDamperEnds(system, response.warnings);
    response.overratesDampers = !response.warnings.empty();
    response.warnings.insert(response.warnings.end(), spectrum.warnings().begin(), spectrum.warnings().end());
    if (const double whole = toEigen(response.modalRoof).norm(); response.peaks.roof < 0.99 * whole)
        response.warnings.push_back(sentence(
            "The modes considered in the roof estimate give only {:.0f}% of the roof displacement from all modes.",
            100 * response.peaks.roof / whole));

    warnOfStrength(frame, response);
    return response;
}

std::vector<FrameCase> frameCases(const FrameModel& frame, const PreparedHazard* hazard, const Task& task) {
    std::vector<FrameCase> cases{{FrameCase::Kind::Design, frame, frameResponse(frame, hazard, task)}};
    if (const auto damped = dampedFrame(frame))
        cases.push_back({FrameCase::Kind::Damped, *damped, frameResponse(*damped, hazard, task)});
    if (const auto stiff = stiffFrame(frame)) {
        try {
            FrameResponse response = frameResponse(*stiff, hazard, task);
            cases.insert(cases.begin(), {FrameCase::Kind::Stiff, *stiff, std::move(response)});
        } catch (const InputError& error) {
            cases.front().response.warnings.push_back(sentence("The stiff-base case is omitted ({}).", error.what()));
        }
    }
    return cases;
}

const FrameCase& designCase(const std::vector<FrameCase>& cases) {
    return cases.at(cases.at(0).kind == FrameCase::Kind::Stiff ? 1 : 0);
}

std::string frameCaseName(FrameCase::Kind kind) {
    return kind == FrameCase::Kind::Stiff    ? sentence("Stiff base")
           : kind == FrameCase::Kind::Design ? sentence("This design")
                                             : sentence("With added dampers");
}

std::vector<std::string> frameWarnings(const std::vector<FrameCase>& cases) {
    std::vector<std::string> warnings = designCase(cases).response.warnings;
    if (cases.back().kind == FrameCase::Kind::Damped)
        for (const std::string& warning : cases.back().response.warnings)
            if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
                warnings.push_back(sentence("With added dampers: {}", warning));
    return warnings;
}

} // namespace dashpot
