#pragma once

#include "core/model/error.h"
#include "ui/widgets/units.h"

#include <QCoreApplication>

namespace dashpot::ui {

class Session;

/// What can be edited for each story, in the order of the table's columns.
enum class StoryField {
    Mass,
    Stiffness,
    Height,
    Damping, ///< The sum of c in the current layout.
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
    HystereticUltimateForce
};
inline constexpr int storyFieldCount = static_cast<int>(StoryField::HystereticUltimateForce) + 1;

struct StoryEntry {
    std::size_t story = 0;
    StoryField field = StoryField::Mass;
    std::optional<double> value; ///< SI. Absent: blank.
};

/// The values of a session's stories as the user reads and types them. The drawing and the table both go through it,
/// and so always agree. Valid until the project or the optimum changes.
class StoryValues {
    Q_DECLARE_TR_FUNCTIONS(StoryValues)
public:
    struct Description {
        QString name;
        QString unit;
        QString help;
        QString blank;   ///< What an empty cell means. Empty: a number is needed.
        std::string key; ///< As in InputError::field.
    };

    explicit StoryValues(Session& session);

    [[nodiscard]] Description describe(StoryField field) const;
    [[nodiscard]] bool editable(StoryField field) const;
    [[nodiscard]] std::optional<double> value(std::size_t story, StoryField field) const;
    /// The shown number is the SI value times this.
    [[nodiscard]] double factor(std::size_t story, StoryField field) const;
    [[nodiscard]] QString shown(std::size_t story, StoryField field) const;
    /// With its name and unit: "Mass 450 t".
    [[nodiscard]] QString readout(std::size_t story, StoryField field) const;
    /// With all the digits that an editor shows.
    [[nodiscard]] QString typed(std::size_t story, StoryField field) const;
    /// Throws InputError.
    [[nodiscard]] std::optional<double> parse(const QString& text, std::size_t story, StoryField field) const;

    /// The current layout's dampers, or else the optimum's.
    [[nodiscard]] const std::vector<Damper>& dampers() const { return m_dampers; }
    /// The latest optimum, or its estimate, if it is for as many stories as there are now.
    [[nodiscard]] const std::vector<Damper>& optimum() const { return m_optimum; }
    /// Of the story's dampers, or of the one that it would get. Absent where they differ.
    [[nodiscard]] std::optional<double> exponent(std::size_t story) const;

private:
    [[nodiscard]] Dimension dimension(StoryField field) const;

    const Project& m_project;
    Units m_units;
    std::vector<Damper> m_optimum;
    std::vector<Damper> m_dampers;
};

[[nodiscard]] inline bool belongsToGoal(StoryField field) {
    return field >= StoryField::Limit && field <= StoryField::Locked;
}

/// Makes the entries as one undo step, or none of them. Damping goes into the current layout; where there is none, a
/// copy of the optimum becomes it. The building first grows by `addedStories` copies of its top story.
std::optional<InputError> enterStoryValues(Session& session, const QString& undoText,
                                           const std::vector<StoryEntry>& entries, std::size_t addedStories = 0);

/// The current layout. Where there is none, a copy of the optimum under a free name, which is not yet in the project.
[[nodiscard]] Layout currentOrNewLayout(Session& session);

} // namespace dashpot::ui
