#include "core/structure/structure.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/structure/detail/builders.h"

#include <algorithm>
#include <list>
#include <mutex>
#include <numbers>

namespace dashpot {

double Structure::Bay::initialStiffness() const {
    return law ? law->stiffness + (law->hystereticDamper ? law->hystereticDamper->stiffness : 0) : 0;
}

std::size_t Structure::lineOf(const std::string& name) const {
    const auto found = std::ranges::find(lineNames, name);
    if (found == lineNames.end() && (isPlan() || !name.empty()))
        throw InputError("building", sentence("there is no line \"{}\"", name), "line");
    return found - lineNames.begin();
}

Gauge Structure::strokeAcross(std::size_t lowest, std::size_t top, std::size_t line) const {
    Gauge stroke;
    for (std::size_t story = lowest; story <= top; ++story)
        stroke = combined(std::move(stroke), links[bayIndex(story, line)].deformation, 1);
    return stroke;
}

double Structure::initialStiffness(std::size_t link) const {
    return (link < bays.size() ? bays[link].initialStiffness() : 0) + links[link].stiffness;
}

std::shared_ptr<const Structure> compiledStructure(const Building& building) {
    constexpr std::size_t mostKept = 8; // A plan with accidental eccentricity is five buildings.
    static std::mutex mutex;
    static std::list<std::pair<Building, std::shared_ptr<const Structure>>> kept;
    {
        const std::lock_guard lock(mutex);
        const auto found = std::ranges::find_if(kept, [&](const auto& entry) { return entry.first == building; });
        if (found != kept.end()) {
            kept.splice(kept.begin(), kept, found);
            return found->second;
        }
    }
    validate(building);
    auto structure = std::make_shared<Structure>(detail::undampedStructure(building));
    structure->firstPeriod = 2 * std::numbers::pi / detail::circularFrequency(*structure, 0);
    detail::addInherentDamping(*structure, building);
    const std::lock_guard lock(mutex);
    kept.emplace_front(building, structure);
    if (kept.size() > mostKept)
        kept.pop_back();
    return structure;
}

Eigen::MatrixXd stiffnessMatrix(const Structure& structure) {
    const auto size = static_cast<Eigen::Index>(structure.freedoms.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
    for (std::size_t i = 0; i < structure.links.size(); ++i)
        addOuterProduct(matrix, structure.links[i].deformation, structure.initialStiffness(i));
    return matrix;
}

Eigen::MatrixXd inherentDampingMatrix(const Structure& structure) {
    const auto size = static_cast<Eigen::Index>(structure.freedoms.size());
    Eigen::MatrixXd matrix = structure.modalDamping;
    if (matrix.size() == 0)
        matrix.setZero(size, size);
    for (Eigen::Index i = 0; i < size; ++i)
        matrix(i, i) += structure.freedoms[i].massDashpot;
    for (const Structure::Link& link : structure.links)
        addOuterProduct(matrix, link.deformation, link.dashpot);
    return matrix;
}

} // namespace dashpot
