#pragma once

#include <QCoreApplication>
#include <QWidget>

class QComboBox;

namespace dashpot::ui {

class Session;

/// Chooses the placement method, and shows the fields of the one chosen.
class GoalPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GoalPanel)
public:
    explicit GoalPanel(Session& session, QWidget* parent = nullptr);

private:
    QComboBox* methodChoice();
    void showMethod();
    void markFaultyField();

    Session& m_session;
    QComboBox* m_method;
    QWidget* m_limit;
    QWidget* m_impulse;
    QWidget* m_transfer;
    QWidget* m_scope;
    QWidget* m_more;
    QString m_faultyField;
};

} // namespace dashpot::ui
