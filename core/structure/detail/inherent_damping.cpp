#include "core/structure/detail/builders.h"

#include "core/numerics/eigenvalues.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot::detail {
namespace {

using Role = Structure::Link::Role;

/// The elastic frame alone on a fixed base, with its isolation stories all but rigid.
Structure fixedBaseFrame(Building building) {
    building.base.reset();
    building.pDelta = false;
    double stiffest = 0;
    for (Story& story : building.stories) {
        story.hystereticDamper.reset();
        stiffest = std::max(stiffest, story.stiffness);
        for (auto& entry : story.lines) {
            entry.second.hystereticDamper.reset();
            stiffest = std::max(stiffest, entry.second.stiffness);
        }
    }
    constexpr double rigid = 1e7;
    for (Story& story : building.stories) {
        if (!story.isolator)
            continue;
        story.stiffness = rigid * stiffest;
        if (story.bendingStiffness)
            *story.bendingStiffness *= rigid;
        for (auto& entry : story.lines)
            entry.second.stiffness = rigid * stiffest;
    }
    return undampedStructure(building);
}

bool movesAsARigidBody(const Building& building) {
    return building.base || std::ranges::any_of(building.stories, &Story::isolator);
}

/// For each of the floors' freedoms that has mass, its motion less what the foundation and the isolation stories give.
std::vector<std::pair<Eigen::Index, Gauge>> relativeMotions(const Structure& structure, const Building& building) {
    std::vector<std::pair<Eigen::Index, Gauge>> motions;
    std::vector<std::size_t> isolators;
    double elevation = 0;
    for (std::size_t i = 0; i < structure.floors.size(); ++i) {
        const Story& story = building.stories[i];
        if (story.isolator)
            isolators.push_back(i);
        elevation += story.height;
        const auto addPlanMotion = [&](auto motionOf) {
            Gauge relative = motionOf(i);
            const Eigen::Index freedom = relative.terms.front().freedom;
            for (const std::size_t below : isolators)
                relative =
                    combined(combined(relative, motionOf(below), -1), below == 0 ? Gauge{} : motionOf(below - 1), 1);
            motions.emplace_back(freedom, std::move(relative));
        };
        if (structure.isPlan()) {
            for (const Direction direction : {Direction::X, Direction::Y})
                addPlanMotion([&](std::size_t floor) {
                    return floorMotion(building, structure, floor, direction, story.center);
                });
            addPlanMotion([&](std::size_t floor) { return structure.floors[floor].twist; });
            continue;
        }
        Gauge relative = structure.floors[i].x;
        for (const std::size_t below : isolators)
            relative = combined(relative, structure.links[below].deformation, -1);
        if (structure.foundation)
            relative =
                combined(combined(relative, structure.foundation->x, -1), structure.foundation->rotation, -elevation);
        motions.emplace_back(structure.floors[i].x.terms.front().freedom, std::move(relative));
    }
    return motions;
}

void addMassTerm(Structure& structure, const Building& building, double factor) {
    if (!movesAsARigidBody(building)) {
        for (Structure::Freedom& freedom : structure.freedoms)
            freedom.massDashpot = factor * freedom.mass;
        return;
    }
    for (const auto& [freedom, motion] : relativeMotions(structure, building)) {
        if (motion.terms.empty())
            continue;
        structure.links.push_back({Role::MassDamping, motion, 0, factor * structure.freedoms[freedom].mass});
        for (const Gauge::Term& term : motion.terms)
            structure.freedoms[term.freedom].lastFloor =
                std::max(structure.freedoms[term.freedom].lastFloor, structure.freedoms[freedom].lastFloor);
    }
}

void addStiffnessTerm(Structure& structure, const Building& building, double factor) {
    for (std::size_t i = 0; i < structure.bays.size(); ++i) {
        Structure::Bay& bay = structure.bays[i];
        if (!bay.law || bay.isolator)
            continue;
        structure.links[i].dashpot = factor * bay.law->stiffness;
        if (building.damping.tangent && bay.backbone.yields())
            bay.tangentDamping = factor;
    }
    auto story = building.stories.begin();
    for (Structure::Link& link : structure.links) {
        if (link.role != Role::Bending)
            continue;
        story = std::find_if(story, building.stories.end(),
                             [](const Story& next) { return next.bendingStiffness.has_value(); });
        link.dashpot = (story++)->isolator ? 0 : factor * link.stiffness;
    }
}

/// The lines of one direction share the story's dashpot as they share its stiffness.
void addStoryDashpots(Structure& structure, double ratio) {
    for (std::size_t i = 0; i < structure.bays.size(); ++i) {
        const Structure::Bay& bay = structure.bays[i];
        if (!bay.law || bay.isolator)
            continue;
        double stiffness = 0;
        for (std::size_t line = 0; line < structure.lineCount(); ++line)
            if (const Structure::Bay& other = structure.bays[structure.bayIndex(bay.story, line)];
                other.law && other.direction == bay.direction)
                stiffness += other.law->stiffness;
        structure.links[i].dashpot =
            ratio * 2 * std::sqrt(stiffness * structure.floors[bay.story].mass) * (bay.law->stiffness / stiffness);
    }
}

/// C = M phi diag(2 ratio omega) phi' M, on the floors' relative motion.
void addModalDamping(Structure& structure, const Building& building) {
    const Structure frame = fixedBaseFrame(building);
    const Eigen::MatrixXd stiffness = stiffnessMatrix(frame);
    Eigen::VectorXd mass(stiffness.rows());
    for (Eigen::Index i = 0; i < mass.size(); ++i)
        mass[i] = frame.freedoms[i].mass;
    const Eigenpairs pairs = generalizedEigenpairs(stiffness, mass.asDiagonal());
    const auto modes = static_cast<Eigen::Index>(fixedBaseModeCount(building));
    Eigen::MatrixXd forces = Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(structure.freedoms.size()), modes);
    for (const auto& [freedom, motion] : relativeMotions(structure, building))
        for (const Gauge::Term& term : motion.terms)
            forces.row(term.freedom) += term.weight * mass[freedom] * pairs.vectors.row(freedom).head(modes);
    const Eigen::VectorXd omega = pairs.values.head(modes).cwiseMax(0).cwiseSqrt();
    const double ratio = building.damping.ratio;
    const auto matrix = [&](double cap) -> Eigen::MatrixXd {
        return forces * (2 * ratio * omega.cwiseMin(cap)).asDiagonal() * forces.transpose();
    };
    structure.modalDamping = matrix(omega[modes - 1]);

