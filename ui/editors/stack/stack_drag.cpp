#include "ui/editors/stack/stack_drag.h"

#include "core/model/device_edits.h"
#include "ui/document/session.h"
#include "ui/widgets/number_field.h"

namespace dashpot::ui {
namespace {

constexpr double pixelsToDouble = 70;

/// To three digits of the shown number, so that a drag gives values that one would type.
double roundedForDisplay(double si, double factor) {
    if (si <= 0)
        return 0;
    const double step = std::pow(10, std::floor(std::log10(si * factor)) - 2);
    return std::round(si * factor / step) * step / factor;
}

/// The values that a drag or a key starts from. A locked story's devices stay as they are.
std::vector<StoryEntry> startingEntries(Session& session, const StoryScope& scope, StoryField field,
                                        const DeviceType* type) {
    const StoryValues values(session, scope);
    std::vector<StoryEntry> entries;
    for (const std::size_t story : session.selectedStories()) {
        if (field != StoryField::Damping) {
            if (const std::optional<double> value = values.value(story, field))
                entries.push_back({story, field, value});
        } else if (values.value(story, StoryField::Locked) == 1) {
            emit session.remarked(StackDrag::tr("Story %1 is locked against dampers.").arg(story + 1));
        } else {
            const Damper device = values.device(story, type);
            entries.push_back({story, field, deviceSizeIn(values.dampers(), device), {}, device});
        }
    }
    return entries;
}

/// Enters each value times `scale`. A device instead grows by `added`, in the drawing's measure.
void enterChanged(Session& session, const StoryScope& scope, std::vector<StoryEntry> entries, double scale,
                  double added, const DampingMeasure& measure) {
    if (entries.empty())
        return;
    const StoryValues values(session, scope);
    for (StoryEntry& entry : entries)
        if (const std::optional<Damper>& device = entry.device; device && added != 0)
            entry.value = roundedForDisplay(*entry.value + added * deviceSize(*device) / measure.of(*device),
                                            values.sizeFactor(*device));
        else if (scale != 1)
            entry.value = roundedForDisplay(*entry.value * scale, values.factor(entry.story, entry.field));
    const QString text = StackDrag::tr("Change %1").arg(values.describe(entries.front().field).name);
    if (const auto refusal = enterStoryValues(session, text, entries, 0, scope))
        emit session.remarked(storyReason(*refusal, session.units()));
}

} // namespace

std::optional<StoryField> StackTarget::field() const {
    switch (part) {
    case Part::Mass:
        return StoryField::Mass;
    case Part::Stiffness:
        return StoryField::Stiffness;
    case Part::Floor:
        return StoryField::Height;
    case Part::Bay:
        return StoryField::Damping;
    default:
        return std::nullopt;
    }
}

QPointF roofButtonCentre(const StackGeometry& stack) {
    return {stack.roofLane() != nullptr ? stack.right : (stack.left + stack.right) / 2,
            stack.floorY.back() - stack.slab / 2 - 12};
}

QPointF lockButtonCentre(const StackGeometry& stack, std::size_t story) {
    return {stack.left - stack.overhang * 0.7, stack.middleY(story)};
}

StackTarget stackTargetAt(const StackGeometry& stack, QPointF point) {
    using Part = StackTarget::Part;
    const double x = point.x();
    const std::size_t story = stack.storyAt(point.y());
    const double reach = std::min(stack.band(story) * 0.3, stack.slab / 2 + 4);
    if (const double above = stack.floorY.back() - point.y(); above > std::max(reach, 3.0)) {
        if (above > 26)
            return {Part::Note};
        if (const DeviceLane* mass = stack.roofLane(); mass != nullptr && x > stack.left && x < stack.right - 10)
            return {Part::Bay, story, 1, mass->type};
        return {x > stack.left - stack.overhang && x < stack.right + stack.overhang ? Part::Roof : Part::Nothing};
    }
    if (const double below = point.y() - stack.floorY.front(); below > 0)
        return {below < foundationDepth && x > stack.left - 5 && x < stack.right + 5 ? Part::Foundation
                                                                                     : Part::Nothing};

    // A floor belongs to the story below it.
    const std::size_t under = story > 0 && point.y() > stack.middleY(story) ? story - 1 : story;
    const double toFloor = std::abs(point.y() - stack.floorY[under + 1]);
    if (x < stack.left - stack.overhang - 2 || x > stack.right + stack.overhang + 8)
        return {Part::Number, story};
    if (x > stack.right + 5)
        return toFloor < 10 ? StackTarget{Part::Mass, under} : StackTarget{Part::Number, story};
    if (toFloor <= reach && (stack.band(story) >= 12 || x < stack.left - 5 || x > stack.right - 24) &&
        x < stack.right - 5)
        return {Part::Floor, under};
    if (x < stack.left - 5)
        return {Part::Lock, story};
    if (x < stack.left + 5 || x > stack.right - 5)
        return {Part::Stiffness, story, x < stack.left + 5 ? -1 : 1};
    const DeviceLane* lane = stack.laneAt(story, point.y());
    return {Part::Bay, story, 1, lane != nullptr ? lane->type : nullptr};
}

StackDrag::StackDrag(Session& session, const StackTarget& target, StackGeometry stack, StoryScope scope)
    : m_session(session), m_target(target), m_stack(std::move(stack)), m_scope(std::move(scope)),
      m_before(session.snapshot()), m_devices(StoryValues(session, m_scope).dampers()) {
    if (!session.selectedStories().contains(target.story))
        session.setSelectedStories({target.story});
    m_start = startingEntries(session, m_scope, target.field().value(), target.device);
}

void StackDrag::move(QPointF offset) {
    double scale = 1;
    double added = 0;
    if (m_target.part == StackTarget::Part::Bay)
        added = offset.x() / m_stack.dashpotRoom() * m_stack.fullC;
    else if (m_target.part == StackTarget::Part::Floor)
        scale = std::max(0.2, 1 - offset.y() / std::max(m_stack.band(m_target.story), 30.0));
    else
        scale = std::exp2(m_target.outward * offset.x() / pixelsToDouble);
    enterChanged(m_session, m_scope, m_start, scale, added, m_stack.measure);
}

void StackDrag::cancel() {
    m_session.document().edit(tr("Cancel the drag"), [this](Project& project) { project = *m_before; });
}

bool StackDrag::overtaken() const {
    return m_session.project().building.stories.size() != m_stack.storyCount();
}

void StackDrag::holdScales(StackGeometry& stack) const {
    stack.fullMass = m_stack.fullMass;
    stack.fullStiffness = m_stack.fullStiffness;
    stack.fullC = std::max(stack.fullC, m_stack.fullC);
    const std::vector<Story>& now = m_session.project().building.stories;
    std::vector<double> rise{0};
    for (std::size_t i = 0; i < now.size(); ++i)
        rise.push_back(rise.back() + m_stack.band(i) * now[i].height / m_before->building.stories[i].height);
    const double ground = m_stack.floorY.front();
    const double squeeze = std::min(1.0, (ground - 5) / rise.back());
    for (std::size_t floor = 0; floor < rise.size(); ++floor)
        stack.floorY[floor] = ground - squeeze * rise[floor];
}

void nudgeStories(Session& session, StoryField field, int direction, const StackGeometry& stack,
                  const StoryScope& scope) {
    enterChanged(session, scope, startingEntries(session, scope, field, nullptr), std::pow(1.05, direction),
                 direction * stack.fullC / 25, stack.measure);
}

} // namespace dashpot::ui
