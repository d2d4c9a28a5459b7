#pragma once

#include "core/model/error.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// What can be edited for each story. Each is a column of StoryModel.
enum class StoryField {
    Mass,
    Stiffness,
    Height,
    Damping, ///< The size of the story's devices in the current layout: c, for viscous dampers.
    Limit,
    UpperBound,
    RatioBound,
    Locked, ///< 1 or 0.
    YieldForce,
    PostYieldRatio,
    SlipShare,
    HystereticStiffness,
    HystereticYieldForce,
    HystereticSecondSlope,
    HystereticUltimateForce,
    CrackForce,
    CrackedRatio,
    CrackedStiffness,   ///< CrackedRatio times K1.
    PostYieldStiffness, ///< PostYieldRatio times K1.
    Rule,               ///< An index into laws().
    UnloadingExponent,
    PeakDrift,
    SofteningRatio,
    ResidualForce,
    Name, ///< Text, without a value.
    BendingStiffness,
    Isolator ///< 1 or 0.
};
inline constexpr int storyFieldCount = static_cast<int>(StoryField::Isolator) + 1;

[[nodiscard]] inline bool belongsToGoal(StoryField field) {
    return field >= StoryField::Limit && field <= StoryField::Locked;
}
[[nodiscard]] inline bool belongsToLaw(StoryField field) {
    return field == StoryField::Stiffness || (field >= StoryField::YieldForce && field <= StoryField::ResidualForce);
}
[[nodiscard]] inline bool belongsToHystereticDamper(StoryField field) {
    return field >= StoryField::HystereticStiffness && field <= StoryField::HystereticUltimateForce;
}
[[nodiscard]] inline bool isSwitch(StoryField field) {
    return field == StoryField::Locked || field == StoryField::Isolator;
}

struct FieldDescription {
    QString name;
    Dimension dimension = Dimension::None;
    QString help;
    QString blank;   ///< What an empty cell means. Empty: a number is needed.
    std::string key; ///< As in InputError::field.
    QString unit;    ///< Set by StoryValues, unless it is given here.
};

// The fields that belong to a law.
[[nodiscard]] FieldDescription describeLawField(StoryField field);
[[nodiscard]] std::optional<double> lawValue(const StoryLaw& law, StoryField field);
/// The law need not be valid afterwards. `height` is the story's. Throws InputError at `place`.
void setLawValue(StoryLaw& law, StoryField field, std::optional<double> value, double height, const std::string& place);
/// Why the field has no effect on this law, naming the field that would give it one. Nothing if it has an effect.
[[nodiscard]] std::optional<InputError> whyUnused(const StoryLaw& law, StoryField field, const std::string& place = {});

/// The cause of an error in a story, with the table's column names for project keys and with values in `units`.
[[nodiscard]] QString storyReason(const InputError& error, const Units& units);

/// Empty for a stack. For a plan, `line` if it has one of that name, and else its first.
[[nodiscard]] std::string lineOrFirst(const Building& building, const std::string& line);
/// Each takes a line from lineOrFirst(). Only a plan's line can be without a law.
[[nodiscard]] std::optional<StoryLaw> lawOnLine(const Building& building, std::size_t story, const std::string& line);
void putLaw(Building& building, std::size_t story, const std::string& line, const std::optional<StoryLaw>& law);

} // namespace dashpot::ui
