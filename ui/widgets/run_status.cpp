#include "ui/widgets/run_status.h"

#include "ui/solver/runner.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace dashpot::ui {

RunStatus::RunStatus(Runner& runner, QWidget* parent) : QWidget(parent) {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedHeight(8);
    bar->setAccessibleName(tr("Progress"));
    auto* cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    cancel->setObjectName("cancelRun");
    cancel->setAutoRaise(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(bar, 1);
    row->addWidget(cancel);

    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
    setMaximumWidth(260);
    hide();

    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, this, &QWidget::show);
    connect(cancel, &QToolButton::clicked, &runner, &Runner::abort);
    connect(&runner, &Runner::progressed, bar, [bar](double share) { bar->setValue(qRound(100 * share)); });
    connect(&runner, &Runner::busyChanged, this, [this, bar, delay](bool busy) {
        bar->setValue(0);
        hide();
        if (busy)
            delay->start(250);
        else
            delay->stop();
    });
}

} // namespace dashpot::ui
