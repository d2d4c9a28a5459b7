#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace dashpot::ui {

class Session;
class StoryTable;

/// The compact story table over a row with the inherent damping and a menu for the rest of the model. It follows the
/// session by itself.
class StoryPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StoryPanel)
public:
    explicit StoryPanel(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] StoryTable& table() const { return *m_table; }

private:
    [[nodiscard]] QLayout* dampingRow();

    Session& m_session;
    StoryTable* m_table;
};

} // namespace dashpot::ui
