#include "ui/editors/criteria/variation_form.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>

namespace dashpot::ui {

VariationForm::VariationForm(Session& session) : GoalForm(session) {
    addPropertyBounds();
    addConfidence();
    addPlanCases();
}

void VariationForm::addPropertyBounds() {
    const auto factor = [this](const QString& key, const QString& name, double PropertyFactors::*member) {
        NumberField* line = field(
            {key, name, Dimension::None,
             tr("Multiplies the damping coefficient, relief force and yield force of every added device. All limits "
                "must be satisfied at both the lower and the upper bound. Set both to 1 for nominal properties.")},
            [member](const Goal& goal) { return goal.propertyFactors.value_or(PropertyFactors()).*member; },
            [member](Project& project, std::optional<double> value) {
                PropertyFactors factors = project.goal->propertyFactors.value_or(PropertyFactors());
                factors.*member = value.value_or(1);
                project.goal->propertyFactors = factors == PropertyFactors() ? std::nullopt : std::optional(factors);
            });
        line->allowBlank("1");
        return line;
    };
    auto* pair = new QWidget;
    auto* row = new QHBoxLayout(pair);
    row->setContentsMargins({});
    row->addWidget(factor("lower", tr("Lower-bound factor"), &PropertyFactors::lower));
    pair->setFocusProxy(row->itemAt(0)->widget());
    row->addWidget(new QLabel("–"));
    row->addWidget(factor("upper", tr("Upper-bound factor"), &PropertyFactors::upper));
    offer(tr("Lower- and upper-bound device properties"), {addRow(tr("Property bounds"), pair)}, designsToLimits,
          [](const Project& project) { return project.goal->propertyFactors.has_value(); });
}

void VariationForm::addConfidence() {
    NumberField* line = field(
        {"confidence", tr("Confidence"), Dimension::Percent,
         tr("The percentage of independent suites of synthetic motions that must also pass, from 50 to 99. The verdict "
            "reports the extra size required. It needs a design spectrum among the earthquakes.")},
        [](const Goal& goal) { return goal.confidence; },
        [](Project& project, std::optional<double> value) {
            if (value && (*value < 0.5 || *value > 0.99))
                throw InputError("", tr("enter a percentage from 50 to 99").toStdString());
            project.goal->confidence = value;
        });
    line->allowBlank(tr("not required"));
    offer(tr("Confidence under independent ground motions"), {addRow(tr("Confidence"), line)}, designsInTimeHistory,
          [](const Project& project) { return project.goal->confidence.has_value(); });
}

void VariationForm::addPlanCases() {
    const auto applies = [](const Project& project) { return project.building.isPlan() && designsToLimits(project); };
    QCheckBox* both = flag(
        tr("Both orientations of each pair"),
        tr("Also analyse each pair of motions with its x and y components swapped."),
        [](const Goal& goal) { return goal.bothOrientations; },
        [](Project& project, bool checked) { project.goal->bothOrientations = checked; });
    rows().addRow(both);
    showWhile(both, [applies](const Project& project) { return applies(project) || project.goal->bothOrientations; });
    NumberField* eccentricity = field(
        {"accidental_eccentricity", tr("Accidental eccentricity"), Dimension::Percent,
         tr("Also analyse with the centres of mass displaced each way by this percentage of the plan dimension.")},
        [](const Goal& goal) { return goal.accidentalEccentricity; },
        [](Project& project, std::optional<double> value) {
            if (value && (*value < 0 || *value > 0.25))
                throw InputError("", tr("enter a percentage from 0 to 25").toStdString());
            project.goal->accidentalEccentricity = value.value_or(0);
        });
    eccentricity->allowBlank("0");
    showWhile(addRow(tr("Accidental eccentricity"), eccentricity), [applies](const Project& project) {
        return applies(project) || project.goal->accidentalEccentricity > 0;
    });
}

} // namespace dashpot::ui
