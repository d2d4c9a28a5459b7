#include "ui/editors/limit_form.h"

#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSlider>

#include <cmath>

namespace dashpot::ui {
namespace {

constexpr int limitSliderSteps = 300;

} // namespace

LimitForm::LimitForm(Session& session) : GoalForm(session) {
    addValueRow();
    addSlider();
    addFractionSwitch();
}

void LimitForm::addValueRow() {
    QComboBox* quantity = choice(
        tr("Limited quantity"),
        tr("Displacement is a floor's movement from the ground, drift its movement from the floor below, and the drift "
           "ratio that drift over the story's height."),
        {tr("Displacement ≤"), tr("Drift ≤"), tr("Drift ratio ≤")},
        [](const Goal& goal) { return static_cast<int>(goal.quantity); },
        [](Project& project, int index) { switchGoalQuantity(project, static_cast<Goal::Quantity>(index)); });
    const auto read = [](const Goal& goal) {
        return goal.limit.values.size() == 1 ? std::optional(goal.limit.at(0)) : goal.limitFraction;
    };
    const auto write = [](Project& project, std::optional<double> value) {
        if (project.goal->limitFraction)
            project.goal->limitFraction = value;
        else
            project.goal->limit = {{*value}};
    };
    NumberField* limit =
        field({"limit", tr("Limit"), Dimension::DriftRatio,
               tr("The limit for all stories, such as 1/150 or 0.5%. The story table sets one a story.")},
              read, write);
    limit->setPlaceholderText(tr("by story"));
    follow([limit](const Project& project) { limit->setDimension(limitDimension(*project.goal)); });
    rows().addRow(quantity, limit);
}

void LimitForm::addSlider() {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(tr("Limit slider"));
    slider->setToolTip(tr("Drag to the left for a stricter limit."));
    slider->setRange(0, limitSliderSteps);
    slider->setSingleStep(2);
    slider->setPageStep(10);
    Document& document = session().document();
    connect(slider, &QSlider::sliderPressed, &document, &Document::beginDrag);
    connect(slider, &QSlider::sliderReleased, &document, &Document::endDrag);
    connect(slider, &QSlider::valueChanged, this, [this](int position) {
        apply(tr("Limit"), [position](Project& project) {
            const auto [least, most] = limitRange(project);
            setTypicalLimit(project, least * std::pow(most / least, position / double{limitSliderSteps}));
        });
    });
    follow([slider](const Project& project) {
        if (slider->isSliderDown() || (project.goal->limit.empty() && !project.goal->limitFraction))
            return;
        const auto [least, most] = limitRange(project);
        const double share = std::log(typicalLimit(*project.goal) / least) / std::log(most / least);
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(limitSliderSteps * std::clamp(share, 0.0, 1.0)));
    });
    rows().addRow(slider);
}

void LimitForm::addFractionSwitch() {
    auto* fraction = new QCheckBox;
    fraction->setToolTip(plainToolTip(
        tr("Limit each story to a share of what it does with no viscous dampers, not even existing ones.")));
    connect(fraction, &QCheckBox::clicked, this, [this](bool use) {
        apply(tr("Kind of limit"), [use](Project& project) { useLimitFraction(project, use); });
    });
    follow([fraction](const Project& project) {
        fraction->setText(project.goal->baseLayout.empty() ? tr("As a share of today's response")
                                                           : tr("As a share of the bare response"));
        fraction->setChecked(project.goal->limitFraction.has_value());
    });
    rows().addRow(fraction);
}

} // namespace dashpot::ui
