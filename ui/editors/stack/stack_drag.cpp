#include "ui/editors/stack/stack_drag.h"

#include "core/model/story_edits.h"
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

/// The values that a drag or a key starts from. A locked story's dampers stay as they are.
std::vector<StoryEntry> startingEntries(Session& session, const std::set<std::size_t>& stories, StoryField field) {
    const StoryValues values(session);
    const std::optional<Goal>& goal = session.project().goal;
    std::vector<StoryEntry> entries;
    for (const std::size_t story : stories)
        if (field == StoryField::Damping && goal && isLocked(*goal, story))
            emit session.remarked(StackDrag::tr("Story %1 is locked against dampers.").arg(story + 1));
        else
            entries.push_back({story, field, values.value(story, field).value_or(0)});
    return entries;
}

/// Enters each value times `scale` plus `added`.
void enterChanged(Session& session, std::vector<StoryEntry> entries, double scale, double added) {
    if (entries.empty())
        return;
    const StoryValues values(session);
    if (scale != 1 || added != 0)
        for (StoryEntry& entry : entries)
            entry.value = roundedForDisplay(*entry.value * scale + added, values.factor(entry.story, entry.field));
    const QString text = StackDrag::tr("Change %1").arg(values.describe(entries.front().field).name.toLower());
    if (const auto refusal = enterStoryValues(session, text, entries))
        emit session.remarked(entryReason(*refusal));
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
    return {(stack.left + stack.right) / 2, stack.floorY.back() - stack.slab / 2 - 12};
}

QPointF lockButtonCentre(const StackGeometry& stack, std::size_t story) {
    return {stack.left - stack.overhang * 0.7, stack.middleY(story)};
}

StackTarget stackTargetAt(const StackGeometry& stack, QPointF point) {
    using Part = StackTarget::Part;
    const double x = point.x();
    const std::size_t story = stack.storyAt(point.y());
    const double reach = std::min(stack.band(story) * 0.3, stack.slab / 2 + 4);
    if (point.y() < stack.floorY.back() - std::max(reach, 3.0))
        return {x > stack.left - stack.overhang && x < stack.right + stack.overhang ? Part::Roof : Part::Nothing};
    if (point.y() > stack.floorY.front())
        return {};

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
    return {Part::Bay, story};
}

StackDrag::StackDrag(Session& session, const StackTarget& target, StackGeometry stack)
    : m_session(session), m_target(target), m_stack(std::move(stack)), m_before(session.snapshot()) {
    if (!session.selectedStories().contains(target.story))
        session.setSelectedStories({target.story});
    m_start = startingEntries(session, session.selectedStories(), target.field().value());
}

void StackDrag::move(QPointF offset) {
    if (m_target.part == StackTarget::Part::Bay)
        enterChanged(m_session, m_start, 1, offset.x() / m_stack.dashpotRoom() * m_stack.fullC);
    else if (m_target.part == StackTarget::Part::Floor)
        enterChanged(m_session, m_start, std::max(0.2, 1 - offset.y() / std::max(m_stack.band(m_target.story), 30.0)),
                     0);
    else
        enterChanged(m_session, m_start, std::exp2(m_target.outward * offset.x() / pixelsToDouble), 0);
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

void nudgeStories(Session& session, StoryField field, int direction, double fullC) {
    const bool damper = field == StoryField::Damping;
    enterChanged(session, startingEntries(session, session.selectedStories(), field),
                 damper ? 1 : std::pow(1.05, direction), damper ? direction * fullC / 25 : 0);
}

} // namespace dashpot::ui
