#include "ui/workspaces/studies/calibration_bar.h"

#include "core/identify/study_signals.h"
#include "ui/document/session.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace dashpot::ui {

CalibrationBar::CalibrationBar(Session& session)
    : m_session(session), m_text(new QLabel), m_carry(new QPushButton(tr("Carry into the model"))) {
    m_text->setObjectName("calibrationText");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_carry->setToolTip(tr("Scale the frame's stiffness to the measured period of mode 1, and set the inherent damping "
                           "to what the dampers in place do not explain. Undo takes it back."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_carry);
    row->addWidget(m_text, 1);
    connect(&m_runner, &Runner::failed, this,
            [this](const QString& message) { m_text->setText(tr("It cannot be carried over: %1.").arg(message)); });
    connect(m_carry, &QPushButton::clicked, this, [this] {
        const auto carry = [this](Project& project) { project.building = m_calibrated; };
        if (const auto refusal = m_session.document().edit(tr("Carry into the model"), carry))
            emit m_session.remarked(QString::fromUtf8(refusal->what()));
    });
}

void CalibrationBar::withdraw(const QString& reason) {
    m_runner.cancel();
    m_carry->setEnabled(false);
    m_text->setText(reason);
}

void CalibrationBar::offer(const ModeEstimate& firstMode, const QString& method) {
    withdraw({});
    m_runner.run(
        [project = m_session.snapshot(), firstMode](const Task& task) {
            return calibrate(project->building, dampersInPlace(*project, dampingStudySettings(*project)), firstMode,
                             task);
        },
        [this, method](const Calibration& found) { showCalibration(found, method); });
}

void CalibrationBar::showCalibration(const Calibration& found, const QString& method) {
    const double ratio = m_session.project().building.damping.ratio;
    if (std::abs(found.stiffnessFactor - 1) < 1e-4 && std::abs(found.building.damping.ratio - ratio) < 1e-5) {
        m_text->setText(tr("The model has the period and the damping that %1 gives.").arg(method));
        return;
    }
    QStringList sentences{tr("By %1: the frame's stiffness times %2, and the inherent damping from %3% to %4%.")
                              .arg(method, formatNumber(found.stiffnessFactor), formatNumber(100 * ratio, 3),
                                   formatNumber(100 * found.building.damping.ratio, 3))};
    sentences << (found.stiffnessFactor > 3 || found.stiffnessFactor < 1.0 / 3
                      ? tr("That is a large change: check that this mode is the building's first.")
                      : tr("Small vibrations show a stiffer building than a strong earthquake does."));
    m_text->setText(sentences.join(' '));
    m_calibrated = found.building;
    m_carry->setEnabled(true);
}

} // namespace dashpot::ui
