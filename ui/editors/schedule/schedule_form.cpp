#include "ui/editors/schedule/schedule_form.h"

#include "core/design/presets/rating_margins.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/schedule/mounting_dialog.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace dashpot::ui {

std::optional<InputError> editSchedule(Session& session, const QString& text,
                                       const std::function<void(ScheduleSettings&)>& change) {
    return session.document().edit(text, [&](Project& project) {
        ScheduleSettings settings = scheduleSettings(project);
        change(settings);
        validate(settings);
        if (settings == scheduleSettings(project))
            return;
        const RatingFactors ratings = presetRatingFactors(project);
        project.schedule = std::make_shared<const ScheduleSettings>(std::move(settings));
        followPresetMargins(project, ratings);
    });
}

ScheduleForm::ScheduleForm(Session& session) : m_session(session) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    int placed = 0;
    const auto place = [&](NumberField* line) {
        auto* label = new QLabel(line->accessibleName());
        label->setBuddy(line);
        grid->addWidget(label, placed / 2, 2 * (placed % 2));
        grid->addWidget(line, placed / 2, 2 * (placed % 2) + 1);
        ++placed;
    };
    place(listField(
        &ScheduleSettings::braceAngles, Dimension::Angle, tr("Brace angle"),
        tr("The angle of each device's axis from the horizontal. The stroke is the drift times its cosine."), {},
        [](const ScheduleSettings& settings) { return settings.angleIn(0); },
        [](ScheduleSettings& settings, std::optional<double> value) {
            settings.braceAngle = value.value_or(0);
            settings.braceAngles = {};
        }));
    NumberField* brace = field(
        Dimension::Stiffness, tr("Brace stiffness"),
        tr("The axial stiffness of one device's brace. Blank: the devices of a story share the brace stiffness set in "
           "Design, which may be rigid."),
        [](const ScheduleSettings& settings) { return settings.braceStiffness; },
        [](ScheduleSettings& settings, std::optional<double> value) { settings.braceStiffness = value; });
    brace->allowBlank(tr("as in Design"));
    place(brace);
    place(listField(
        &ScheduleSettings::bays, Dimension::None, tr("Available bays"),
        tr("The number of bays per story available for devices. In a plan model, per frame line."), tr("no maximum"),
        [](const ScheduleSettings& settings) {
            return settings.bays.empty() ? std::nullopt : std::optional(settings.bays.at(0));
        },
        [](ScheduleSettings& settings, std::optional<double> value) {
            settings.bays = value ? PerStory{{*value}} : PerStory();
        }));
    place(field(
        Dimension::None, tr("Devices per bay"), tr("The number of devices that one available bay can hold."),
        [](const ScheduleSettings& settings) { return static_cast<double>(settings.devicesPerBay); },
        [](ScheduleSettings& settings, std::optional<double> value) {
            settings.devicesPerBay = wholeEntry(value.value_or(1));
        }));
    NumberField* fewest =
        cap(&ScheduleSettings::minPerStory, tr("Min. devices per story"),
            tr("The minimum number of devices in every story that is not locked. In a plan model, per frame line."));
    fewest->allowBlank(tr("none"));
    place(fewest);
    place(cap(&ScheduleSettings::maxPerStory, tr("Max. devices per story"),
              tr("The maximum number of devices in one story.")));
    place(cap(&ScheduleSettings::maxModels, tr("Max. different models"),
              tr("The maximum number of different models in the whole building.")));
    place(margin(&ScheduleSettings::forceMargin, tr("Force margin")));
    place(margin(&ScheduleSettings::velocityMargin, tr("Velocity margin")));
    place(margin(&ScheduleSettings::strokeMargin, tr("Stroke margin")));

    auto* byStory = new QPushButton(tr("Angle and bays by story…"));
    connect(byStory, &QPushButton::clicked, this, [this] { editMountingByStory(m_session, this); });
    const int row = grid->rowCount();
    grid->addWidget(flag(&ScheduleSettings::mixModels, tr("Mix models in a story"),
                         tr("Allows devices of several models in one story.")),
                    row, 0, 1, 2);
    grid->addWidget(flag(&ScheduleSettings::pairs, tr("In pairs"),
                         tr("Each model is used in even numbers per story, so that it can be placed symmetrically.")),
                    row, 2, 1, 2);
    grid->addWidget(flag(&ScheduleSettings::mixTypes, tr("Mix types and exponents in a story"),
                         tr("Allows devices of several types, or of several velocity exponents, in one story.")),
                    row + 1, 0, 1, 2);
    grid->addWidget(byStory, row + 1, 2, 1, 2);
}

