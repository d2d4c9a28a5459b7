#include "core/design/records/detail/mirror_lines.h"

#include "core/model/plan.h"

namespace dashpot::records::detail {
namespace {

bool areMirrorLines(const Building& plan, std::size_t one, std::size_t other) {
    bool alike = plan.lines[one].direction == plan.lines[other].direction;
    for (std::size_t story = 0; alike && story < plan.stories.size(); ++story) {
        const PlanPoint center = plan.stories[story].center;
        alike = std::abs(leverArm(plan.lines[one], center) + leverArm(plan.lines[other], center)) < 1e-6 &&
                lawAt(plan, story, one) == lawAt(plan, story, other);
    }
    return alike;
}

} // namespace

Eigen::VectorXd mirrored(const RecordsGoal& goal, Eigen::VectorXd c) {
    const Building& building = goal.project().building;
    const Eigen::VectorXd& bounds = goal.variables().bounds();
    const std::size_t lines = building.lines.size();
    for (std::size_t one = 0; one < lines; ++one)
        for (std::size_t other = 0; other < one; ++other) {
            if (!areMirrorLines(building, one, other))
                continue;
            for (std::size_t story = 0; story < building.stories.size(); ++story) {
                const auto a = static_cast<Eigen::Index>(story * lines + one);
                const auto b = static_cast<Eigen::Index>(story * lines + other);
                if (bounds[a] == bounds[b])
                    c[a] = c[b] = (c[a] + c[b]) / 2;
            }
        }
    return c;
}

} // namespace dashpot::records::detail
