#pragma once

#include "core/design/baselines.h"
#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

/// The optimum against the limit of one performance level, by one method.
struct TradeOffCurve {
    Snapshot project;                  ///< Whose limit the points' factors multiply.
    std::vector<TradeOffPoint> points; ///< By rising limit.
    bool complete = false;
    std::size_t level = 0;
};

/// Keeps the curves of the optimum against the limit on show, and what simple layouts would need, in step with the
/// optimum. A curve is kept while only the limit moves within it. Time histories wait until the optimum is known.
class LiveTradeOff : public QObject {
    Q_OBJECT
public:
    LiveTradeOff(Session& session, QObject* parent);

    /// By the spectrum. It may be that of an earlier edit: see holdsNow().
    [[nodiscard]] const TradeOffCurve& estimate() const { return m_estimate; }
    /// By time history, for a records goal, as far as it has come. Always current.
    [[nodiscard]] const TradeOffCurve& history() const { return m_history; }
    /// Whether the project as it is now differs from the curve's only by a factor on the limit.
    [[nodiscard]] bool holdsNow(const TradeOffCurve& curve) const;

    /// The simple layouts that meet the same goal, as far as they are known. Always current.
    [[nodiscard]] const std::map<Baseline, DesignResult>& baselines() const { return m_baselines; }
    /// Why there is no curve.
    [[nodiscard]] const QString& error() const { return m_error; }

signals:
    void changed();

private:
    void followEdit();
    void followOptimum();
    [[nodiscard]] bool covers(const TradeOffCurve& curve) const;

    Session& m_session;
    TradeOffCurve m_estimate;
    TradeOffCurve m_history;
    std::map<Baseline, DesignResult> m_baselines;
    QString m_error;
    Snapshot m_estimateRequest;
    std::size_t m_level = 0;
    bool m_slowStarted = false;
    Runner m_quick{this};
    Runner m_slow{this};
};

} // namespace dashpot::ui
