#include "ui/editors/stories/story_values.h"

#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/device_edits.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/number_field.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

bool sameSizeUnit(const Damper& a, const Damper& b) {
    return a.exponent == b.exponent && &deviceTypeOf(a) == &deviceTypeOf(b);
}

const DeviceParameter& sizeParameter(const Damper& kind) {
    const DeviceType& type = deviceTypeOf(kind);
    return type.parameter(type.sizeKey);
}

std::optional<double> finiteValueAt(const PerStory& given, std::size_t story) {
    if (given.empty() || !std::isfinite(given.at(story)))
        return std::nullopt;
    return given.at(story);
}

double switchEntry(const QString& text) {
    const QString word = text.trimmed().toLower();
    if (!QStringList{"1", "yes", "true", "0", "no", "false"}.contains(word))
        throw InputError("", sentence("type 1 for yes, or 0 for no"));
    return word == "1" || word == "yes" || word == "true" ? 1 : 0;
}

double ruleEntry(const QString& text) {
    const auto letters = [](QString name) { return name.toLower().remove(' ').remove('_').remove('-'); };
    QStringList labels;
    for (const Law& law : laws()) {
        labels << QString::fromStdString(law.label());
        if (letters(text) == letters(labels.back()) || letters(text) == letters(QString::fromStdString(law.key)))
            return static_cast<double>(labels.size() - 1);
    }
    throw InputError("", sentence("\"{}\" is not a hysteresis rule. The rules are: {}", text.toStdString(),
                                  labels.join(", ").toStdString()));
}

} // namespace

StoryValues::StoryValues(Session& session, const StoryScope& scope)
    : m_project(session.project()), m_units(session.units()), m_scope{lineOrFirst(m_project.building, scope.line)} {
    const std::optional<Goal>& goal = m_project.goal;
    const DesignFindings& findings = session.design().findings();
    const auto fits = [&](const Building& solved) {
        const auto name = &FrameLine::name;
        return solved.stories.size() == m_project.building.stories.size() &&
               std::ranges::equal(solved.lines, m_project.building.lines, {}, name, name);
    };
    m_optimum =
        goal && findings.best() && fits(findings.project->building) ? findings.best()->dampers : baseDampers(m_project);
    m_dampers = onLine(session.currentLayout() ? session.currentLayout()->dampers : m_optimum);
    m_mixedUnits =
        std::ranges::any_of(m_dampers, [&](const Damper& one) { return !sameSizeUnit(one, m_dampers.front()); });
    if (!goal)
        return;
    if (goal->method == Goal::Method::Records)
        m_added = sizedDevice(addedDeviceType(goal), shapeIn(chosenDevice(*goal), 0), 1);
    if (goal->method == Goal::Method::DoubleImpulse) {
        m_level = {.quantity = Goal::Quantity::Drift, .limit = goal->limit};
    } else {
        const std::vector<Goal::Level> levels = levelsOf(*goal);
        m_scope.level = std::min(scope.level, levels.size() - 1);
        m_level = levels[m_scope.level];
    }
}

std::vector<Damper> StoryValues::onLine(std::vector<Damper> devices) const {
    std::erase_if(devices, [&](const Damper& device) { return device.line != m_scope.line; });
    return devices;
}

StoryValues::Description StoryValues::describeStoryField(StoryField field) const {
    switch (field) {
    case StoryField::Name:
        return {tr("Name"), Dimension::None, tr("The story label, such as 3F."), tr("none"), "name"};
    case StoryField::Mass:
        if (m_project.display.weight)
            return {tr("Weight"), Dimension::Force, tr("The seismic weight of the floor above the story."), {}, "mass"};
        return {tr("Mass"), Dimension::Mass, tr("The mass of the floor above the story."), {}, "mass"};
    case StoryField::BendingStiffness:
        return {tr("Bending EI"), Dimension::BendingStiffness,
                tr("The story's stiffness in overall bending. An entry here lengthens the periods; Model > Overall "
                   "bending preserves the fundamental period instead."),
                tr("rigid"), "bending_stiffness"};
    case StoryField::Isolator:
        return {tr("Isolation"),
                Dimension::None,
                tr("An isolation story has no stiffness-proportional damping, and its limit is a displacement."),
                tr("no"),
                "isolator",
                tr("story")};
    case StoryField::Damping: {
        const Damper& kind = m_dampers.empty() ? m_added : m_dampers.front();
        const DeviceParameter& size = sizeParameter(kind);
        return {m_mixedUnits      ? tr("Device size")
                : size.key == "c" ? tr("Damper C")
                                  : QString::fromStdString(size.label()),
                Dimension::None,
                tr("The horizontal total of the story's devices in the current layout. If the optimised layout is "
                   "shown, an entry starts a new layout from it."),
                tr("none"),
                size.key,
                m_mixedUnits ? tr("mixed units") : sizeUnit(kind)};
    }
    case StoryField::Limit:
        return {tr("Limit"),
                m_level.quantity == Goal::Quantity::DriftRatio ? Dimension::DriftRatio : Dimension::Displacement,
                tr("The limit in this story. It is set in the criteria while it is a percentage of the unretrofitted "
                   "response."),
                {},
                "limit"};
    case StoryField::UpperBound: {
        const bool ofC = sizeParameter(m_added).key == "c";
        return {ofC ? tr("Max. C") : tr("Max. size"),
                Dimension::None,
                tr("The maximum device size that the optimiser may add to the story."),
                tr("no bound"),
                ofC ? "c_max" : "size_max",
                sizeUnit(m_added)};
    }
    case StoryField::RatioBound:
        return {tr("Max. ratio"), Dimension::Percent,
                tr("The maximum damping coefficient that the optimiser may add, as a percentage of 2√(k m)."),
                tr("no bound"), "ratio_max"};
    case StoryField::Locked:
        return {tr("Locked"), Dimension::None, tr("The optimiser puts no device in a locked story."), tr("no"),
                "locked_stories"};
    default:
        return {tr("Height"), Dimension::Length, tr("The floor-to-floor height."), {}, "height"};
    }
}

