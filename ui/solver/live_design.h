#pragma once

#include "core/design/design.h"
#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

/// What is known of one design problem so far. The parts arrive in about this order.
struct DesignFindings {
    Snapshot project; ///< The project that they belong to. Null until the first part arrives.

    // For a spectrum or a records goal: by the response spectrum.
    std::optional<DesignResult> estimate;
    std::optional<Assessment> estimateBefore; ///< With the base layout alone.

    std::optional<DesignResult> answer; ///< By the goal's own method. For a spectrum goal, the estimate again.
    std::optional<Assessment> before;   ///< By the goal's own method, with the base layout alone.
    std::optional<Assessment> check;    ///< For a spectrum goal: the estimate's layout in time history.

    QString error; ///< Why there is no answer or, where there is one, why a later part is missing.
    QString errorField;
    bool cancelled = false; ///< The user stopped the time histories.

    /// The answer, or until it comes the estimate, or null.
    [[nodiscard]] const DesignResult* best() const { return answer ? &*answer : estimate ? &*estimate : nullptr; }
};

/// Keeps the optimum in step with the document: the estimate at once, and time histories after it.
class LiveDesign : public QObject {
    Q_OBJECT
public:
    LiveDesign(Document& document, std::shared_ptr<HazardCache> cache);

    /// The answer of the goal's own method to the project as it is now. Null while it is being found, and where
    /// there is no goal or it cannot be solved.
    [[nodiscard]] const DesignResult* optimum() const;
    /// Whether more is to come for the project as it is now.
    [[nodiscard]] bool busy() const { return m_quick.busy() || m_slow.busy(); }

    /// The latest findings, which may be those of an earlier edit: see current().
    [[nodiscard]] const DesignFindings& findings() const { return m_findings; }
    [[nodiscard]] bool current() const;

    /// The time-history work, for showing its progress and for cancelling it.
    [[nodiscard]] Runner& slowRunner() { return m_slow; }
    /// Solves again, as after the user has cancelled.
    void restart();

signals:
    /// Findings have arrived, or have become outdated.
    void changed();
    /// optimum() has gone, or come.
    void optimumChanged();

private:
    void follow();
    void startEstimate();
    void startHistories();
    /// Changes the findings of `project`, dropping those of any other.
    void record(const Snapshot& project, const std::function<void(DesignFindings&)>& change);
    void announce();

    Document& m_document;
    std::shared_ptr<HazardCache> m_cache;
    Snapshot m_requested;
    DesignFindings m_findings;
    bool m_hadOptimum = false;
    DesignOptions m_estimateStart;
    DesignOptions m_answerStart;
    Runner m_quick{this};
    Runner m_slow{this};
};

} // namespace dashpot::ui
