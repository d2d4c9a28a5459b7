#pragma once

#include "core/identify/model_update.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QPushButton;

namespace dashpot::ui {

class Session;

/// Says what carrying the measured modes into the model would change, and does it as one undo step.
class CalibrationBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CalibrationBar)
public:
    explicit CalibrationBar(Session& session);

    void offer(const Measurement& measurement, const Identification& found, std::size_t method);
    void withdraw(const QString& reason);

private:
    void showCalibration(const ModelUpdate& update, const QString& method);

    Session& m_session;
    QLabel* m_text;
    QPushButton* m_carry;
    Building m_calibrated;
    Runner m_runner{this};
};

} // namespace dashpot::ui
