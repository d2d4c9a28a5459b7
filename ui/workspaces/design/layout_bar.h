#pragma once

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QPushButton;

namespace dashpot::ui {

class Session;

/// Picks the layout that is edited by hand, and saves the optimum or that layout under a name.
class LayoutBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LayoutBar)
public:
    explicit LayoutBar(Session& session);

private:
    void showLayouts();
    void keep();
    void removeCurrent();

    Session& m_session;
    QComboBox* m_layouts;
    QPushButton* m_keep;
    QPushButton* m_edit;
    QPushButton* m_remove;
    QStringList m_names;
};

} // namespace dashpot::ui
