#pragma once

#include "core/design/design.h"
#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

/// What is known of one design problem so far. The parts arrive in about this order.
struct DesignFindings {
    Snapshot project; ///< The project that they belong to. Null until the first part arrives.

    // For a spectrum goal, and to explain a records goal that the spectrum method could take too.
    std::optional<DesignResult> estimate;
    std::optional<Assessment> estimateBefore; ///< For a spectrum goal: with the base layout alone.

    std::optional<DesignResult> answer; ///< By the goal's own method. For a spectrum goal, the estimate again.
    std::optional<Assessment> before;   ///< By the goal's own method, with the base layout alone.
    std::optional<Assessment> check;    ///< For a spectrum goal: the estimate's layout in time history.

    QString error; ///< Why there is no answer or, where there is one, why a later part is missing.
    QString errorField;
    bool cancelled = false; ///< The user stopped the time histories.

    /// Until a long search has its answer: the `dampers` of its best layout so far. That has no assessment.
    std::optional<DesignResult> interim;

    /// The answer, or until it comes the best layout so far, or null. It is always by the goal's own method.
    [[nodiscard]] const DesignResult* best() const { return answer ? &*answer : interim ? &*interim : nullptr; }
};

/// Whether the spectrum method could design for the goal, so that its estimate says something about the optimum.
[[nodiscard]] bool hasSpectrumCounterpart(const Project& project);

/// Keeps the optimum in step with the document. During a drag each solve runs to its end and the next starts from it,
/// so that the figures keep moving by the goal's own method.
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
    void startCheck();
    void startSearch(Runner::Older older);
    void startExplanation();
    /// Changes the findings of `project`, dropping those of any other.
    void record(const Snapshot& project, const std::function<void(DesignFindings&)>& change);
    void announce();

    Document& m_document;
    std::shared_ptr<HazardCache> m_cache;
    Snapshot m_requested;
    DesignFindings m_findings;
    bool m_hadOptimum = false;
    DesignOptions m_estimateStart;
    Snapshot m_searching; ///< The project that the search is at work on.
    Snapshot m_solved;    ///< The project of the last feasible answer, from which the next search starts.
    DesignOptions m_answerStart;
    Runner m_quick{this};
    Runner m_slow{this};
};

} // namespace dashpot::ui