StoryValues::Description StoryValues::describe(StoryField field) const {
    Description description = belongsToLaw(field) ? describeLawField(field) : describeStoryField(field);
    if (description.unit.isEmpty())
        description.unit = m_units.symbol(description.dimension);
    if (field == StoryField::Stiffness && m_project.building.isPlan()) {
        description.name = tr("K1, line %1").arg(QString::fromStdString(m_scope.line).simplified().left(12));
        description.blank = tr("no frame");
    }
    return description;
}

bool StoryValues::editable(StoryField field) const {
    if (!belongsToGoal(field))
        return field != StoryField::BendingStiffness || !m_project.building.isPlan();
    const std::optional<Goal>& goal = m_project.goal;
    if (!goal || field != StoryField::Limit)
        return goal.has_value();
    return goal->method != Goal::Method::Transfer && !m_level.limitFraction;
}

std::optional<double> StoryValues::goalValue(std::size_t story, StoryField field) const {
    if (!m_project.goal)
        return std::nullopt;
    const Goal& goal = *m_project.goal;
    if (field == StoryField::Locked)
        return isBayLocked(goal, {story, m_scope.line}) ? 1 : 0;
    if (field == StoryField::Limit)
        return goal.method == Goal::Method::Transfer ? std::nullopt : finiteValueAt(m_level.limit, story);
    if (field == StoryField::RatioBound)
        return finiteValueAt(goal.ratioMax, story);
    return finiteValueAt(goal.device && sizeParameter(m_added).key != "c" ? goal.device->sizeMax : goal.cMax, story);
}

std::optional<double> StoryValues::value(std::size_t story, StoryField field) const {
    const Story& given = m_project.building.stories.at(story);
    if (belongsToGoal(field))
        return goalValue(story, field);
    if (belongsToLaw(field)) {
        const std::optional<StoryLaw> law = lawOnLine(m_project.building, story, m_scope.line);
        return law ? lawValue(*law, field) : std::nullopt;
    }
    switch (field) {
    case StoryField::Mass:
        return given.mass;
    case StoryField::Height:
        return given.height;
    case StoryField::BendingStiffness:
        return given.bendingStiffness;
    case StoryField::Isolator:
        return given.isolator ? 1 : 0;
    case StoryField::Damping: {
        double size = 0;
        for (const Damper& damper : m_dampers)
            size += damper.story == story ? deviceSize(damper) : 0;
        return size > 0 ? std::optional(size) : std::nullopt;
    }
    default:
        return std::nullopt;
    }
}

bool StoryValues::unused(std::size_t story, StoryField field) const {
    if (field == StoryField::Limit)
        return m_project.building.stories.at(story).isolator;
    const std::optional<StoryLaw> law = lawOnLine(m_project.building, story, m_scope.line);
    return law && whyUnused(*law, field);
}

Damper StoryValues::device(std::size_t story, const DeviceType* type) const {
    const Damper* nearest = nullptr;
    const auto distance = [story](const Damper& one) {
        return std::max(one.story, story) - std::min(one.story, story);
    };
    for (const Damper& damper : m_dampers)
        if ((type == nullptr || &deviceTypeOf(damper) == type) && deviceSize(damper) > 0 &&
            (nearest == nullptr || distance(damper) < distance(*nearest)))
            nearest = &damper;
    const std::size_t top = m_project.building.stories.size() - 1;
    Damper found = nearest != nullptr ? *nearest
                                      : startingDevice(m_project.building, m_project.goal,
                                                       type != nullptr ? *type : addedDeviceType(m_project.goal),
                                                       std::min(story, top), m_scope.line);
    if (std::exchange(found.story, story) != story)
        found.fromFloor.reset();
    return found;
}

