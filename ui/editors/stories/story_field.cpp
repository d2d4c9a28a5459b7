#include "ui/editors/stories/story_field.h"

#include "core/laws/law.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace dashpot::ui {
namespace {

struct LawFields {
    Q_DECLARE_TR_FUNCTIONS(LawFields)
public:
    static FieldDescription describe(StoryField field);
};

FieldDescription LawFields::describe(StoryField field) {
    using enum StoryField;
    const QString ratio = tr("ratio");
    const QString cracked = tr("The stiffness from cracking to yield. It requires a cracking force Qc.");
    const QString postYield = tr("The post-yield stiffness of a trilinear or bilinear story.");
    switch (field) {
    case CrackForce:
        return {"Qc", Dimension::Force, tr("The story shear at cracking. It requires K2 and Qy."), tr("bilinear"),
                "crack_force"};
    case CrackedRatio:
        return {"K2/K1", Dimension::None, cracked, tr("bilinear"), "cracked_ratio", ratio};
    case CrackedStiffness:
        return {"K2", Dimension::Stiffness, cracked, tr("bilinear"), "cracked_ratio"};
    case YieldForce:
        return {"Qy", Dimension::Force, tr("The story shear at which the frame yields."), tr("elastic"), "yield_force"};
    case PostYieldRatio:
        return {"K3/K1", Dimension::None, postYield, "0", "post_yield_ratio", ratio};
    case PostYieldStiffness:
        return {"K3", Dimension::Stiffness, postYield, "0", "post_yield_ratio"};
    case Rule:
        return {tr("Hysteresis"),
                Dimension::None,
                tr("The rule by which the frame unloads and reloads."),
                QString::fromStdString(lawNamed(Degradation().hysteresis).label()),
                "hysteresis",
                tr("rule")};
    case UnloadingExponent:
        return {tr("Unloading"),
                Dimension::None,
                tr("The unloading stiffness degrades as the ductility raised to minus this exponent."),
                tr("the rule's default"),
                "unloading_exponent",
                tr("exponent")};
    case SlipShare:
        return {tr("Slip ratio"), Dimension::Percent,
                tr("The fraction of the frame that slips (pinches) after yielding; the rest is bilinear."), "0",
                "slip_share"};
    case PeakDrift:
        return {tr("Capping drift"), Dimension::Displacement,
                tr("The shear drift at which strength loss begins. An entry such as 1/50 or 2% is a drift ratio."),
                tr("no strength loss"), "peak_drift"};
    case SofteningRatio:
        return {tr("Softening"),
                Dimension::None,
                tr("The post-capping stiffness divided by K1, as a positive number."),
                tr("no strength loss"),
                "softening_ratio",
                ratio};
    case ResidualForce:
        return {tr("Residual"), Dimension::Force, tr("The story shear that remains after strength loss."), "0",
                "residual_force"};
    case HystereticStiffness:
        return {tr("Damper K1"), Dimension::Stiffness,
                tr("The elastic stiffness of a hysteretic damper that is part of the existing building. By default a "
                   "new one yields at a drift ratio of 1/500."),
                tr("none"), "stiffness"};
    case HystereticYieldForce:
        return {tr("Damper Qy"), Dimension::Force, tr("The yield force of the hysteretic damper."), tr("none"),
                "yield_force"};
    case HystereticSecondSlope:
        return {tr("Damper K2/K1"),
                Dimension::None,
                tr("The ratio of the hysteretic damper's post-yield stiffness to its elastic stiffness."),
                "0",
                "second_slope_ratio",
                ratio};
    case HystereticUltimateForce:
        return {tr("Damper Qu"), Dimension::Force, tr("The force at which the hysteretic damper's second branch ends."),
                tr("unlimited"), "ultimate_force"};
    default:
        return {"K1",
                Dimension::Stiffness,
                tr("The initial stiffness of the frame: story shear divided by shear drift."),
                {},
                "stiffness"};
    }
}

/// The member of a law that a field reads and writes directly, where it may be absent.
template <typename Law>
auto* optionalLawMember(Law& law, StoryField field) {
    auto& given = law.degradation;
    switch (field) {
    case StoryField::YieldForce:
        return &law.yieldForce;
    case StoryField::CrackForce:
        return &given.crackForce;
    case StoryField::CrackedRatio:
        return &given.crackedRatio;
    case StoryField::UnloadingExponent:
        return &given.unloadingExponent;
    case StoryField::PeakDrift:
        return &given.peakDrift;
    case StoryField::SofteningRatio:
        return &given.softeningRatio;
    default:
        return &given.residualForce;
    }
}

double hystereticValue(const HystereticDamper& damper, StoryField field) {
    if (field == StoryField::HystereticStiffness)
        return damper.stiffness;
    return field == StoryField::HystereticYieldForce ? damper.yieldForce : damper.secondSlopeRatio;
}

void setHystereticValue(std::optional<HystereticDamper>& damper, StoryField field, std::optional<double> value,
                        double yieldDrift, const std::string& place) {
    const bool isStiffness = field == StoryField::HystereticStiffness;
    if (isStiffness || field == StoryField::HystereticYieldForce) {
        if (!value)
            damper.reset();
        else if (damper)
            (isStiffness ? damper->stiffness : damper->yieldForce) = *value;
        else if (isStiffness)
            damper = HystereticDamper{*value, *value * yieldDrift};
        else
            damper = HystereticDamper{*value / yieldDrift, *value};
    } else if (damper && field == StoryField::HystereticSecondSlope) {
        damper->secondSlopeRatio = value.value_or(0);
    } else if (damper) {
        damper->ultimateForce = value;
    } else if (value.value_or(0) != 0) {
        throw InputError(place, sentence("give the hysteretic damper a stiffness or a yield force first"));
    }
}

} // namespace

