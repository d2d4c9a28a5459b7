#include "ui/workspaces/verify/verify_tab.h"

#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/verify/live_verification.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace dashpot::ui {

QWidget* restartableStatus(Runner& runner, const std::function<void()>& again) {
    auto* host = new QWidget;
    auto* button = new QPushButton(VerifyTab::tr("Run again"));
    auto* row = new QHBoxLayout(host);
    row->setContentsMargins({});
    row->addWidget(new RunStatus(runner), 1);
    row->addWidget(button);
    button->hide();
    QObject::connect(&runner, &Runner::busyChanged, button, &QWidget::hide);
    QObject::connect(&runner, &Runner::aborted, button, &QWidget::show);
    QObject::connect(button, &QPushButton::clicked, host, [button, again] {
        button->hide();
        again();
    });
    return host;
}

void setEntries(QComboBox& box, const QStringList& entries, int current) {
    QStringList shown;
    for (int i = 0; i < box.count(); ++i)
        shown << box.itemText(i);
    if (shown != entries) {
        box.clear();
        box.addItems(entries);
    }
    box.setCurrentIndex(current);
}

VerifyTab::VerifyTab(Session& session, LiveVerification& live)
    : m_session(session), m_live(live), m_column(new QVBoxLayout(this)), m_controls(new QHBoxLayout),
      m_caption(new QLabel), m_notice(new Notice) {
    QWidget* status = restartableStatus(m_runner, [this] {
        m_claimed.reset();
        refresh();
    });
    auto* top = new QHBoxLayout;
    m_controls->setSpacing(6);
    top->setSpacing(12);
    top->addLayout(m_controls);
    top->addWidget(m_caption, 12);
    m_caption->setTextFormat(Qt::PlainText);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_caption->setWordWrap(true);
    top->addWidget(status, 1);
    m_column->setContentsMargins(6, 6, 6, 6);
    m_column->setSpacing(4);
    m_column->addLayout(top);
    m_column->addWidget(m_notice);

    const auto fail = [this](const QString& reason) {
        m_failure = reason;
        refresh();
    };
    connect(&m_runner, &Runner::failed, this, fail);
    connect(&m_runner, &Runner::aborted, this, [fail] { fail(tr("The analysis was cancelled.")); });
    connect(&live, &LiveVerification::changed, this, &VerifyTab::refresh);
}

void VerifyTab::refresh() {
    if (m_claimed && m_claimed != m_live.results()) {
        m_claimed.reset();
        m_runner.cancel();
    }
    if (!isVisible())
        return;
    if (const std::shared_ptr<const Verification> results = m_live.results())
        present(*results);
    else
        outdate(m_live.obstacle());
}

void VerifyTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void VerifyTab::outdate(const QString& reason) {
    m_caption->clear();
    m_notice->dismiss();
    bool first = true;
    for (FigureView* view : findChildren<FigureView*>()) {
        if (reason.isEmpty() && view->message().isEmpty() && !view->figure().series.empty()) {
            view->setStale(true);
            continue;
        }
        view->setFigure({});
        view->setMessage(!std::exchange(first, false) ? QStringLiteral(" ")
                         : reason.isEmpty()           ? tr("Running…")
                                                      : reason);
    }
    for (TableView* view : findChildren<TableView*>()) {
        if (!reason.isEmpty())
            view->setTable({});
        view->setStale(true);
    }
}

std::shared_ptr<const Verification> VerifyTab::claim(const std::vector<double>& key) {
    if (m_claimed == m_live.results() && m_key == key)
        return nullptr;
    m_key = key;
    m_failure.clear();
    return m_claimed = m_live.results();
}

QLabel* VerifyTab::addControl(const QString& label, QWidget* control) {
    auto* buddy = new QLabel(label);
    buddy->setBuddy(control);
    control->setAccessibleName(label);
    m_controls->addWidget(buddy);
    m_controls->addWidget(control);
    return buddy;
}

