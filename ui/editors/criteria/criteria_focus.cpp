#include "ui/editors/criteria/criteria_focus.h"

#include "ui/document/session.h"

namespace dashpot::ui {

CriteriaFocus::CriteriaFocus(Session& session) : QObject(&session), m_session(session) {
    connect(&session.document(), &Document::replaced, this, [this] {
        m_level = lastLevel;
        m_acknowledged.clear();
    });
}

std::size_t CriteriaFocus::level() const {
    const std::optional<Goal>& goal = m_session.project().goal;
    return goal && !goal->levels.empty() ? std::min(m_level, goal->levels.size() - 1) : 0;
}

void CriteriaFocus::setLevel(std::size_t level) {
    if (std::exchange(m_level, level) != level)
        emit levelChanged();
}

void CriteriaFocus::setAcknowledged(const QString& warning, bool acknowledged) {
    if (acknowledged)
        m_acknowledged.insert(warning);
    else
        m_acknowledged.remove(warning);
    emit acknowledgedChanged();
}

CriteriaFocus& criteriaFocus(Session& session) {
    auto* focus = session.findChild<CriteriaFocus*>(QString(), Qt::FindDirectChildrenOnly);
    return focus != nullptr ? *focus : *new CriteriaFocus(session);
}

} // namespace dashpot::ui