    const double cap = std::max(2 * std::numbers::pi * 100, 20 * omega[0]);
    structure.explicitDamping = omega[modes - 1] > cap ? matrix(cap) : structure.modalDamping;
    if (movesAsARigidBody(building)) {
        Eigen::VectorXd scale(forces.rows());
        for (Eigen::Index i = 0; i < scale.size(); ++i)
            scale[i] = structure.freedoms[i].mass > 0 ? 1 / std::sqrt(structure.freedoms[i].mass) : 0;
        structure.explicitDampingRate =
            symmetricEigenpairs(scale.asDiagonal() * structure.explicitDamping * scale.asDiagonal(), EigenParts::Values)
                .values.maxCoeff();
    } else {
        const double highest =
            structure.isChain() ? std::sqrt(2 * stiffness.diagonal().cwiseQuotient(mass).maxCoeff()) : omega[modes - 1];
        structure.explicitDampingRate = 2 * ratio * std::min(highest, cap);
    }
}

} // namespace

void addInherentDamping(Structure& structure, const Building& building) {
    const InherentDamping& damping = building.damping;
    if (damping.ratio == 0 || fixedBaseModeCount(building) == 0)
        return;
    switch (damping.type) {
    case InherentDamping::Type::Modal:
        addModalDamping(structure, building);
        break;
    case InherentDamping::Type::Story:
        addStoryDashpots(structure, damping.ratio);
        break;
    case InherentDamping::Type::Stiffness:
        addStiffnessTerm(structure, building, 2 * damping.ratio / circularFrequency(fixedBaseFrame(building), 0));
        break;
    case InherentDamping::Type::Rayleigh: {
        const Structure frame = fixedBaseFrame(building);
        const double first = circularFrequency(frame, damping.modes[0]);
        const double second = circularFrequency(frame, damping.modes[1]);
        const double onStiffness = 2 * damping.ratio / (first + second);
        addStiffnessTerm(structure, building, onStiffness);
        addMassTerm(structure, building, first * second * onStiffness);
        break;
    }
    }
}

} // namespace dashpot::detail
