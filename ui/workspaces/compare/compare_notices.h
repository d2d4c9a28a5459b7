#pragma once

#include "ui/solver/ranked_warnings.h"

#include <QCoreApplication>
#include <QWidget>

class QAbstractButton;

namespace dashpot::ui {

class Notice;
class OptimumDesigner;
class Session;
struct Comparison;

/// What stands under Compare's table: the saved optima that are out of date, why others do not satisfy the criteria,
/// and the most serious warning, so that the figures keep their room.
class CompareNotices : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CompareNotices)
public:
    CompareNotices(Session& session, OptimumDesigner& designer);

    void showOptima();
    /// `comparison` may be null. `error` is why it is incomplete.
    void showWarnings(const Comparison* comparison, const QString& error);

private:
    void showFirstWarning();

    Session& m_session;
    Notice* m_outdated;
    Notice* m_obstacles;
    Notice* m_warning;
    QAbstractButton* m_redo;
    QAbstractButton* m_allWarnings;
    std::vector<RankedWarning> m_warnings;
};

} // namespace dashpot::ui
