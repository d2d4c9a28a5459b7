#pragma once

#include "ui/document/document.h"
#include "ui/figures/compare/comparison_tables.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

/// Keeps the analyses of the layouts that Compare shows in step with the project. Only what an edit touched is redone.
class LiveComparison : public QObject {
    Q_OBJECT
public:
    LiveComparison(std::shared_ptr<HazardCache> cache, QObject* parent);

    /// Starts what is missing for this project and the view that its settings name.
    void follow(Snapshot project);

    /// Of the project last given, and nothing until each layout has been analysed by the goal's method. The time
    /// history check and the view's sweep follow.
    [[nodiscard]] std::optional<Comparison> comparison() const;
    /// Why the work stopped short. Empty if it did not.
    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] Runner& runner() { return m_runner; }

signals:
    void changed();

private:
    void forgetOutdated(const Project& project);
    void remember(const LayoutAnalysis& analysis);

    std::shared_ptr<HazardCache> m_cache;
    Snapshot m_project;
    std::vector<LayoutAnalysis> m_known; ///< Told apart by their dampers and devices, not by their names.
    QString m_error;
    Runner m_runner{this};
};

} // namespace dashpot::ui
