#pragma once

#include "ui/editors/law/backbone_editor.h"

namespace dashpot::ui {

class Session;

/// The backbone editor of the lowest selected story, or of story 1. It follows the session by itself.
class StoryLawPanel : public BackboneEditor {
    Q_DECLARE_TR_FUNCTIONS(StoryLawPanel)
public:
    explicit StoryLawPanel(Session& session, QWidget* parent = nullptr);

    /// In a plan model, the frame line whose law it shows. The first, until one is set.
    void setLine(const std::string& line);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] std::size_t story() const;
    void follow();

    Session& m_session;
    std::string m_line;
};

} // namespace dashpot::ui
