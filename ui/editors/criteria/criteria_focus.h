#pragma once

#include <QObject>
#include <QSet>

namespace dashpot::ui {

class Session;

/// What Design and Compare share besides the project: the performance level on show, and the warnings that the user
/// has acknowledged. It is not saved, and starts afresh with each project.
class CriteriaFocus : public QObject {
    Q_OBJECT
public:
    explicit CriteriaFocus(Session& session);

    /// From 0, and always one that the goal has. At first it is the last, which is usually the strongest.
    [[nodiscard]] std::size_t level() const;
    void setLevel(std::size_t level);

    /// By its exact words, so that a warning comes back when its numbers change.
    [[nodiscard]] bool isAcknowledged(const QString& warning) const { return m_acknowledged.contains(warning); }
    void setAcknowledged(const QString& warning, bool acknowledged);

signals:
    void levelChanged();
    void acknowledgedChanged();
    /// Emit it after applying a code preset, with a sentence for each thing that the preset did.
    void presetApplied(const std::vector<std::string>& changes);
    /// Emit it, once Compare is in front, to have the building designed with every device type.
    void deviceComparisonRequested();

private:
    static constexpr std::size_t lastLevel = SIZE_MAX;

    Session& m_session;
    std::size_t m_level = lastLevel;
    QSet<QString> m_acknowledged;
};

/// The session's own, which is made on first use.
[[nodiscard]] CriteriaFocus& criteriaFocus(Session& session);

} // namespace dashpot::ui
