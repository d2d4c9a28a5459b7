#pragma once

#include "core/analysis/linear/stick_periods.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QCheckBox;
class QLineEdit;

namespace dashpot::ui {

class Notice;
class TableView;

/// What the user says of the frame program's periods. Any thread may use it.
struct PeriodRequest {
    QString periods; ///< As typed.
    bool fit = false;

    /// Nothing while no period is typed. Throws InputError.
    [[nodiscard]] std::optional<PeriodCheck> check(const Building& building, const Task& task) const;
};

/// Takes the frame program's periods, and shows the model's beside them.
class PeriodCheckView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PeriodCheckView)
public:
    explicit PeriodCheckView(const std::function<void()>& changed);

    [[nodiscard]] PeriodRequest request() const;
    void showCheck(const std::optional<PeriodCheck>& check);
    void showRefusal(const QString& message);

private:
    QLineEdit* m_periods;
    QCheckBox* m_fit;
    TableView* m_table;
    Notice* m_summary;
};

} // namespace dashpot::ui
