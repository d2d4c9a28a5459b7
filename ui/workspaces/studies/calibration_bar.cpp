#include "ui/workspaces/studies/calibration_bar.h"

#include "core/identify/study_signals.h"
#include "ui/document/session.h"
#include "ui/figures/studies/identification_sheets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace dashpot::ui {

CalibrationBar::CalibrationBar(Session& session)
    : m_session(session), m_text(new QLabel), m_carry(new QPushButton(tr("Calibrate the model"))) {
    m_text->setObjectName("calibrationText");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_carry->setToolTip(tr("Fit the frame stiffness to the measured periods, and set the inherent damping to the part "
                           "that the installed dampers do not account for. Undo reverses it."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_carry);
    row->addWidget(m_text, 1);
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        m_text->setText(tr("The model cannot be calibrated: %1.").arg(message));
    });
    connect(m_carry, &QPushButton::clicked, this, [this] {
        const auto carry = [this](Project& project) { project.building = m_calibrated; };
        if (const auto refusal = m_session.document().edit(tr("Calibrate the model"), carry))
            emit m_session.remarked(QString::fromUtf8(refusal->what()));
    });
}

void CalibrationBar::withdraw(const QString& reason) {
    m_runner.cancel();
    m_carry->setEnabled(false);
    m_text->setText(reason);
}

void CalibrationBar::offer(const Measurement& measurement, const Identification& found, std::size_t method) {
    withdraw({});
    m_runner.run(
        [project = m_session.snapshot(), measurement, found, method](const Task& task) {
            return updateModel(project->building, dampersInPlace(*project, dampingStudySettings(*project)), measurement,
                               found, found.methods[method], task);
        },
        [this, name = IdentificationSheets::methodName(found.methods[method])](const ModelUpdate& update) {
            showCalibration(update, name);
        });
}

void CalibrationBar::showCalibration(const ModelUpdate& update, const QString& method) {
    const PeriodFit& fit = update.fit;
    const InherentDamping& now = m_session.project().building.damping;
    const auto isSamePeriod = [](double a, double b) { return std::abs(a / b - 1) < 1e-4; };
    const bool fitted = std::ranges::equal(fit.before, fit.after, isSamePeriod) &&
                        fit.building.damping.type == now.type &&
                        std::abs(fit.building.damping.ratio - now.ratio) < 1e-5;
    QStringList sentences{
        fitted ? tr("The model already has the mode 1 period that %1 gives, so calibration would change nothing.")
                     .arg(method)
               : tr("By %1, from %2 mode(s): %3, and the inherent damping from %4% to %5%.")
                     .arg(method, QString::number(update.modesUsed), QString::fromStdString(periodFitText(fit)),
                          formatNumber(100 * now.ratio, 3), formatNumber(100 * fit.building.damping.ratio, 3))};
    if (update.modesUsed > 1)
        sentences << tr("The higher periods are within %1%.").arg(std::ceil(1000 * fit.misfit) / 10);
    for (const std::string& note : update.notes)
        sentences << QString::fromStdString(note);
    if (!fitted)
        sentences << (std::abs(std::log(fit.after.front() / fit.before.front())) > std::log(3) / 2
                          ? tr("That is a large change: check that this is the building's fundamental mode.")
                          : tr("A building is stiffer under small vibrations than in a strong earthquake."));
    m_text->setText(sentences.join(' '));
    m_calibrated = fit.building;
    m_carry->setEnabled(!fitted);
}

} // namespace dashpot::ui