FieldDescription describeLawField(StoryField field) {
    return LawFields::describe(field);
}

std::optional<double> lawValue(const StoryLaw& law, StoryField field) {
    if (belongsToHystereticDamper(field)) {
        if (!law.hystereticDamper)
            return std::nullopt;
        return field == StoryField::HystereticUltimateForce ? law.hystereticDamper->ultimateForce
                                                            : hystereticValue(*law.hystereticDamper, field);
    }
    const std::optional<double>& cracked = law.degradation.crackedRatio;
    switch (field) {
    case StoryField::Stiffness:
        return law.stiffness;
    case StoryField::CrackedStiffness:
        return cracked ? std::optional(*cracked * law.stiffness) : std::nullopt;
    case StoryField::PostYieldRatio:
        return law.postYieldRatio;
    case StoryField::PostYieldStiffness:
        return law.postYieldRatio * law.stiffness;
    case StoryField::SlipShare:
        return law.slipShare;
    case StoryField::Rule:
        return static_cast<double>(&lawNamed(law.degradation.hysteresis) - laws().data());
    default:
        return *optionalLawMember(law, field);
    }
}

void setLawValue(StoryLaw& law, StoryField field, std::optional<double> value, double height,
                 const std::string& place) {
    if (belongsToHystereticDamper(field)) {
        setHystereticValue(law.hystereticDamper, field, value, height / 500, place);
        return;
    }
    const double number = value.value_or(0);
    switch (field) {
    case StoryField::Stiffness:
        law.stiffness = number;
        break;
    case StoryField::CrackedStiffness:
        if (number > 0 && number < 0.005 * law.stiffness) // Far more likely a ratio in the wrong column.
            throw InputError(place, sentence("K2 is less than 0.5% of K1. To enter ratios, choose “K2, K3 as ratios”"),
                             "cracked_ratio");
        law.degradation.crackedRatio = value ? std::optional(number / law.stiffness) : std::nullopt;
        break;
    case StoryField::PostYieldRatio:
        law.postYieldRatio = number;
        break;
    case StoryField::PostYieldStiffness:
        law.postYieldRatio = number / law.stiffness;
        break;
    case StoryField::SlipShare:
        law.slipShare = number;
        break;
    case StoryField::Rule:
        law.degradation.hysteresis = value ? laws().at(static_cast<std::size_t>(number)).key : Degradation().hysteresis;
        break;
    default:
        *optionalLawMember(law, field) = value;
    }
}

std::optional<InputError> whyUnused(const StoryLaw& law, StoryField field, const std::string& place) {
    const Degradation& given = law.degradation;
    if ((field == StoryField::CrackedRatio || field == StoryField::CrackedStiffness) && !given.crackForce)
        return InputError(
            place, sentence("K2 requires a cracking force Qc. The post-yield stiffness of a bilinear story is K3"),
            "crack_force");
    if ((field == StoryField::SofteningRatio || field == StoryField::ResidualForce) && !given.peakDrift)
        return InputError(place, sentence("strength loss requires a capping drift"), "peak_drift");
    if (field == StoryField::UnloadingExponent && !lawNamed(given.hysteresis).unloadingExponent)
        return InputError(place, sentence("this hysteresis rule has no unloading exponent"), "hysteresis");
    return std::nullopt;
}

QString storyReason(const InputError& error, const Units& units) {
    QString reason = entryReason({error.place(), error.cause()});
    static const QRegularExpression siValue(R"(([-+]?[0-9][0-9.e+-]*) (N|m)(?=[)）]))");
    for (QRegularExpressionMatch match; (match = siValue.match(reason, match.capturedEnd() + 1)).hasMatch();)
        reason.replace(match.capturedStart(), match.capturedLength(),
                       units.text(match.captured(1).toDouble(),
                                  match.captured(2) == "N" ? Dimension::Force : Dimension::Displacement));
    const std::vector<std::pair<QString, QString>> names{{R"(cracked_ratio( \(K2/K1\)|(?= \(K2))?)", "K2"},
                                                         {R"(post_yield_ratio)", "K3"},
                                                         {"crack_force", "Qc"},
                                                         {"yield_force", "Qy"}};
    for (const auto& [key, name] : names)
        reason.replace(QRegularExpression(key, QRegularExpression::CaseInsensitiveOption), name);
    return reason.replace(" a K2", " K2").replace(" a Qy", " Qy").replace('_', ' ');
}

std::string lineOrFirst(const Building& building, const std::string& line) {
    if (!building.isPlan())
        return {};
    const auto named = [&](const FrameLine& one) { return one.name == line; };
    return std::any_of(building.lines.begin(), building.lines.end(), named) ? line : building.lines.front().name;
}

std::optional<StoryLaw> lawOnLine(const Building& building, std::size_t story, const std::string& line) {
    return lawAt(building, story, lineIndex(building, line));
}

void putLaw(Building& building, std::size_t story, const std::string& line, const std::optional<StoryLaw>& law) {
    Story& given = building.stories.at(story);
    if (!building.isPlan())
        setLaw(given, law.value_or(StoryLaw()));
    else if (law)
        given.lines[line] = *law;
    else
        given.lines.erase(line);
}

} // namespace dashpot::ui
