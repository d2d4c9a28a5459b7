#pragma once

#include "ui/document/document.h"
#include "ui/editors/stack/stack_geometry.h"
#include "ui/editors/stories/story_values.h"

namespace dashpot::ui {

/// What lies under the mouse.
struct StackTarget {
    enum class Part { Nothing, Roof, Number, Lock, Mass, Stiffness, Floor, Bay, Foundation, Note };
    Part part = Part::Nothing;
    std::size_t story = 0;
    int outward = 1;                    ///< -1 on the left of the frame, where dragging to the left makes more.
    const DeviceType* device = nullptr; ///< In a bay that holds devices, the type of the nearest.

    [[nodiscard]] bool onStory() const { return part >= Part::Number && part <= Part::Bay; }
    /// What dragging it changes.
    [[nodiscard]] std::optional<StoryField> field() const;
};

[[nodiscard]] StackTarget stackTargetAt(const StackGeometry& stack, QPointF point);

/// Where the button that adds a story lies, and each story's lock.
[[nodiscard]] QPointF roofButtonCentre(const StackGeometry& stack);
[[nodiscard]] QPointF lockButtonCentre(const StackGeometry& stack, std::size_t story);

/// One drag of a floor, a slab's end, a column or a device. It acts on the whole selection if
/// it starts in it: mass, stiffness and height by the same factor, and devices by the same length in the drawing.
class StackDrag {
    Q_DECLARE_TR_FUNCTIONS(StackDrag)
public:
    /// `target` must have a field.
    StackDrag(Session& session, const StackTarget& target, StackGeometry stack, StoryScope scope = {});

    /// `offset` is from where the drag began.
    void move(QPointF offset);
    /// Puts the project back as it was.
    void cancel();

    /// Keeps the scales as they were when the drag began, and stretches the stories whose height has changed since.
    void holdScales(StackGeometry& stack) const;
    /// The devices that were drawn then.
    [[nodiscard]] const std::vector<Damper>& startingDevices() const { return m_devices; }
    [[nodiscard]] const StackTarget& target() const { return m_target; }
    /// Whether something else, such as an undo, has changed the number of stories under it.
    [[nodiscard]] bool overtaken() const;

private:
    Session& m_session;
    StackTarget m_target;
    StackGeometry m_stack;
    StoryScope m_scope;
    Snapshot m_before;
    std::vector<Damper> m_devices;
    std::vector<StoryEntry> m_start;
};

/// The keyboard's way to do the same: one step up or down for each selected story. `stack` sets a device's step.
void nudgeStories(Session& session, StoryField field, int direction, const StackGeometry& stack,
                  const StoryScope& scope);

} // namespace dashpot::ui
