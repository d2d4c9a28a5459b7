#pragma once

#include "ui/editors/stories/story_field.h"

#include <QCoreApplication>

namespace dashpot {
struct DeviceType;
}

namespace dashpot::ui {

class Session;

/// Which of several values a story's field means.
struct StoryScope {
    std::string line;      ///< In a plan model, the frame line of the laws, devices and locks. Empty: the first.
    std::size_t level = 0; ///< The performance level of the limits.
    bool operator==(const StoryScope&) const = default;
};

struct StoryEntry {
    std::size_t story = 0;
    StoryField field = StoryField::Mass;
    std::optional<double> value;  ///< SI. Absent: blank.
    std::string text;             ///< For a name.
    std::optional<Damper> device; ///< For a size: a device of the kind to size. Absent: StoryValues::device().
};

/// The values of a session's stories as the user reads and types them. The drawing and the table both go through it,
/// and so always agree. Valid until the project or the optimum changes.
class StoryValues {
    Q_DECLARE_TR_FUNCTIONS(StoryValues)
public:
    using Description = FieldDescription;

    explicit StoryValues(Session& session, const StoryScope& scope = {});

    /// With a line and a level that exist.
    [[nodiscard]] const StoryScope& scope() const { return m_scope; }
    [[nodiscard]] Description describe(StoryField field) const;
    [[nodiscard]] bool editable(StoryField field) const;
    [[nodiscard]] std::optional<double> value(std::size_t story, StoryField field) const;
    /// Whether the value has no effect as the story's law stands.
    [[nodiscard]] bool unused(std::size_t story, StoryField field) const;
    /// The shown number is the SI value times this.
    [[nodiscard]] double factor(std::size_t story, StoryField field) const;
    [[nodiscard]] QString shown(std::size_t story, StoryField field) const;
    /// With its name and unit: "Mass 450 t".
    [[nodiscard]] QString readout(std::size_t story, StoryField field) const;
    /// With all the digits that an editor shows.
    [[nodiscard]] QString typed(std::size_t story, StoryField field) const;
    /// Throws InputError.
    [[nodiscard]] StoryEntry parse(const QString& text, std::size_t story, StoryField field) const;

    /// The current layout's devices on the scope's line, or else the optimum's.
    [[nodiscard]] const std::vector<Damper>& dampers() const { return m_dampers; }
    /// The latest optimum, or its estimate, on all lines, if it is for the stories and lines that there are now.
    [[nodiscard]] const std::vector<Damper>& optimum() const { return m_optimum; }
    /// Those of `devices` that are on the scope's line.
    [[nodiscard]] std::vector<Damper> onLine(std::vector<Damper> devices) const;
    /// The story's first device, of `type` if one is given. Where it has none, the device that it would get: one like
    /// the nearest in the layout, or else of the type that the goal adds.
    [[nodiscard]] Damper device(std::size_t story, const DeviceType* type = nullptr) const;
    /// "1,519 kN·s/m": the size of the devices that share the story and the type of `kind`.
    [[nodiscard]] QString sizeText(const Damper& kind) const;
    /// The shown size of such a device is its SI size times this.
    [[nodiscard]] double sizeFactor(const Damper& kind) const;

private:
    [[nodiscard]] Description describeStoryField(StoryField field) const;
    [[nodiscard]] std::optional<double> goalValue(std::size_t story, StoryField field) const;
    [[nodiscard]] bool mixed(std::size_t story) const;
    [[nodiscard]] QString sizeUnit(const Damper& kind) const;

    const Project& m_project;
    Units m_units;
    StoryScope m_scope;
    Goal::Level m_level;
    std::vector<Damper> m_optimum;
    std::vector<Damper> m_dampers;
    Damper m_added;            ///< Of the type and the exponent that the goal adds.
    bool m_mixedUnits = false; ///< The devices differ in type or in exponent.
};

/// Makes the entries as one undo step, or none of them. A size goes into the current layout; where there is none, a
/// copy of the optimum becomes it. The building first grows by `addedStories` copies of its top story.
std::optional<InputError> enterStoryValues(Session& session, const QString& undoText,
                                           const std::vector<StoryEntry>& entries, std::size_t addedStories = 0,
                                           const StoryScope& scope = {});

/// Why enterStoryValues() would refuse them, if it would.
[[nodiscard]] std::optional<InputError> checkStoryValues(Session& session, const std::vector<StoryEntry>& entries,
                                                         const StoryScope& scope);

/// The current layout. Where there is none, a copy of the optimum under a free name, which is not yet in the project.
[[nodiscard]] Layout currentOrNewLayout(Session& session);

} // namespace dashpot::ui
