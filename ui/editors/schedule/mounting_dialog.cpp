#include "ui/editors/schedule/mounting_dialog.h"

#include "ui/document/session.h"
#include "ui/editors/schedule/schedule_form.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace dashpot::ui {
namespace {

/// One value a story: those given, with `fallback` where there is none.
std::vector<double> oneForEachStory(const PerStory& given, std::size_t stories, double fallback) {
    std::vector<double> values = given.values;
    values.resize(stories, values.empty() ? fallback : double{values.back()});
    return values;
}

class MountingDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(MountingDialog)
public:
    MountingDialog(Session& session, QWidget* parent)
        : QDialog(parent), m_session(session), m_stories(session.project().building.stories.size()) {
        setWindowTitle(tr("Mounting by story"));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* rows = new QWidget;
        auto* grid = new QGridLayout(rows);
        for (int column = 0; const QString& heading : {tr("Story"), tr("Brace angle"), tr("Available bays")})
            grid->addWidget(new QLabel(heading), 0, column++);
        for (std::size_t story = m_stories; story-- > 0;) {
            const int row = grid->rowCount();
            grid->addWidget(new QLabel(QString::number(story + 1)), row, 0);
            grid->addWidget(angleField(story), row, 1);
            grid->addWidget(baysField(story), row, 2);
        }
        grid->setRowStretch(grid->rowCount(), 1);
        auto* scroll = new QScrollArea;
        scroll->setWidget(rows);
        scroll->setWidgetResizable(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* column = new QVBoxLayout(this);
        column->addWidget(scroll);
        column->addWidget(buttons);
        resize(400, std::min(560, rows->sizeHint().height() + 70));
    }

protected:
    void showEvent(QShowEvent* event) override {
        QDialog::showEvent(event);
        for (QPushButton* button : findChildren<QPushButton*>()) { // Enter commits a field.
            button->setAutoDefault(false);
            button->setDefault(false);
        }
    }

private:
    NumberField* angleField(std::size_t story) {
        auto* field = new NumberField(Dimension::Angle, tr("Brace angle of story %1").arg(story + 1),
                                      tr("The angle of each device's axis from the horizontal."));
        const ScheduleSettings shown = scheduleSettings(m_session.project());
        field->setValue(oneForEachStory(shown.braceAngles, m_stories, shown.braceAngle)[story], m_session.units());
        field->onCommit([this, story](std::optional<double> angle) {
            return editSchedule(m_session, tr("Brace angle"), [&](ScheduleSettings& settings) {
                settings.braceAngles.values = oneForEachStory(settings.braceAngles, m_stories, settings.braceAngle);
                settings.braceAngles.values[story] = angle.value_or(0);
            });
        });
        return field;
    }

    NumberField* baysField(std::size_t story) {
        constexpr double unlimited = ScheduleSettings::mostDevicesInAStory;
        auto* field = new NumberField(Dimension::None, tr("Available bays of story %1").arg(story + 1),
                                      tr("The number of bays available for devices. In a plan model, per frame line."));
        field->allowBlank(tr("no maximum"));
        const double bays = oneForEachStory(scheduleSettings(m_session.project()).bays, m_stories, unlimited)[story];
        field->setValue(bays < unlimited ? std::optional(bays) : std::nullopt);
        field->onCommit([this, story](std::optional<double> count) {
            return editSchedule(m_session, tr("Available bays"), [&](ScheduleSettings& settings) {
                settings.bays.values = oneForEachStory(settings.bays, m_stories, unlimited);
                settings.bays.values[story] = count.value_or(double{unlimited});
            });
        });
        return field;
    }

    Session& m_session;
    std::size_t m_stories;
};

} // namespace

void editMountingByStory(Session& session, QWidget* parent) {
    (new MountingDialog(session, parent))->open();
}

} // namespace dashpot::ui
