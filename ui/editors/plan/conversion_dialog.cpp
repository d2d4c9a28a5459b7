#include "core/model/plan_edits.h"
#include "ui/document/session.h"
#include "ui/editors/plan/field_grid.h"
#include "ui/editors/plan/plan_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFormLayout>

namespace dashpot::ui {
namespace {

class ConversionDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(ConversionDialog)
public:
    ConversionDialog(Session& session, QWidget* parent)
        : CheckedDialog(tr("Convert to a plan model"), parent), m_session(session),
          m_stories(session.project().building.stories), m_rows(m_stories.size()) {
        auto* note = new QLabel(tr(
            "The current stick model becomes the X direction. The frames are placed on the four edges and proportioned "
            "to give these eccentricities, unless you enter a lower torsional stiffness. The mass of each floor is "
            "uniformly distributed. Eccentricity is measured from the centre of mass to the centre of rigidity."));
        note->setWordWrap(true);
        body().addWidget(note);
        auto* form = new QFormLayout;
        m_width = addSide(*form, tr("Plan size along X"), 30);
        m_depth = addSide(*form, tr("Plan size along Y"), 18);
        body().addLayout(form);
        auto* grid = new FieldGrid({tr("Story"), tr("Stiffness K1 in Y"), tr("Yield force in Y"),
                                    tr("Eccentricity along X"), tr("Eccentricity along Y"), tr("Torsional stiffness")},
                                   session.units());
        addCommonRow(*grid);
        for (std::size_t i = m_stories.size(); i-- > 0;)
            addStoryRow(*grid, i);
        body().addWidget(grid, 1);
        resize(860, 480);
    }

private:
    struct Row {
        NumberField* stiffness = nullptr;
        NumberField* strength = nullptr;
        NumberField* offsetX = nullptr;
        NumberField* offsetY = nullptr;
        NumberField* torsion = nullptr;
    };

    static std::optional<InputError> positive(std::optional<double> value) {
        if (value && *value <= 0)
            return InputError("", tr("it must be greater than 0").toStdString());
        return std::nullopt;
    }

    NumberField* addSide(QFormLayout& form, const QString& name, double length) {
        auto* field = new NumberField(Dimension::Length, name, tr("The distance between the edge frames."));
        field->setValue(length, m_session.units());
        field->onCommit(positive);
        field->setMaximumWidth(140);
        form.addRow(name, field);
        return field;
    }

    /// Its stiffness and strength are percentages of those in X.
    void addCommonRow(FieldGrid& grid) {
        grid.startRow(tr("All stories"));
        grid.add(new QLabel(tr("All stories")));
        const auto fill = [this](NumberField* Row::*column, std::optional<double> (*inX)(const Story&)) {
            return [=, this](std::optional<double> value) -> std::optional<InputError> {
                if (std::optional<InputError> refusal = inX ? positive(value) : std::nullopt)
                    return refusal;
                for (std::size_t i = 0; i < m_rows.size(); ++i)
                    if (const std::optional<double> base = inX ? inX(m_stories[i]) : 1.0)
                        (m_rows[i].*column)->setValue(*base * value.value_or(0), m_session.units());
                return std::nullopt;
            };
        };
        for (NumberField* field :
             {grid.addNumber(Dimension::Percent, 1,
                             fill(&Row::stiffness, [](const Story& story) { return std::optional(story.stiffness); })),
              grid.addNumber(Dimension::Percent, 1,
                             fill(&Row::strength, [](const Story& story) { return story.yieldForce; }))})
            field->setToolTip(tr("As a percentage of each story's value in X."));
        grid.addNumber(Dimension::Length, 0, fill(&Row::offsetX, nullptr));
        grid.addNumber(Dimension::Length, 0, fill(&Row::offsetY, nullptr));
    }

    void addStoryRow(FieldGrid& grid, std::size_t story) {
        const auto any = [](std::optional<double>) { return std::optional<InputError>(); };
        grid.startRow(tr("Story %1").arg(story + 1));
        grid.add(new QLabel(QString::number(story + 1)));
        Row& row = m_rows[story];
        row.stiffness = grid.addNumber(Dimension::Stiffness, m_stories[story].stiffness, positive);
        row.strength = grid.addNumber(Dimension::Force, m_stories[story].yieldForce, positive);
        row.strength->allowBlank(tr("elastic"));
        row.offsetX = grid.addNumber(Dimension::Length, 0, any);
        row.offsetY = grid.addNumber(Dimension::Length, 0, any);
        row.torsion = grid.addNumber(Dimension::RotationalStiffness, std::nullopt, positive);
        row.torsion->allowBlank(tr("edge frames"));
    }

    std::optional<InputError> apply() override {
        const PlanPoint size{m_width->value().value_or(0), m_depth->value().value_or(0)};
        std::vector<PlanStoryEntry> entries;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const Row& row = m_rows[i];
            entries.push_back(
                {.alongY = resizedLaw(lawOf(m_stories[i]), row.stiffness->value().value_or(0), row.strength->value()),
                 .rigidityCenter = PlanPoint{size.x / 2 + row.offsetX->value().value_or(0),
                                             size.y / 2 + row.offsetY->value().value_or(0)},
                 .torsionalStiffness = row.torsion->value()});
        }
        return m_session.document().edit(windowTitle(),
                                         [&](Project& project) { convertToPlan(project, size, entries); });
    }

    Session& m_session;
    std::vector<Story> m_stories;
    std::vector<Row> m_rows;
    NumberField* m_width = nullptr;
    NumberField* m_depth = nullptr;
};

} // namespace

void convertStackToPlan(Session& session, QWidget* parent) {
    ConversionDialog(session, parent).exec();
}

} // namespace dashpot::ui
