#pragma once

#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

/// What Compare shows of a project that has no layouts: the building as it is, the reference distributions and the
/// optimum. They follow the design problem, and are no part of the project until the user saves them.
class ReferenceLayouts : public QObject {
    Q_OBJECT
public:
    ReferenceLayouts(Session& session, QObject* parent);

    /// Has them made for the project as it is now, once its optimum is known.
    void follow();
    /// The last ones made, which may be those of an earlier edit.
    [[nodiscard]] const std::vector<Layout>& layouts() const { return m_layouts; }
    [[nodiscard]] bool current() const;

signals:
    void changed();

private:
    Session& m_session;
    Snapshot m_requested;
    bool m_hadOptimum = false;
    Snapshot m_made;
    std::vector<Layout> m_layouts;
    Runner m_runner{this};
};

} // namespace dashpot::ui
