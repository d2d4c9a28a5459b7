#include "ui/editors/stories/story_values.h"

#include "core/model/constants.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/number_field.h"

namespace dashpot::ui {
namespace {

double addedExponent(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::Records ? project.goal->exponent : 1;
}

/// The one exponent of all these dampers, or `otherwise` if there are none.
std::optional<double> sharedExponent(const std::vector<Damper>& dampers, double otherwise) {
    for (const Damper& damper : dampers)
        if (damper.exponent != dampers.front().exponent)
            return std::nullopt;
    return dampers.empty() ? otherwise : dampers.front().exponent;
}

std::optional<double> finiteValueAt(const PerStory& given, std::size_t story) {
    if (given.empty() || !std::isfinite(given.at(story)))
        return std::nullopt;
    return given.at(story);
}

std::optional<double> goalValueAt(const Goal& goal, std::size_t story, StoryField field) {
    if (field == StoryField::Locked)
        return isLocked(goal, story) ? 1 : 0;
    if (field == StoryField::Limit)
        return goal.method == Goal::Method::Transfer ? std::nullopt : finiteValueAt(goal.limit, story);
    return finiteValueAt(field == StoryField::UpperBound ? goal.cMax : goal.ratioMax, story);
}

std::optional<double> hystereticValue(const HystereticDamper& damper, StoryField field) {
    if (field == StoryField::HystereticStiffness)
        return damper.stiffness;
    if (field == StoryField::HystereticYieldForce)
        return damper.yieldForce;
    return field == StoryField::HystereticSecondSlope ? damper.secondSlopeRatio : damper.ultimateForce;
}

} // namespace

StoryValues::StoryValues(Session& session) : m_project(session.project()), m_units(session.units()) {
    const DesignFindings& findings = session.design().findings();
    if (m_project.goal && findings.best() &&
        findings.project->building.stories.size() == m_project.building.stories.size())
        m_optimum = findings.best()->dampers;
    else
        m_optimum = baseDampers(m_project);
    m_dampers = session.currentLayout() ? session.currentLayout()->dampers : m_optimum;
}

Dimension StoryValues::dimension(StoryField field) const {
    switch (field) {
    case StoryField::Mass:
        return m_project.display.weight ? Dimension::Force : Dimension::Mass;
    case StoryField::Stiffness:
    case StoryField::HystereticStiffness:
        return Dimension::Stiffness;
    case StoryField::Height:
        return Dimension::Length;
    case StoryField::Damping:
    case StoryField::UpperBound:
        return Dimension::Damping;
    case StoryField::Limit:
        return m_project.goal && m_project.goal->quantity == Goal::Quantity::DriftRatio &&
                       m_project.goal->method != Goal::Method::DoubleImpulse
                   ? Dimension::DriftRatio
                   : Dimension::Displacement;
    case StoryField::YieldForce:
    case StoryField::HystereticYieldForce:
    case StoryField::HystereticUltimateForce:
        return Dimension::Force;
    case StoryField::RatioBound:
    case StoryField::SlipShare:
        return Dimension::Percent;
    default:
        return Dimension::None;
    }
}

StoryValues::Description StoryValues::describe(StoryField field) const {
    const QString unit = m_units.symbol(dimension(field));
    const std::optional<double> common = sharedExponent(m_dampers, addedExponent(m_project));
    switch (field) {
    case StoryField::Mass:
        if (m_project.display.weight)
            return {tr("Weight"), unit, tr("The seismic weight of the floor above the story."), {}, "mass"};
        return {tr("Mass"), unit, tr("The mass of the floor above the story."), {}, "mass"};
    case StoryField::Stiffness:
        return {tr("Stiffness"), unit, tr("The frame's story shear over its drift, while elastic."), {}, "stiffness"};
    case StoryField::Height:
        return {tr("Height"), unit, tr("From floor to floor."), {}, "height"};
    case StoryField::Damping:
        return {tr("Damper c"), common ? m_units.dampingSymbol(*common) : tr("mixed units"),
                tr("The story's viscous dampers together, horizontally, in the current layout. Without one, this is "
                   "the optimum, and an entry starts a layout from it."),
                tr("none"), "c"};
    case StoryField::Limit:
        return {tr("Limit"),
                unit,
                tr("The goal's limit in this story. It is set in the goal itself while that is a share of the "
                   "response without dampers."),
                {},
                "limit"};
    case StoryField::UpperBound:
        return {tr("Most c"), m_units.dampingSymbol(addedExponent(m_project)),
                tr("The most c that the optimum may add to the story."), tr("no bound"), "c_max"};
    case StoryField::RatioBound:
        return {tr("Most ratio"), unit, tr("The most c that the optimum may add, as a share of 2√(k m)."),
                tr("no bound"), "ratio_max"};
    case StoryField::Locked:
        return {tr("Locked"), {}, tr("The optimum puts no damper in a locked story."), tr("no"), "locked_stories"};
    case StoryField::YieldForce:
        return {tr("Yield shear"), unit, tr("The story shear at which the frame yields."), tr("elastic"),
                "yield_force"};
    case StoryField::PostYieldRatio:
        return {tr("Post-yield"), tr("ratio"), tr("The frame's stiffness after yielding, over its elastic stiffness."),
                "0", "post_yield_ratio"};
    case StoryField::SlipShare:
        return {tr("Slip share"), unit,
                tr("The share of the frame that slips (pinches) after yielding; the rest is bilinear."), "0",
                "slip_share"};
    case StoryField::HystereticStiffness:
        return {tr("Hyst. k"), unit,
                tr("The elastic stiffness of a hysteretic (yielding) damper beside the frame. A new one starts by "
                   "yielding at a drift of 1/500."),
                tr("none"), "stiffness"};
    case StoryField::HystereticYieldForce:
        return {tr("Hyst. yield"), unit, tr("The yield force of the hysteretic damper."), tr("none"), "yield_force"};
    case StoryField::HystereticSecondSlope:
        return {tr("Hyst. slope"), tr("ratio"),
                tr("The hysteretic damper's stiffness after yielding, over its elastic stiffness."), "0",
                "second_slope_ratio"};
    case StoryField::HystereticUltimateForce:
        break;
    }
    return {tr("Hyst. ultimate"), unit, tr("The force at which the hysteretic damper's second slope ends."),
            tr("no end"), "ultimate_force"};
}

bool StoryValues::editable(StoryField field) const {
    if (!belongsToGoal(field))
        return true;
    const std::optional<Goal>& goal = m_project.goal;
    if (!goal || field != StoryField::Limit)
        return goal.has_value();
    return goal->method != Goal::Method::Transfer && !goal->limitFraction;
}

std::optional<double> StoryValues::value(std::size_t story, StoryField field) const {
    const Story& given = m_project.building.stories.at(story);
    if (belongsToGoal(field))
        return m_project.goal ? goalValueAt(*m_project.goal, story, field) : std::nullopt;
    switch (field) {
    case StoryField::Mass:
        return given.mass;
    case StoryField::Stiffness:
        return given.stiffness;
    case StoryField::Height:
        return given.height;
    case StoryField::Damping: {
        const double c = dampingByStory(m_dampers, m_project.building.stories.size())[story];
        return c > 0 ? std::optional(c) : std::nullopt;
    }
    case StoryField::YieldForce:
        return given.yieldForce;
    case StoryField::PostYieldRatio:
        return given.postYieldRatio;
    case StoryField::SlipShare:
        return given.slipShare;
    default:
        return given.hystereticDamper ? hystereticValue(*given.hystereticDamper, field) : std::nullopt;
    }
}

std::optional<double> StoryValues::exponent(std::size_t story) const {
    std::vector<Damper> own = m_dampers;
    std::erase_if(own, [&](const Damper& damper) { return damper.story != story; });
    const double added = addedExponent(m_project);
    return sharedExponent(own, sharedExponent(m_dampers, added).value_or(added));
}

double StoryValues::factor(std::size_t story, StoryField field) const {
    if (field == StoryField::Damping)
        return m_units.dampingFactor(exponent(story).value_or(1));
    if (field == StoryField::UpperBound)
        return m_units.dampingFactor(addedExponent(m_project));
    const bool weight = field == StoryField::Mass && m_project.display.weight;
    return m_units.factor(dimension(field)) * (weight ? standardGravity : 1);
}

QString StoryValues::shown(std::size_t story, StoryField field) const {
    const std::optional<double> si = value(story, field);
    if (!si)
        return {};
    if (field == StoryField::Damping && !exponent(story))
        return tr("mixed");
    if (dimension(field) == Dimension::DriftRatio)
        return m_units.number(*si, Dimension::DriftRatio);
    return formatNumber(*si * factor(story, field));
}

QString StoryValues::readout(std::size_t story, StoryField field) const {
    const Description description = describe(field);
    if (!value(story, field))
        return description.name + ": " + description.blank;
    QString unit = description.unit;
    if (field == StoryField::Damping)
        unit = exponent(story) ? m_units.dampingSymbol(*exponent(story)) : tr("exponents");
    return QStringLiteral("%1 %2 %3").arg(description.name, shown(story, field), unit);
}

QString StoryValues::typed(std::size_t story, StoryField field) const {
    const std::optional<double> si = value(story, field);
    if (!si || (field == StoryField::Damping && !exponent(story)))
        return shown(story, field);
    return editableNumber(*si * factor(story, field));
}

std::optional<double> StoryValues::parse(const QString& text, std::size_t story, StoryField field) const {
    if (!editable(field))
        throw InputError("", sentence("the goal does not take this by story"));
    if (text.trimmed().isEmpty() && !describe(field).blank.isEmpty())
        return std::nullopt;
    if (field == StoryField::Damping && !exponent(story))
        throw InputError("", sentence("this story's dampers differ in exponent: edit them one by one"));
    if (field == StoryField::Locked) {
        const QString word = text.trimmed().toLower();
        if (!QStringList{"1", "yes", "true", "0", "no", "false"}.contains(word))
            throw InputError("", sentence("type 1 to lock the story, or 0"));
        return word == "1" || word == "yes" || word == "true" ? 1 : 0;
    }
    const Dimension kind = dimension(field);
    if (kind == Dimension::DriftRatio || kind == Dimension::Percent)
        return parseEntry(text, kind, m_units);
    if (kind == Dimension::None && text.trimmed().endsWith('%'))
        return parseEntry(text, Dimension::Percent, m_units);
    return parseEntry(text, Dimension::None, m_units) / factor(story, field);
}

} // namespace dashpot::ui
