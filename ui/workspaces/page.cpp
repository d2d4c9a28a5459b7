#include "ui/workspaces/page.h"

#include "ui/document/session.h"

namespace dashpot::ui {

LivePage::LivePage(Session& session, QWidget* parent) : QWidget(parent), m_session(session) {
    connect(&session.document(), &Document::changed, this, [this] { invalidate(); });
}

void LivePage::invalidate() {
    m_outdated = !isVisible();
    if (!m_outdated)
        refresh();
}

void LivePage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (std::exchange(m_outdated, false))
        refresh();
}

} // namespace dashpot::ui
