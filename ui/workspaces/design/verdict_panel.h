#pragma once

#include "ui/widgets/notice.h"

#include <QCoreApplication>
#include <QScrollArea>

class QPushButton;

namespace dashpot::ui {

class LiveLayout;
class LiveTradeOff;
class Session;
struct Verdict;

/// The verdict on the optimum, what it saves, how the layout in hand stands, and every warning.
class VerdictPanel : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(VerdictPanel)
public:
    VerdictPanel(Session& session, const LiveLayout& layout, const LiveTradeOff& tradeOff);

    /// Warnings that the page has found itself, shown after the optimum's.
    void setOtherWarnings(std::vector<std::string> warnings);
    void refresh();

private:
    /// Then the latest estimate and its warnings stay up under a neutral headline: words that flicker cannot be read.
    [[nodiscard]] bool trailsADrag() const;
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] QString savingsText() const;
    void showLayout();
    void showWarnings();

    Session& m_session;
    const LiveLayout& m_layout;
    const LiveTradeOff& m_tradeOff;
    std::vector<std::string> m_otherWarnings;
    Notice* m_headline = new Notice;
    Notice* m_detail = new Notice;
    Notice* m_layoutStanding = new Notice;
    Notice* m_warnings = new Notice;
    QPushButton* m_again;
};

} // namespace dashpot::ui