void ScheduleForm::follow(const std::function<void(const ScheduleSettings&)>& show) {
    const auto showNow = [this, show] { show(scheduleSettings(m_session.project())); };
    connect(&m_session.document(), &Document::changed, this, showNow);
    showNow();
}

NumberField* ScheduleForm::field(Dimension dimension, const QString& name, const QString& help, const Read& read,
                                 const Write& write) {
    auto* line = new NumberField(dimension, name, help);
    line->onCommit([this, name, write](std::optional<double> value) {
        return editSchedule(m_session, name, [&](ScheduleSettings& settings) { write(settings, value); });
    });
    follow([this, line, read](const ScheduleSettings& settings) { line->setValue(read(settings), m_session.units()); });
    return line;
}

NumberField* ScheduleForm::listField(PerStory ScheduleSettings::*list, Dimension dimension, const QString& name,
                                     const QString& help, const QString& blank, const Read& read, const Write& write) {
    const auto varies = [list](const ScheduleSettings& settings) { return (settings.*list).values.size() > 1; };
    const Read common = [=](const ScheduleSettings& settings) {
        return varies(settings) ? std::nullopt : read(settings);
    };
    NumberField* line = field(dimension, name, help, common, write);
    follow([=](const ScheduleSettings& settings) { line->allowBlank(varies(settings) ? tr("by story") : blank); });
    return line;
}

NumberField* ScheduleForm::margin(std::optional<double> ScheduleSettings::*member, const QString& name) {
    return field(
        Dimension::Percent, name,
        tr("Each device's peak demand, increased by this percentage, must be within its rating."),
        [member](const ScheduleSettings& settings) { return (settings.*member).value_or(settings.margin); },
        [member](ScheduleSettings& settings, std::optional<double> value) {
            settings.*member = value == settings.margin ? std::nullopt : value;
        });
}

NumberField* ScheduleForm::cap(std::optional<std::size_t> ScheduleSettings::*member, const QString& name,
                               const QString& help) {
    const Read read = [member](const ScheduleSettings& settings) { return std::optional<double>(settings.*member); };
    const Write write = [member](ScheduleSettings& settings, std::optional<double> value) {
        if (value && (*value < 1 || *value > 1e9 || *value != std::floor(*value)))
            throw InputError("", sentence("it must be a whole number of 1 or more"));
        settings.*member = value;
    };
    NumberField* line = field(Dimension::None, name, help, read, write);
    line->allowBlank(tr("no maximum"));
    return line;
}

QCheckBox* ScheduleForm::flag(bool ScheduleSettings::*member, const QString& name, const QString& help) {
    auto* box = new QCheckBox(name);
    box->setAccessibleName(name);
    box->setToolTip(plainToolTip(help));
    connect(box, &QCheckBox::clicked, this, [this, box, name, member](bool on) {
        const auto refusal = editSchedule(m_session, name, [&](ScheduleSettings& settings) { settings.*member = on; });
        if (!refusal)
            return;
        box->setChecked(!on);
        emit m_session.remarked(entryReason(*refusal));
    });
    follow([box, member](const ScheduleSettings& settings) { box->setChecked(settings.*member); });
    return box;
}

} // namespace dashpot::ui
