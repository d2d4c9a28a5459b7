#include "ui/editors/criteria/device_choice_form.h"

#include "core/design/presets/rating_margins.h"
#include "core/model/goal_edits.h"
#include "core/model/story_locks.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/solver/verdict.h"
#include "ui/widgets/notice.h"

#include <QComboBox>
#include <QFormLayout>

#include <cmath>

namespace dashpot::ui {
namespace {

GoalForm::Condition sizesType(const std::string& key) {
    return
        [key](const Project& project) { return designsInTimeHistory(project) && sizedType(*project.goal).key == key; };
}

/// A brace is given by its stiffness or by its ratio to C. The other of the two keys, or nothing.
std::string alternativeTo(const DeviceType& type, const std::string& key) {
    const auto ratio = std::ranges::find(type.shape, "stiffness_ratio", &ShapeParameter::key);
    if (ratio == type.shape.end() || ratio->fallback) // A viscoelastic damper's ratio is that of its own spring.
        return {};
    return key == "brace_stiffness" ? ratio->key : key == ratio->key ? "brace_stiffness" : "";
}

/// As the form shows it, for a bound that is the same in every story.
QString sizeBoundText(const Goal& goal, const Units& units) {
    if (goal.cMax.values.size() == 1)
        return units.dampingText(goal.cMax.at(0), addedExponent(goal));
    if (goal.ratioMax.values.size() == 1)
        return units.text(goal.ratioMax.at(0), Dimension::Percent);
    const PerStory sizeMax = chosenDevice(goal).sizeMax;
    return sizeMax.values.size() == 1 ? sizeText(goal, sizeMax.at(0), units) : DeviceChoiceForm::tr("by story");
}

} // namespace

DeviceChoiceForm::DeviceChoiceForm(Session& session) : GoalForm(session), m_type(typeChoice()), m_note(new Notice) {
    for (const DeviceType& type : deviceTypes())
        for (const ShapeParameter& parameter : type.shape)
            addShapeRow(type, parameter);
    addTunedStoryRow();
    m_note->setAccessibleName(tr("Change of the upper bound"));
    rows().addRow(m_note);
    const auto noteStands = [this](const Project& project) {
        const Goal& goal = *project.goal;
        return m_noted && chosenDevice(goal) == chosenDevice(*m_noted) && goal.cMax == m_noted->cMax &&
               goal.ratioMax == m_noted->ratioMax;
    };
    follow([this, noteStands](const Project& project) {
        const QString text = noteStands(project) ? m_noteText : QString();
        if (!text.isEmpty() && text != m_note->text())
            emit this->session().remarked(text); // The note may be scrolled out of sight.
        m_note->say(Tone::Warning, text);
    });
    showWhile(m_note, noteStands);
    connect(&session.document(), &Document::replaced, this, [this] {
        m_noted.reset();
        m_boundsSetAside.clear();
        m_earlierChoices.clear();
    });
}

QComboBox* DeviceChoiceForm::typeChoice() {
    QStringList names;
    for (const DeviceType& type : deviceTypes())
        names << QString::fromStdString(type.label());
    const auto read = [](const Goal& goal) {
        const std::vector<DeviceType>& types = deviceTypes();
        return static_cast<int>(std::ranges::find(types, chosenDevice(goal).type, &DeviceType::key) - types.begin());
    };
    const auto write = [this](Project& project, int index) {
        const std::string& key = deviceTypes().at(static_cast<std::size_t>(index)).key;
        const DeviceChoice now = chosenDevice(*project.goal);
        if (key == now.type)
            return;
        m_earlierChoices[now.type] = now;
        Goal other = *project.goal;
        other.device = m_earlierChoices.contains(key) ? m_earlierChoices[key] : DeviceChoice{key};
        std::erase_if(other.device->shape, [&](const auto& entry) { // The stories may have changed since.
            return entry.second.values.size() > 1 && entry.second.values.size() != project.building.stories.size();
        });
        if (other.device->story >= project.building.stories.size())
            other.device->story.reset();
        if (project.goal->method != Goal::Method::Records)
            switchGoalMethod(project, Goal::Method::Records);
        setChoice(project, chosenDevice(other));
    };
    const QString help = tr("The type of device that the optimiser places and sizes. Every type except the viscous "
                            "damper is designed by time-history analysis.");
    return choice(tr("Device type"), help, names, read, write);
}

void DeviceChoiceForm::addShapeRow(const DeviceType& type, const ShapeParameter& parameter) {
    const auto read = [parameter](const Goal& goal) {
        const PerStory given = chosenDevice(goal).shape[parameter.key];
        return given.empty() && parameter.fallback ? PerStory{{*parameter.fallback}} : given;
    };
    const std::string alternative = alternativeTo(type, parameter.key);
    const auto write = [this, alternative, key = parameter.key](Project& project, PerStory values) {
        DeviceChoice choice = chosenDevice(*project.goal);
        if (!values.empty())
            choice.shape.erase(alternative);
        choice.shape[key] = std::move(values);
        setChoice(project, std::move(choice));
    };
    const Entry entry{QString::fromStdString(parameter.key), QString::fromStdString(parameter.label()),
                      dimensionOf(parameter.dimension),
                      tr("The optimiser holds this constant while it changes the size.")};
    NumberField* line = listField(entry, read, write, parameter.fallback ? QString() : tr("rigid"));
    if (!alternative.empty())
        follow([line, read, alternative](const Project& project) {
            if (read(*project.goal).empty() && !chosenDevice(*project.goal).shape[alternative].empty())
                line->allowBlank(tr("not used"));
        });
    showWhile(addRow(entry.label, line), sizesType(type.key));
}

void DeviceChoiceForm::addTunedStoryRow() {
    NumberField* story = field(
        {"story", tr("On top of story"), Dimension::None,
         tr("The tuned mass is mounted on the floor above this story.")},
        [](const Goal& goal) {
            const std::optional<std::size_t> given = chosenDevice(goal).story;
            return given ? std::optional(static_cast<double>(*given + 1)) : std::nullopt;
        },
        [](Project& project, std::optional<double> value) {
            DeviceChoice choice = chosenDevice(*project.goal);
            const auto top = static_cast<double>(project.building.stories.size());
            choice.story = value ? std::optional(wholeEntry(*value, 1, top) - 1) : std::nullopt;
            setChosenDevice(*project.goal, std::move(choice));
        });
    story->allowBlank(tr("roof"));
    showWhile(addRow(tr("On top of story"), story), sizesType("tuned_mass"));
}

void DeviceChoiceForm::setChoice(Project& project, DeviceChoice choice) {
    Goal& goal = *project.goal;
    const Goal before = goal;
    const auto unitOf = [](const Goal& one) { return SizeUnit{sizedType(one).key, addedExponent(one)}; };
    const RatingFactors ratings = presetRatingFactors(project);
    setChosenDevice(goal, choice);
    followPresetMargins(project, ratings);
    if (unitOf(goal) == unitOf(before))
        return;

    const SizeBounds old{before.cMax, before.ratioMax, chosenDevice(before).sizeMax};
    goal.lockedStories = closedStories(before, project.building);
    m_boundsSetAside[unitOf(before)] = old;
    SizeBounds restored = m_boundsSetAside[unitOf(goal)];
    for (PerStory* bound : {&restored.cMax, &restored.ratioMax, &restored.sizeMax})
        if (bound->values.size() > 1 && bound->values.size() != project.building.stories.size())
            *bound = {};
    goal.cMax = restored.cMax;
    goal.ratioMax = restored.ratioMax;
    choice.sizeMax = restored.sizeMax;
    setChosenDevice(goal, std::move(choice));

    const auto isSet = [](const SizeBounds& one) {
        return !one.cMax.empty() || !one.ratioMax.empty() || !one.sizeMax.empty();
    };
    QStringList sentences;
    if (isSet(old))
        sentences << tr("The upper bound (%1) was removed because it does not apply to this device.")
                         .arg(sizeBoundText(before, Units(project.display)));
    if (isSet(restored))
        sentences << tr("The previous upper bound for this device was restored.");
    m_noteText = sentences.join(' ');
    m_noted = sentences.empty() ? std::nullopt : std::optional(goal);
}

} // namespace dashpot::ui
