#include "core/model/plan_edits.h"
#include "ui/document/session.h"
#include "ui/editors/plan/field_grid.h"
#include "ui/editors/plan/plan_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QMenu>
#include <QPushButton>

namespace dashpot::ui {
namespace {

/// It edits a copy, which is checked as a whole on OK, so that lines may pass each other on the way.
class PlanDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(PlanDialog)
public:
    PlanDialog(Session& session, QWidget* parent)
        : CheckedDialog(tr("Frame lines and floors"), parent), m_session(session), m_project(session.project()),
          m_lines(new FieldGrid({tr("Name"), tr("Direction"), tr("Position")}, session.units())) {
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(addButton(tr("Add a line along X"), [this] { addFrameLine(m_project, Direction::X); }));
        buttons->addWidget(addButton(tr("Add a line along Y"), [this] { addFrameLine(m_project, Direction::Y); }));
        auto* note = new QLabel(
            tr("A new line has no frame until you enter its stiffness in the story table. Drift limits apply to every "
               "line, so keep lines on the building's edges. Removing a line removes its frames and devices."));
        note->setWordWrap(true);
        note->setForegroundRole(QPalette::PlaceholderText);
        auto* left = new QVBoxLayout;
        left->addWidget(sectionHeading(tr("Frame lines")));
        left->addWidget(m_lines, 1);
        left->addLayout(buttons);
        left->addWidget(note);
        auto* right = new QVBoxLayout;
        right->addWidget(sectionHeading(tr("Floors")));
        right->addWidget(floorGrid(), 1);
        auto* row = new QHBoxLayout;
        row->setSpacing(18);
        row->addLayout(left, 1);
        row->addLayout(right, 1);
        body().addLayout(row, 1);
        listLines();
        resize(900, 460);
    }

private:
    static NumberField::Commit setter(std::function<double&()> target) {
        return [target = std::move(target)](std::optional<double> value) {
            target() = value.value_or(0);
            return std::optional<InputError>();
        };
    }

    bool change(const std::function<void()>& edit) {
        try {
            edit();
        } catch (const InputError& error) {
            return report(error);
        }
        return report(std::nullopt);
    }

    QPushButton* addButton(const QString& text, std::function<void()> edit) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, edit = std::move(edit)] {
            if (change([this] { takeNames(); }) && change(edit))
                listLines();
        });
        return button;
    }

    void listLines() {
        m_lines->clear();
        m_names.clear();
        for (std::size_t i = 0; i < m_project.building.lines.size(); ++i) {
            const FrameLine& line = m_project.building.lines[i];
            const QString name = QString::fromStdString(line.name);
            m_lines->startRow(name);
            QLineEdit* field = m_names.emplace_back(new QLineEdit(name));
            field->setAccessibleName(tr("Name of line %1").arg(name));
            m_lines->add(field);
            m_lines->add(new QLabel(line.direction == Direction::X ? tr("Along X, at y =") : tr("Along Y, at x =")));
            m_lines->addNumber(Dimension::Length, line.position,
                               setter([this, i]() -> double& { return m_project.building.lines.at(i).position; }));
            QPushButton* remove = addButton(tr("Remove"), [this, i] { removeLine(i); });
            remove->setAccessibleName(tr("Remove line %1").arg(name));
            m_lines->add(remove);
        }
    }

    void takeNames() {
        for (std::size_t i = 0; i < m_names.size(); ++i)
            renameFrameLine(m_project, m_project.building.lines[i].name, m_names[i]->text().trimmed().toStdString());
    }

    /// Refused where a story would become a mechanism.
    void removeLine(std::size_t index) {
        Project without = m_project;
        removeFrameLine(without, without.building.lines[index].name);
        validatePlan(without.building);
        m_project = std::move(without);
    }

    FieldGrid* floorGrid() {
        auto* grid = new FieldGrid({tr("Story"), tr("Centre of mass x"), tr("Centre of mass y"), tr("Rotary inertia")},
                                   m_session.units());
        for (std::size_t i = m_project.building.stories.size(); i-- > 0;) {
            const auto story = [this, i]() -> Story& { return m_project.building.stories[i]; };
            grid->startRow(tr("Story %1").arg(i + 1));
            grid->add(new QLabel(QString::number(i + 1)));
            grid->addNumber(Dimension::Length, story().center.x,
                            setter([story]() -> double& { return story().center.x; }));
            grid->addNumber(Dimension::Length, story().center.y,
                            setter([story]() -> double& { return story().center.y; }));
            grid->addNumber(Dimension::RotaryInertia, story().inertia,
                            setter([story]() -> double& { return story().inertia; }));
        }
        return grid;
    }

    std::optional<InputError> apply() override {
        return m_session.document().edit(windowTitle(), [this](Project& project) {
            takeNames();
            project = m_project;
        });
    }

    Session& m_session;
    Project m_project;
    FieldGrid* m_lines;
    std::vector<QLineEdit*> m_names;
};

} // namespace

void editPlan(Session& session, QWidget* parent) {
    PlanDialog(session, parent).exec();
}

void addPlanActions(QMenu& menu, Session& session, QWidget* parent) {
    QAction* convert = menu.addAction(PlanDialog::tr("Convert to a p&lan model…"), parent,
                                      [&session, parent] { convertStackToPlan(session, parent); });
    QAction* edit = menu.addAction(PlanDialog::tr("Frame li&nes and floors…"), parent,
                                   [&session, parent] { editPlan(session, parent); });
    QObject::connect(&menu, &QMenu::aboutToShow, &session, [&session, convert, edit] {
        const Building& building = session.project().building;
        convert->setVisible(!building.isPlan());
        convert->setEnabled(!building.stories.empty());
        edit->setVisible(building.isPlan());
    });
}

} // namespace dashpot::ui
