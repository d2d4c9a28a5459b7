#include "ui/imports/import_story_table_periods.h"

#include "core/io/text/typed_number.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/figures/table_view.h"
#include "ui/imports/import_story_table.h"
#include "ui/solver/runner.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

#include <cmath>

namespace dashpot::ui {
namespace {

class PeriodCheckDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(PeriodCheckDialog)
public:
    PeriodCheckDialog(Session& session, QWidget* parent)
        : CheckedDialog(tr("Check periods"), parent), m_session(session),
          m_view(new PeriodCheckView([this] { check(); })) {
        body().addWidget(m_view);
        connect(&m_runner, &Runner::failed, this, [this](const QString& message) { m_view->showRefusal(message); });
        resize(620, 400);
    }

protected:
    std::optional<InputError> apply() override {
        if (!m_check || !m_check->fit)
            return std::nullopt;
        return m_session.document().edit(tr("Fit periods"),
                                         [this](Project& project) { project.building = m_check->fit->building; });
    }

private:
    void check() {
        m_check.reset();
        okButton().setEnabled(false);
        m_runner.submit(
            [this, building = m_session.project().building, request = m_view->request()](const Runner::Job& job) {
                job.post([this, check = request.check(building, job.task)] {
                    m_view->showCheck(m_check = check);
                    okButton().setEnabled(true);
                });
            });
    }

    Session& m_session;
    PeriodCheckView* m_view;
    std::optional<PeriodCheck> m_check;
    Runner m_runner{this};
};

} // namespace

std::optional<PeriodCheck> PeriodRequest::check(const Building& building, const Task& task) const {
    // A comma separates periods, unless it stands between digits and no period has a decimal point.
    static const QRegularExpression separator(R"([\s;、，]+|,(?!\d))");
    std::vector<double> values;
    const bool points = periods.contains('.');
    for (const QString& word : QString(periods).replace(',', points ? ' ' : ',').split(separator, Qt::SkipEmptyParts)) {
        const std::optional<double> value =
            parseNumber(word.toStdString(), points ? DecimalMark::Point : DecimalMark::Comma);
        if (!value)
            throw InputError("", sentence("\"{}\" is not a number", word.toStdString()), "periods");
        values.push_back(*value);
    }
    return values.empty() ? std::nullopt : std::optional(checkPeriods(building, values, fit, task));
}

PeriodCheckView::PeriodCheckView(const std::function<void()>& changed)
    : m_periods(new QLineEdit), m_fit(new QCheckBox(tr("Fit the model to these periods"))), m_table(new TableView),
      m_summary(new Notice) {
    m_periods->setAccessibleName(tr("Periods"));
    m_periods->setPlaceholderText(tr("longest first, such as 1.25 0.43 0.26"));
    m_periods->setToolTip(plainToolTip(tr("The periods from the frame analysis program, or measured periods. For a "
                                          "stick model, enter the modes in its direction only.")));
    m_fit->setToolTip(plainToolTip(tr("One factor on the stiffness matches the fundamental period. Two or more periods "
                                      "also set the bending contribution.")));
    m_table->setAccessibleName(tr("Period comparison"));
    m_summary->setObjectName("periodSummary");
    auto* form = new QFormLayout;
    form->addRow(tr("Reference periods (s)"), m_periods);
    form->addRow(m_fit);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_summary);
    connect(m_periods, &QLineEdit::textEdited, this, changed);
    connect(m_fit, &QCheckBox::toggled, this, changed);
}

PeriodRequest PeriodCheckView::request() const {
    return {m_periods->text(), m_fit->isChecked()};
}

void PeriodCheckView::showCheck(const std::optional<PeriodCheck>& check) {
    Table table;
    if (check) {
        table.addIndex(tr("Mode"), check->given.size()).addNumbers({tr("Reference"), "s"}, check->given);
        for (const auto& [heading, periods] :
             {std::pair(tr("Model", "of the building"), check->stick), {tr("Fitted"), check->fitted()}}) {
            std::vector<Cell> differences;
            for (std::size_t mode = 0; mode < periods.size(); ++mode) {
                const double percent = std::round(1000 * (periods[mode] / check->given[mode] - 1)) / 10 + 0.0;
                differences.emplace_back(QString::number(percent, 'f', 1), percent,
                                         std::abs(percent) > 5 ? Cell::Tone::Bad : Cell::Tone::Plain);
            }
            if (!periods.empty())
                table.addNumbers({heading, "s"}, periods).addColumn({tr("Difference"), "%"}, differences);
        }
    }
    m_table->setTable(std::move(table));
    m_summary->say(!check || check->agrees ? Tone::Good : Tone::Warning,
                   check ? QString::fromStdString(check->summary) : QString());
}

void PeriodCheckView::showRefusal(const QString& message) {
    m_table->setTable({});
    m_summary->say(Tone::Bad, message.left(1).toUpper() + message.mid(1));
}

void checkBuildingPeriods(Session& session, QWidget* parent) {
    PeriodCheckDialog(session, parent).exec();
}

} // namespace dashpot::ui
