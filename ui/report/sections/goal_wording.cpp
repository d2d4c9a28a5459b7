#include "ui/report/sections/goal_wording.h"

#include "ui/figures/story_figures.h"
#include "ui/report/report_text.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

QString perStoryText(const PerStory& limit, Dimension dimension, const Units& units) {
    return limit.values.size() == 1 ? units.text(limit.at(0), dimension) : ReportText::tr("each story's own limit");
}

QString limitsSentence(const Goal& goal, const Units& units) {
    const Response response = responseOf(goal.quantity);
    QStringList limits{ReportText::tr("the peak %1 within %2")
                           .arg(responseName(response).toLower(),
                                goal.limitFraction ? limitText(goal, 1, units)
                                                   : perStoryText(goal.limit, responseDimension(response), units))};
    for (const auto& [limit, other] : {std::pair{&goal.accelerationLimit, Response::Acceleration},
                                       {&goal.forceLimit, Response::DamperForce},
                                       {&goal.shearLimit, Response::Shear}})
        if (!limit->empty())
            limits.append(
                ReportText::tr("the %1 within %2")
                    .arg(responseName(other).toLower(), perStoryText(*limit, responseDimension(other), units)));
    return ReportText::tr("The goal is the least added damping that keeps, in every story, %1.")
        .arg(limits.join(ReportText::tr(", and ")));
}

} // namespace

QString goalSentence(const Project& project) {
    const Goal& goal = *project.goal;
    const Units units(project.display);
    QString text;
    if (goal.method == Goal::Method::Transfer)
        text = ReportText::tr(
                   "The goal is to place %1 so that the sum of the drift transfer amplitudes at mode %2 is least.")
                   .arg(units.dampingText(goal.budget, 1))
                   .arg(goal.mode + 1);
    else if (goal.method == Goal::Method::DoubleImpulse)
        text = ReportText::tr(
                   "The goal is to place %1 increments of %2 so that, under the critical double impulse of %3, the "
                   "peak drift stays within %4.")
                   .arg(goal.steps)
                   .arg(units.dampingText(goal.increment, 1), units.text(goal.velocity, Dimension::Velocity),
                        goal.limit.empty() ? ReportText::tr("each story's yield drift")
                                           : perStoryText(goal.limit, Dimension::Displacement, units));
    else
        text = limitsSentence(goal, units);
    if (!goal.baseLayout.empty())
        text += u' ' + ReportText::tr("The existing dampers, “%1”, are part of the optimum. Any other layout has only "
                                      "the dampers that it lists.")
                           .arg(QString::fromStdString(goal.baseLayout));
    return text;
}

QString inherentDampingText(const InherentDamping& damping) {
    const QString ratio = formatNumber(100 * damping.ratio) + u'%';
    switch (damping.type) {
    case InherentDamping::Type::Modal:
        return ReportText::tr("%1 in every mode").arg(ratio);
    case InherentDamping::Type::Stiffness:
        return ReportText::tr("proportional to stiffness, with %1 in mode 1").arg(ratio);
    case InherentDamping::Type::Rayleigh:
        return ReportText::tr("Rayleigh damping, with %1 in modes %2 and %3")
            .arg(ratio)
            .arg(damping.modes[0] + 1)
            .arg(damping.modes[1] + 1);
    case InherentDamping::Type::Story:
        break;
    }
    return ReportText::tr("a dashpot of 2 h √(k m) in each story, with h = %1").arg(ratio);
}

} // namespace dashpot::ui
