#include "ui/editors/hazards/hazard_preview.h"

#include "core/motion/hazard_cache.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

#include <utility>

namespace dashpot::ui {

HazardPreviewDialog::HazardPreviewDialog(const QString& title, QWidget* parent)
    : CheckedDialog(title, parent), m_controls(new QVBoxLayout), m_summary(new QLabel), m_remarks(new Notice),
      m_histories(new QWidget), m_acceleration(new FigureView), m_velocity(new FigureView), m_spectra(new FigureView),
      m_table(new TableView), m_cache(std::make_shared<HazardCache>()) {
    m_summary->setObjectName("summary");
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_summary->setWordWrap(true);
    m_remarks->setObjectName("remarks");
    m_acceleration->setObjectName("acceleration");
    m_spectra->setObjectName("spectra");
    auto* histories = new QHBoxLayout(m_histories);
    histories->setContentsMargins({});
    histories->addWidget(m_acceleration, 3);
    histories->addWidget(m_velocity, 2);
    auto* figures = new QVBoxLayout;
    figures->addWidget(m_remarks);
    figures->addWidget(m_summary);
    figures->addWidget(m_histories, 4);
    figures->addWidget(m_spectra, 5);
    figures->addWidget(m_table);
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addLayout(m_controls);
    row->addLayout(figures, 1);
    body().addLayout(row);
    m_histories->hide();
    m_table->setObjectName("motions");
    m_table->hide();

    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        previewNothing(Tone::Bad, message.left(1).toUpper() + message.mid(1));
        m_failure = message;
    });
    connect(
        &m_runner, &Runner::busyChanged, this,
        [this] {
            if (!m_runner.busy() && std::exchange(m_acceptWhenShown, false))
                accept();
        },
        Qt::QueuedConnection);
}

void HazardPreviewDialog::preview(HazardDraft draft) {
    previewWith(
        [draft = std::move(draft)](HazardCache& cache, const Task& task) { return hazardFigures(draft, cache, task); });
}

void HazardPreviewDialog::previewWith(std::function<HazardFigures(HazardCache&, const Task&)> make) {
    m_table->setStale(true);
    m_failure.clear();
    m_summary->setEnabled(false);
    for (FigureView* view : {m_acceleration, m_velocity, m_spectra})
        view->setStale(true);
    m_runner.run([make = std::move(make), cache = m_cache](const Task& task) { return make(*cache, task); },
                 [this](HazardFigures figures) { showFigures(std::move(figures)); });
}

void HazardPreviewDialog::previewNothing(Tone tone, const QString& message) {
    m_acceptWhenShown = false;
    m_runner.cancel();
    m_failure.clear();
    m_summary->hide();
    m_remarks->say(tone, message);
    m_histories->hide();
    m_table->hide();
    m_spectra->setFigure({});
    m_spectra->setMessage(tr("There is no spectrum to show."));
}

void HazardPreviewDialog::showFigures(HazardFigures figures) {
    constexpr std::size_t mostShown = 5;
    previewed(figures);
    m_table->setVisible(figures.table.has_value());
    m_table->setTable(std::move(figures.table).value_or(Table{}));
    m_table->setFixedHeight(std::min(m_table->fullHeight(), height() / (figures.acceleration ? 5 : 3)));
    m_summary->setText(figures.summary);
    m_summary->setEnabled(true);
    m_summary->show();
    m_remarks->sayWarnings(figures.warnings);
    m_remarks->setToolTip(plainToolTip(m_remarks->text()));
    if (figures.warnings.size() > mostShown) {
        figures.warnings.resize(mostShown - 1);
        figures.warnings.push_back(tr("Hover here to read the other warnings.").toStdString());
        m_remarks->sayWarnings(figures.warnings);
    }
    m_histories->setVisible(figures.acceleration.has_value());
    m_acceleration->setFigure(std::move(figures.acceleration).value_or(Figure{}));
    m_velocity->setFigure(std::move(figures.velocity).value_or(Figure{}));
    m_spectra->setFigure(std::move(figures.spectra));
}

void HazardPreviewDialog::accept() {
    if (auto* line = qobject_cast<QLineEdit*>(focusWidget()))
        emit line->editingFinished();
    if (m_runner.busy())
        m_acceptWhenShown = true;
    else if (!m_failure.isEmpty())
        report(InputError("", m_failure.toStdString()));
    else
        CheckedDialog::accept();
}

void HazardPreviewDialog::keyPressEvent(QKeyEvent* event) {
    // Enter in a field asks for the preview, which should be seen before it is accepted.
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!enter || !qobject_cast<QLineEdit*>(focusWidget()))
        CheckedDialog::keyPressEvent(event);
}

} // namespace dashpot::ui
