#pragma once

#include "ui/solver/ranked_warnings.h"
#include "ui/widgets/notice.h"

#include <QScrollArea>

class QPushButton;

namespace dashpot::ui {

class LiveLayout;
class LiveReview;
class LiveTradeOff;
class Session;
struct Verdict;

/// The verdict on the layout on screen, how it stands under unseen motions, and the warnings that need attention.
class VerdictPanel : public QScrollArea {
    Q_OBJECT
public:
    VerdictPanel(Session& session, const LiveLayout& layout, const LiveTradeOff& tradeOff, const LiveReview& review);

    /// Warnings that the page has found itself, shown after the optimum's.
    void setOtherWarnings(std::vector<std::string> warnings);
    void refresh();
    /// All that the last refresh() found, acknowledged or not.
    [[nodiscard]] const std::vector<RankedWarning>& warnings() const { return m_ranked; }

signals:
    void checklistRequested();
    void warningsRequested();

private:
    /// Then the last answer and its warnings stay up under a neutral headline: words that flicker cannot be read.
    [[nodiscard]] bool trailsADrag() const;
    [[nodiscard]] Verdict optimumVerdict() const;
    [[nodiscard]] Verdict handMadeVerdict(const Layout& layout) const;
    [[nodiscard]] Verdict withConfidence(Verdict verdict, bool byHand) const;
    [[nodiscard]] QString savingsText() const;
    void showReview();
    void rankWarnings();
    void showWarnings();

    Session& m_session;
    const LiveLayout& m_layout;
    const LiveTradeOff& m_tradeOff;
    const LiveReview& m_review;
    std::vector<std::string> m_otherWarnings;
    std::vector<RankedWarning> m_ranked;
    Notice* m_headline = new Notice;
    Notice* m_detail = new Notice;
    Notice* m_serious = new Notice;
    Notice* m_unseen = new Notice;
    Notice* m_optimum = new Notice;
    Notice* m_warnings = new Notice;
    QPushButton* m_again;
    QPushButton* m_discardUnknown;
    QPushButton* m_checklist;
    QPushButton* m_allWarnings;
};

} // namespace dashpot::ui