void VerifyTab::addLineControl(const QString& none) {
    auto* box = new QComboBox;
    box->setToolTip(plainToolTip(tr("The frame line that is shown.")));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QLabel* label = addControl(tr("Line"), box);
    const auto showLines = [this, box, label, none] {
        const Building& building = m_session.project().building;
        label->setVisible(building.isPlan());
        box->setVisible(building.isPlan());
        box->setEnabled(m_live.results() != nullptr);
        if (!m_live.results())
            return;
        QStringList names{none};
        for (const FrameLine& line : m_live.results()->project.building.lines)
            names << QString::fromStdString(line.name);
        setEntries(*box, names, m_live.line() ? static_cast<int>(*m_live.line()) + 1 : 0);
    };
    showLines();
    connect(&m_live, &LiveVerification::changed, this, showLines);
    connect(box, &QComboBox::activated, this, [this](int index) {
        m_live.setLine(index > 0 ? std::optional(static_cast<std::size_t>(index - 1)) : std::nullopt);
    });
}

QString VerifyTab::levelCaption() const {
    return groupCaption(m_live.groups().at(m_live.level()));
}

QString VerifyTab::groupCaption(const MotionGroup& group) const {
    const QString basis = QString::fromStdString(groupBasisText(*m_live.results(), group));
    return group.name.empty() ? tr("Peaks: %1").arg(basis)
                              : tr("%1: %2").arg(QString::fromStdString(group.name), basis);
}

QString VerifyTab::withLine(const QString& caption, std::size_t line) const {
    const Building& building = m_live.results()->project.building;
    return building.isPlan() ? tr("Line %1. %2").arg(QString::fromStdString(building.lines.at(line).name), caption)
                             : caption;
}

void VerifyTab::addStoryControl() {
    auto* box = new QSpinBox;
    box->setKeyboardTracking(false);
    box->setToolTip(plainToolTip(tr("The story that is shown. Displacement, velocity and acceleration are those of the "
                                    "floor above it.")));
    addControl(tr("Story"), box);
    const auto showStory = [this, box] {
        const QSignalBlocker quiet(box);
        const std::size_t count = m_live.results() ? m_live.results()->project.building.stories.size() : 1;
        box->setRange(1, static_cast<int>(count));
        box->setValue(static_cast<int>(m_live.story()) + 1);
        box->setEnabled(m_live.results() != nullptr);
    };
    showStory();
    connect(&m_live, &LiveVerification::changed, this, showStory);
    connect(box, &QSpinBox::valueChanged, this,
            [this](int number) { m_live.setStory(static_cast<std::size_t>(number - 1)); });
}

void VerifyTab::addSpanControl() {
    auto* box = new QComboBox;
    box->setToolTip(tr("The length of time that the histories show."));
    box->addItem(tr("Full duration"), m_timeSpan);
    for (const double span : {60.0, 20.0, 10.0, 5.0, 2.0})
        box->addItem(Units().text(span, Dimension::Time), span);
    addControl(tr("Span", "of time"), box);
    connect(box, &QComboBox::activated, this, [this, box] {
        m_timeSpan = box->currentData().toDouble();
        refresh();
    });
}

void VerifyTab::setCaption(const QString& text) {
    m_caption->setText(text.simplified());
    m_caption->setToolTip(plainToolTip(text));
}

void VerifyTab::setBody(QLayout* body) {
    m_column->insertLayout(1, body, 1);
}

FigureView* VerifyTab::newFigure(const QString& objectName) {
    auto* view = new FigureView(this);
    view->setObjectName(objectName);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(view, &FigureView::storyHovered, &m_session, &Session::setHoveredStory);
    connect(&m_session, &Session::hoveredStoryChanged, view, &FigureView::setHoveredStory);
    return view;
}

void VerifyTab::warn(const std::vector<std::string>& warnings) {
    constexpr std::size_t shown = 5;
    std::vector<std::string> lines = warnings;
    if (lines.size() > shown + 1) {
        lines.resize(shown);
        lines.push_back(tr("%1 more warnings are not shown.").arg(warnings.size() - shown).toStdString());
    }
    m_notice->sayWarnings(lines);
}

} // namespace dashpot::ui
