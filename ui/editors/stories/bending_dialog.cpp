#include "core/model/bending.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>

namespace dashpot::ui {
namespace {

class BendingDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(BendingDialog)
public:
    BendingDialog(Session& session, QWidget* parent)
        : CheckedDialog(tr("Overall bending"), parent), m_session(session), m_units(session.units()),
          m_before(fixedBaseFirstMode(session.project().building)) {
        auto* intro = new QLabel(tr("A tall building also bends as a whole, and only the shear component of the story "
                                    "drift deforms the devices. The stiffness is divided between shear and bending so "
                                    "that the fundamental period is unchanged."));
        m_source->setAccessibleName(tr("Define bending by"));
        m_source->addItems(
            {tr("% of the roof displacement"), tr("Column areas and frame width"), tr("None (shear only)")});
        m_form->addRow(m_source->accessibleName(), m_source);
        m_share = addField(Dimension::Percent, tr("Bending contribution"),
                           tr("The percentage of the first-mode roof displacement that is due to bending. EI is then "
                              "proportional to each story's shear stiffness."),
                           m_before.bendingShare > 0 ? std::optional(m_before.bendingShare) : std::nullopt);
        m_columns = {addField(Dimension::Stress, tr("Young's modulus"), tr("Young's modulus of the columns."),
                              ColumnFrame().modulus),
                     addField(Dimension::Area, tr("Column area, bottom story"),
                              tr("The total area of all columns in the story."), {}),
                     addField(Dimension::Area, tr("Column area, top story"),
                              tr("The area varies linearly between the two."), {}),
                     addField(Dimension::Length, tr("Frame width"),
                              tr("The distance between the outer column lines, in the direction of loading."), {}),
                     addField(Dimension::None, tr("Column lines"),
                              tr("The column lines are equally spaced across that width, and of equal area."), 2)};
        for (QLabel* label : {intro, m_summary}) {
            label->setWordWrap(true);
            label->setAlignment(Qt::AlignTop);
            label->setMinimumSize(420, 3 * fontMetrics().lineSpacing());
        }
        m_summary->setAccessibleName(tr("Result"));
        body().addWidget(intro);
        body().addLayout(m_form);
        body().addWidget(m_summary);
        connect(m_source, &QComboBox::currentIndexChanged, this, &BendingDialog::preview);
        preview();
    }

protected:
    std::optional<InputError> apply() override {
        return m_session.document().edit(tr("Change overall bending"),
                                         [this](Project& project) { project.building = split(); });
    }

private:
    enum Source { Share, Columns, NoBending };

    NumberField* addField(Dimension dimension, const QString& name, const QString& help, std::optional<double> value) {
        auto* field = new NumberField(dimension, name, help);
        field->setValue(value, m_units);
        field->onCommit([this](std::optional<double>) {
            preview();
            return std::optional<InputError>();
        });
        m_form->addRow(name, field);
        return field;
    }

    [[nodiscard]] static double required(const NumberField* field) {
        if (const std::optional<double> value = field->value())
            return *value;
        throw InputError("", tr("%1 is required.").arg(field->accessibleName()).toStdString());
    }

    /// Throws InputError.
    [[nodiscard]] Building split() const {
        const Building& building = m_session.project().building;
        if (m_source->currentIndex() == NoBending)
            return withBendingStiffness(building, {});
        if (m_source->currentIndex() == Share) // An untouched share keeps the stories' own EI.
            return required(m_share) == m_before.bendingShare ? building
                                                              : withBendingShare(building, required(m_share));
        const ColumnFrame frame{required(m_columns[0]), required(m_columns[1]), required(m_columns[2]),
                                required(m_columns[3]), wholeEntry(required(m_columns[4]), 2, 100)};
        return withBendingStiffness(building, columnBendingStiffness(frame, building.stories.size()));
    }

    void preview() {
        m_share->setEnabled(m_source->currentIndex() == Share);
        for (NumberField* field : m_columns)
            field->setEnabled(m_source->currentIndex() == Columns);
        report(std::nullopt);
        try {
            const Building after = split();
            const FirstMode mode = fixedBaseFirstMode(after);
            m_summary->setText(
                tr("The fixed-base fundamental period remains %1, and bending contributes %2 of the roof displacement. "
                   "Each story's K1 is multiplied by %3; its strengths are unchanged.")
                    .arg(m_units.text(mode.period, Dimension::Time, 3),
                         m_units.text(mode.bendingShare, Dimension::Percent, 3),
                         formatNumber(after.stories.back().stiffness /
                                          m_session.project().building.stories.back().stiffness,
                                      3)));
        } catch (const InputError& error) {
            m_summary->setText(entryReason(error));
        }
    }

    Session& m_session;
    Units m_units;
    FirstMode m_before;
    QFormLayout* m_form = new QFormLayout;
    QComboBox* m_source = new QComboBox;
    NumberField* m_share = nullptr;
    std::array<NumberField*, 5> m_columns{}; ///< In the order of ColumnFrame.
    QLabel* m_summary = new QLabel;
};

} // namespace

void editBending(Session& session, QWidget* parent) {
    const Building& building = session.project().building;
    if (!building.stories.empty() && !building.isPlan())
        BendingDialog(session, parent).exec();
}

} // namespace dashpot::ui
