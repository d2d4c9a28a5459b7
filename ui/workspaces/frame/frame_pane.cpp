#include "ui/workspaces/frame/frame_pane.h"

#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTimer>

namespace dashpot::ui {

std::shared_ptr<const PreparedHazard> FrameJob::hazardIfAny(const Task& task) const {
    const Hazard* given = frameHazard(*project);
    return given ? cache->prepare(*project, *given, task.quiet()) : nullptr;
}

std::shared_ptr<const PreparedHazard> FrameJob::hazard(const Task& task) const {
    auto prepared = hazardIfAny(task);
    if (!prepared)
        throw InputError("", sentence("the project has no earthquake: add a spectrum or a record in Design."));
    return prepared;
}

FramePane::FramePane(Session& session)
    : LivePage(session), m_dimming(new QTimer(this)), m_verdict(new Notice(this)), m_warnings(new Notice(this)),
      m_again(new QPushButton(tr("Run again"), this)) {
    m_verdict->setAccessibleName(tr("Verdict"));
    m_warnings->setAccessibleName(tr("Warnings"));
    m_again->hide();
    m_dimming->setSingleShot(true);
    connect(m_dimming, &QTimer::timeout, this, [this] {
        for (FigureView* figure : m_figures)
            figure->setStale(true);
        for (TableView* table : m_tables)
            table->setStale(true);
        m_verdict->say(Tone::Neutral, tr("Computing…"));
        m_warnings->dismiss();
    });
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        clear(tr("Cannot be computed"));
        m_verdict->say(Tone::Bad, message.left(1).toUpper() + message.mid(1));
    });
    connect(&m_runner, &Runner::aborted, this, [this] {
        clear(tr("Cancelled"));
        m_verdict->say(Tone::Neutral, tr("Cancelled."));
        m_again->show();
    });
    connect(m_again, &QPushButton::clicked, this, [this] { compute(); });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_runner.cancel();
        m_followed.reset();
        clear({});
    });
}

void FramePane::refresh() {
    const Snapshot before = std::exchange(m_followed, session().snapshot());
    const Project& now = *m_followed;
    if (before && before->frame == now.frame && before->hazards == now.hazards && before->display == now.display)
        return;
    if (now.frame)
        return compute();
    m_runner.cancel();
    clear({});
}

void FramePane::clear(const QString& reason) {
    m_dimming->stop();
    for (FigureView* figure : m_figures) {
        figure->setFigure({.title = figure->figure().title});
        figure->setMessage(reason);
    }
    for (TableView* table : m_tables)
        table->setTable({});
    m_verdict->dismiss();
    m_warnings->dismiss();
    m_again->hide();
}

void FramePane::expectAnswer() {
    m_again->hide();
    for (FigureView* figure : m_figures)
        figure->holdAxes(session().document().dragging());
    if (!m_dimming->isActive())
        m_dimming->start(50);
}

void FramePane::noteAnswer() {
    m_dimming->stop();
    if (m_runner.outdated())
        m_dimming->start(50);
}

FigureView* FramePane::newFigure(const QString& name) {
    auto* figure = m_figures.emplace_back(new FigureView);
    figure->setObjectName(name);
    connect(&session().document(), &Document::draggingChanged, figure, &FigureView::holdAxes);
    return figure;
}

TableView* FramePane::newTable(const QString& name) {
    m_tables.emplace_back(new TableView)->setObjectName(name);
    return m_tables.back();
}

QBoxLayout* FramePane::statusRow() {
    auto* notices = new QVBoxLayout;
    notices->setSpacing(3);
    notices->addWidget(m_verdict);
    notices->addWidget(m_warnings);
    auto* row = new QHBoxLayout;
    row->addLayout(notices, 1);
    row->addWidget(m_again);
    row->addWidget(new RunStatus(m_runner));
    return row;
}

} // namespace dashpot::ui
