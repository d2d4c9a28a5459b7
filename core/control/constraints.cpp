#include "core/control/constraints.h"

#include "core/laws/backbone.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

#include <algorithm>
#include <numeric>

namespace dashpot {
namespace {

using Shape = ControlSettings::Shape;

std::vector<std::size_t> shapedStories(const ControlSettings& settings, std::size_t count) {
    std::vector<std::size_t> stories = settings.stories;
    if (stories.empty()) {
        stories.resize(count);
        std::iota(stories.begin(), stories.end(), 0);
    }
    std::sort(stories.begin(), stories.end());
    stories.erase(std::unique(stories.begin(), stories.end()), stories.end());
    if (!stories.empty() && stories.back() >= count)
        throw InputError("control", sentence("there is no story {}; the building has {}", stories.back() + 1, count),
                         "stories");
    if (stories.size() < 2)
        throw InputError("control", sentence("a shape needs at least two stories"), "stories");
    return stories;
}

/// The story's drift in the shape, to a common factor.
double shapeDrift(const Building& building, const ControlSettings& settings, std::size_t index) {
    const Story& story = building.stories[index];
    const std::string place = sentence("control, story {}", index + 1);
    double share = 1;
    if (settings.shape == Shape::DuctilityProfile || settings.shape == Shape::DriftRatioProfile) {
        if (settings.profile.size() != building.stories.size())
            throw InputError("control",
                             sentence("the profile has {} values, and the building {} stories", settings.profile.size(),
                                      building.stories.size()),
                             "profile");
        share = settings.profile[index];
        requireNonNegative(share, place, "profile");
    }
    if (settings.shape == Shape::EqualDriftRatio || settings.shape == Shape::DriftRatioProfile)
        return share * story.height;
    if (!story.yieldForce)
        throw InputError(place,
                         sentence("it has no yield strength, so it has no ductility; give it a yield strength, exclude "
                                  "it, or constrain the drift ratio instead"),
                         "yield_force");
    return share * backboneOf(lawOf(story)).yieldDrift;
}

void addDriftTerm(std::vector<double>& coefficients, std::size_t story, double factor) {
    coefficients[story] += factor;
    if (story > 0)
        coefficients[story - 1] -= factor;
}

void requireWellFormed(const ShapeConstraint& row, std::size_t floors, const std::string& place) {
    if (row.coefficients.size() != floors)
        throw InputError(
            place, sentence("it has {} coefficients, and the building {} floors", row.coefficients.size(), floors),
            "constraints");
    if (!toEigen(row.coefficients).allFinite() || !toEigen(row.prescribed).allFinite())
        throw InputError(place, sentence("it contains a value that is not a finite number"), "constraints");
    if (toEigen(row.coefficients).isZero(0))
        throw InputError(place, sentence("all its coefficients are zero"), "constraints");
    if (!row.prescribed.empty() && row.prescribed.front() != 0)
        throw InputError(place, sentence("its g(t) must start at 0, since the building starts at rest"), "constraints");
}

} // namespace

Constraints shapeConstraints(const Building& building, const ControlSettings& settings) {
    const std::size_t floors = building.stories.size();
    if (settings.shape == Shape::Matrix) {
        Constraints typed{settings.constraints, settings.prescribedStep};
        validate(typed, floors);
        return typed;
    }
    const std::vector<std::size_t> stories = shapedStories(settings, floors);
    std::vector<double> drift(floors);
    for (const std::size_t story : stories)
        drift[story] = shapeDrift(building, settings, story);
    const std::size_t lead = std::max_element(drift.begin(), drift.end()) - drift.begin();
    if (drift[lead] == 0)
        throw InputError("control", sentence("the profile is zero in every story"), "profile");

    Constraints constraints;
    for (const std::size_t story : stories) {
        if (story == lead)
            continue;
        std::vector<double> coefficients(floors);
        addDriftTerm(coefficients, story, 1);
        addDriftTerm(coefficients, lead, -drift[story] / drift[lead]);
        constraints.rows.push_back({std::move(coefficients)});
    }
    return constraints;
}

void validate(const Constraints& constraints, std::size_t floors) {
    if (constraints.rows.empty())
        throw InputError("control", sentence("there is no constraint"), "constraints");
    requirePositive(constraints.step, "control", "prescribed_step");
    std::size_t times = 0;
    for (const ShapeConstraint& row : constraints.rows)
        times = std::max(times, row.prescribed.size());

    // Gram-Schmidt on the coefficients, with g carried along: what is left of a row is what the others do not say.
    std::vector<Eigen::VectorXd> basis;
    for (const ShapeConstraint& row : constraints.rows) {
        const std::string place = sentence("control, constraint row {}", basis.size() + 1);
        requireWellFormed(row, floors, place);
        Eigen::VectorXd left =
            Eigen::VectorXd::Constant(floors + times, row.prescribed.empty() ? 0 : row.prescribed.back());
        left.head(floors) = toEigen(row.coefficients);
        left.segment(floors, row.prescribed.size()) = toEigen(row.prescribed);
        left /= left.head(floors).stableNorm();
        const double sizeOfG = left.tail(times).norm();
        for (const Eigen::VectorXd& earlier : basis)
            left -= earlier.head(floors).dot(left.head(floors)) * earlier;
        if (left.head(floors).norm() < 1e-7)
            throw InputError(
                place,
                left.tail(times).norm() > 1e-6 * sizeOfG + 1e-12
                    ? sentence("it contradicts the preceding rows, which prescribe another g(t) for the same motion")
                    : sentence("it is linearly dependent on the preceding rows; remove it"),
                "constraints");
        basis.emplace_back(left / left.head(floors).norm());
        if (basis.size() >= floors)
            throw InputError(place,
                             sentence("there are as many constraints as floors ({}), which leaves no degree of "
                                      "freedom; there must be fewer",
                                      floors),
                             "constraints");
    }
}

} // namespace dashpot