bool StoryValues::mixed(std::size_t story) const {
    if (!m_mixedUnits)
        return false;
    const Damper first = device(story);
    return std::ranges::any_of(m_dampers,
                               [&](const Damper& one) { return one.story == story && !sameSizeUnit(one, first); });
}

double StoryValues::sizeFactor(const Damper& kind) const {
    const Dimension dimension = dimensionOf(sizeParameter(kind).dimension);
    return dimension == Dimension::Damping ? m_units.dampingFactor(kind.exponent) : m_units.factor(dimension);
}

QString StoryValues::sizeUnit(const Damper& kind) const {
    const Dimension dimension = dimensionOf(sizeParameter(kind).dimension);
    return dimension == Dimension::Damping ? m_units.dampingSymbol(kind.exponent) : m_units.symbol(dimension);
}

QString StoryValues::sizeText(const Damper& kind) const {
    if (std::ranges::any_of(m_dampers,
                            [&](const Damper& one) { return sharesBayAndType(one, kind) && !sameSizeUnit(one, kind); }))
        return tr("mixed exponents");
    return formatNumber(deviceSizeIn(m_dampers, kind) * sizeFactor(kind)) + ' ' + sizeUnit(kind);
}

double StoryValues::factor(std::size_t story, StoryField field) const {
    if (field == StoryField::Damping)
        return sizeFactor(m_dampers.empty() ? m_added : device(story));
    if (field == StoryField::UpperBound)
        return sizeFactor(m_added);
    const bool weight = field == StoryField::Mass && m_project.display.weight;
    return m_units.factor(describe(field).dimension) * (weight ? standardGravity : 1);
}

QString StoryValues::shown(std::size_t story, StoryField field) const {
    if (field == StoryField::Name)
        return QString::fromStdString(m_project.building.stories.at(story).name).simplified();
    const std::optional<double> si = value(story, field);
    if (!si)
        return {};
    if (field == StoryField::Rule)
        return QString::fromStdString(laws().at(static_cast<std::size_t>(*si)).label());
    if (field == StoryField::Damping && m_mixedUnits)
        return mixed(story) ? tr("mixed") : sizeText(device(story));
    if (field == StoryField::Limit && m_level.quantity == Goal::Quantity::DriftRatio)
        return m_units.number(*si, Dimension::DriftRatio);
    return formatNumber(*si * factor(story, field));
}

QString StoryValues::readout(std::size_t story, StoryField field) const {
    const Description description = describe(field);
    if (!value(story, field))
        return description.name + ": " + description.blank;
    const bool hasUnit = field == StoryField::Damping && m_mixedUnits;
    return description.name + ' ' + shown(story, field) + (hasUnit ? QString() : ' ' + description.unit);
}

QString StoryValues::typed(std::size_t story, StoryField field) const {
    const std::optional<double> si = value(story, field);
    if (!si || field == StoryField::Rule || (field == StoryField::Damping && mixed(story)))
        return shown(story, field);
    if (describe(field).dimension != Dimension::DriftRatio)
        return editableNumber(*si * factor(story, field));
    return m_project.display.driftAsPercent ? fieldNumber(100 * *si) + '%' : "1/" + fieldNumber(1 / *si);
}

StoryEntry StoryValues::parse(const QString& text, std::size_t story, StoryField field) const {
    if (!editable(field))
        throw InputError("", belongsToGoal(field) ? sentence("the criteria do not accept this value per story")
                                                  : sentence("a plan model cannot have overall bending"));
    const Description description = describe(field);
    const std::vector<Story>& stories = m_project.building.stories;
    if (field == StoryField::Name || (text.trimmed().isEmpty() && !description.blank.isEmpty()))
        return {story, field, std::nullopt, text.trimmed().toStdString()};
    if (field == StoryField::Damping && mixed(story))
        throw InputError("", sentence("this story's devices differ in type or exponent: edit them individually"));
    if (isSwitch(field) || field == StoryField::Rule)
        return {story, field, isSwitch(field) ? switchEntry(text) : ruleEntry(text)};
    const Dimension kind = description.dimension;
    const bool percent = text.trimmed().endsWith('%');
    if (kind == Dimension::DriftRatio || kind == Dimension::Percent)
        return {story, field, parseEntry(text, kind, m_units)};
    if (field == StoryField::PeakDrift && (percent || text.contains('/')) && story < stories.size())
        return {story, field, parseEntry(text, Dimension::DriftRatio, m_units) * stories[story].height};
    if (kind == Dimension::None && percent && belongsToLaw(field))
        return {story, field, parseEntry(text, Dimension::Percent, m_units)};
    return {story, field, parseEntry(text, Dimension::None, m_units) / factor(story, field)};
}

} // namespace dashpot::ui
