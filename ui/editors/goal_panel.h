#pragma once

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QToolButton;

namespace dashpot::ui {

class GoalForm;
class Session;

/// The criteria and the devices: the design method, and the fields that the chosen method reads.
class GoalPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GoalPanel)
public:
    explicit GoalPanel(Session& session, QWidget* parent = nullptr);

private:
    QComboBox* methodChoice();
    /// A button whose menu holds what the forms offer.
    QToolButton* moreButton(const QString& name, const std::vector<GoalForm*>& forms);
    QWidget* devicesPart();
    void showMethod();
    void markFaultyField();

    Session& m_session;
    QComboBox* m_method;
    GoalForm* m_levels;
    GoalForm* m_limit;
    GoalForm* m_variations;
    GoalForm* m_impulse;
    GoalForm* m_transfer;
    QToolButton* m_more;
    QToolButton* m_compareTypes = nullptr;
    QWidget* m_devices = nullptr;
    QString m_faultyField;
};

} // namespace dashpot::ui
