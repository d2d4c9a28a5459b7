#pragma once

#include "core/frame/frame_template.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QWidget>

#include <memory>

class QComboBox;
class QPushButton;

namespace dashpot {
struct FrameReduction;
}

namespace dashpot::ui {

class Notice;
class Session;

/// What acts on the frame as a whole: a new one, its earthquake, its reduction to a story stack, and its removal.
class FrameBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FrameBar)
public:
    explicit FrameBar(Session& session, QWidget* parent = nullptr);

private:
    QPushButton* newButton(const QString& text, const QString& help, void (FrameBar::*act)());
    void follow();
    void makeFrame();
    void removeFrame();
    void reduce();
    void takeStack(const FrameReduction& reduction);

    Session& m_session;
    Runner m_runner{this};
    FrameRecipe m_recipe; ///< The last one used.
    QComboBox* m_hazards;
    QPushButton* m_reduce;
    QPushButton* m_remove;
    Notice* m_notice;
};

} // namespace dashpot::ui
