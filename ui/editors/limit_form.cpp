#include "ui/editors/limit_form.h"

#include "core/analysis/quantities/quantity.h"
#include "core/model/goal_edits.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/name_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>

#include <cmath>

namespace dashpot::ui {
namespace {

constexpr int limitSliderSteps = 300;

bool hasIsolationStory(const Project& project) {
    return std::ranges::any_of(project.building.stories, &Story::isolator);
}

} // namespace

LimitForm::LimitForm(Session& session, Look look) : GoalForm(session, Scope::Level) {
    if (look == Look::Bar) {
        QComboBox* quantity = quantityChoice();
        quantity->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        auto* whole = new QWidget;
        auto* row = new QHBoxLayout(whole);
        row->setContentsMargins({});
        auto* basis = new QLabel(tr("of the unretrofitted response"), whole);
        follow([basis](const Project& project) { basis->setVisible(project.goal->limitFraction.has_value()); });
        for (QWidget* part : std::initializer_list<QWidget*>{levelChoice(), quantity, limitField(), basis})
            row->addWidget(part);
        row->addWidget(limitSlider(), 1);
        rows().addRow(whole);
        return;
    }
    addChoiceRow(quantityChoice(), limitField());
    rows().addRow(limitSlider());
    addFractionSwitch();
    addOtherLimits();
    addStatistic();
}

QComboBox* LimitForm::levelChoice() {
    auto* box = new NameBox(tr("Performance level"), tr("The level whose limit and responses are shown."), this);
    connect(box, &QComboBox::activated, this,
            [this](int index) { criteriaFocus(session()).setLevel(static_cast<std::size_t>(index)); });
    follow([this, box](const Project&) {
        const std::vector<Goal::Level>& levels = session().project().goal->levels;
        box->setVisible(levels.size() > 1);
        if (!levels.empty())
            box->setNames({}, namesOf(levels), levels[criteriaFocus(session()).level()].name);
    });
    return box;
}

QComboBox* LimitForm::quantityChoice() {
    return choice(
        tr("Limited quantity"),
        tr("Displacement is measured from the ground and drift from the floor below. The drift ratio is the drift "
           "divided by the story height."),
        {tr("Displacement ≤"), tr("Drift ≤"), tr("Drift ratio ≤")},
        [](const Goal& goal) { return static_cast<int>(goal.quantity); },
        [](Project& project, int index) { switchGoalQuantity(project, static_cast<Goal::Quantity>(index)); });
}

NumberField* LimitForm::limitField() {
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
               tr("The limit for all stories, such as 1/150 or 0.5%. The story table sets a limit per story.")},
              read, write);
    limit->setPlaceholderText(tr("by story"));
    follow([limit](const Project& project) { limit->setDimension(limitDimension(*project.goal)); });
    return limit;
}

QSlider* LimitForm::limitSlider() {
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
    return slider;
}

void LimitForm::addFractionSwitch() {
    QCheckBox* fraction = flag(
        tr("Limit type"),
        tr("Limit each story to a percentage of its own response without any added or existing device."),
        [](const Goal& goal) { return goal.limitFraction.has_value(); }, useLimitFraction);
    follow([fraction](const Project& project) {
        fraction->setText(project.goal->baseLayout.empty() ? tr("% of the unretrofitted response")
                                                           : tr("% of the response without devices"));
    });
    rows().addRow(fraction);
    offer(tr("Limit as % of the unretrofitted response"), {fraction}, designsToLimits, [this](const Project& project) {
        return project.goal->limitFraction || session().project().goal->levels.empty();
    });
}

void LimitForm::addStatistic() {
    QComboBox* box = choice(
        tr("Statistic"),
        tr("Whether the limits must be satisfied under every ground motion, or by the mean of the peak responses. Use "
           "the mean only for motions of the same intensity."),
        {QString(), QString()},
        [this](const Goal& goal) { return static_cast<int>(statisticOf(session().project(), levelsOf(goal).front())); },
        [](Project& project, int index) { project.goal->statistic = static_cast<Goal::Statistic>(index); });
    follow([box](const Project& project) {
        std::size_t motions = 0;
        for (const Hazard* hazard : levelHazards(project, levelsOf(*project.goal).front()))
            motions += hazard->isSpectrum() ? hazard->synthesis.motions : 1;
        box->setItemText(0, motions > 1 ? tr("Maximum of %1 ground motions").arg(motions) : tr("Maximum"));
        box->setItemText(1, motions > 1 ? tr("Mean of %1 ground motions").arg(motions) : tr("Mean"));
    });
    addWideRow(tr("Statistic"), {box});
}

void LimitForm::addOtherLimits() {
    for (const ResponseQuantity& quantity : responseQuantities()) {
        if (quantity.limitKey.empty())
            continue;
        const std::string key = quantity.limitKey;
        const QString name = QString::fromStdString(quantity.label());
        const auto read = [key](const Goal& goal) { return levelsOf(goal).front().limits[key]; };
        const auto write = [key](Project& project, PerStory values) {
            Goal::Level level = levelsOf(*project.goal).front();
            level.limits.erase(key);
            if (!values.empty())
                level.limits[key] = std::move(values);
            setLevels(*project.goal, {level});
        };
        const Entry entry{QString::fromStdString(key + "_limit"), tr("%1 ≤").arg(name), dimensionOf(quantity.dimension),
                          tr("The limit in every story, checked in time history. Clear the field to remove it.")};
        const bool isolator = key == "isolator";
        offer(
            tr("Limit: %1").arg(name), {addRow(entry.label, listField(entry, read, write, tr("no limit")))},
            [isolator](const Project& project) { return designsInTimeHistory(project) && !isolator; },
            [read, isolator](const Project& project) {
                return !read(*project.goal).empty() || (isolator && hasIsolationStory(project));
            });
    }
}

} // namespace dashpot::ui
