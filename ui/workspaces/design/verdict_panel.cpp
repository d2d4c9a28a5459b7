#include "ui/workspaces/design/verdict_panel.h"

#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_trade_off.h"
#include "ui/solver/verdict.h"

#include <QBoxLayout>
#include <QPushButton>

namespace dashpot::ui {

VerdictPanel::VerdictPanel(Session& session, const LiveLayout& layout, const LiveTradeOff& tradeOff)
    : m_session(session), m_layout(layout), m_tradeOff(tradeOff), m_again(new QPushButton(tr("Solve again"))) {
    m_headline->setAccessibleName(tr("Verdict"));
    m_detail->setAccessibleName(tr("Reasons for the verdict"));
    m_layoutStanding->setAccessibleName(tr("Verdict on the layout"));
    m_warnings->setAccessibleName(tr("Warnings"));
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.2);
    m_headline->setFont(large);
    m_headline->setContentsMargins(11, 6, 6, 0);
    m_detail->setContentsMargins(11, 2, 6, 7);

    auto* verdictRows = new QVBoxLayout;
    verdictRows->setSpacing(0);
    verdictRows->addWidget(m_headline);
    verdictRows->addWidget(m_detail);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addLayout(verdictRows);
    for (QWidget* part : std::initializer_list<QWidget*>{m_again, m_layoutStanding, m_warnings})
        column->addWidget(part);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_again, &QPushButton::clicked, &session.design(), &LiveDesign::restart);
}

void VerdictPanel::setOtherWarnings(std::vector<std::string> warnings) {
    m_otherWarnings = std::move(warnings);
}

void VerdictPanel::refresh() {
    const Verdict now = verdict();
    m_headline->say(now.tone, now.headline);
    m_detail->say(now.tone, now.detail);
    m_again->setVisible(m_session.design().current() && m_session.design().findings().cancelled);
    showLayout();
    showWarnings();
}

bool VerdictPanel::trailsADrag() const {
    const LiveDesign& design = m_session.design();
    return !design.current() && m_session.document().dragging() && design.findings().estimate;
}

Verdict VerdictPanel::verdict() const {
    const LiveDesign& design = m_session.design();
    const DesignFindings& found = design.findings();
    if (m_session.project().building.stories.empty())
        return {Tone::Neutral, tr("No story stack"), tr("This project holds a plane frame: see Studies.")};
    if (!m_session.project().goal)
        return {Tone::Neutral, tr("No goal yet"), tr("Choose a method above, and the dampers are placed for you.")};
    const bool trailing = trailsADrag();
    if (!trailing && (!design.current() || (!found.best() && found.error.isEmpty())))
        return {Tone::Neutral, tr("Solving…"), tr("Dimmed figures belong to an earlier edit.")};
    if (!found.best())
        return {found.cancelled ? Tone::Warning : Tone::Bad, tr("No answer"), found.error};

    Project shown = *found.project;
    shown.display = m_session.project().display;
    if (trailing || !found.answer)
        shown.goal->method = Goal::Method::Spectrum;
    if (trailing)
        return {Tone::Neutral, tr("Estimating…"), designVerdict(shown, *found.estimate, nullptr).detail};
    Verdict result = designVerdict(shown, *found.best(), found.check ? &*found.check : nullptr);
    if (!found.error.isEmpty()) {
        result.tone = result.tone == Tone::Bad ? Tone::Bad : Tone::Warning;
        result.detail += '\n' + found.error;
    } else if (!found.answer) {
        result.tone = Tone::Neutral;
        result.headline = tr("Estimate; verifying…");
    }
    if (result.tone != Tone::Bad)
        result.detail += savingsText();
    return result;
}

QString VerdictPanel::savingsText() const {
    const DesignResult* optimum = m_session.design().optimum();
    if (!optimum)
        return {};
    const QString pattern = optimum->assessment.basis == Assessment::Basis::Estimate
                                ? tr("%1 need %2% more, by estimate.")
                                : tr("%1 need %2% more.");
    QString text;
    for (const auto& [kind, simple] : m_tradeOff.baselines()) {
        const QString name = kind == Baseline::Equal ? tr("Equal dampers") : tr("Stiffness-proportional ones");
        text += text.isEmpty() ? '\n' : ' ';
        text += simple.status == DesignResult::Status::Infeasible
                    ? tr("%1 cannot meet the goal.").arg(name)
                    : pattern.arg(name).arg(qRound(100 * (simple.totalC / optimum->totalC - 1)));
    }
    return text;
}

void VerdictPanel::showLayout() {
    const LayoutFindings& found = m_layout.findings();
    const Layout* layout = m_session.project().goal ? m_session.currentLayout() : nullptr;
    if (!layout) {
        m_layoutStanding->dismiss();
        return;
    }
    const QString name = QString::fromStdString(layout->name);
    if (!m_layout.current()) {
        m_layoutStanding->say(Tone::Neutral, tr("“%1” is being analysed…").arg(name));
    } else if (!found.assessment) {
        m_layoutStanding->say(Tone::Bad, tr("“%1”: %2").arg(name, found.error));
    } else {
        const Assessment& best = found.check ? *found.check : *found.assessment;
        const bool proven = best.meetsGoal && !found.devices.failed && best.basis != Assessment::Basis::Estimate;
        const bool missed = found.devices.failed || (!best.meetsGoal && (best.collapsed || !best.utilisation.empty()));
        m_layoutStanding->say(proven   ? Tone::Good
                              : missed ? Tone::Bad
                                       : Tone::Neutral,
                              tr("“%1” %2, by %3. %4")
                                  .arg(name, standingText(best), QString::fromStdString(best.basisText),
                                       QString::fromStdString(found.devices.warning) + found.error)
                                  .trimmed());
    }
}

void VerdictPanel::showWarnings() {
    const DesignFindings& found = m_session.design().findings();
    std::vector<std::string> warnings;
    const auto add = [&](const std::vector<std::string>& more) {
        warnings.insert(warnings.end(), more.begin(), more.end());
    };
    if ((m_session.design().current() || trailsADrag()) && found.best()) {
        add(found.best()->warnings);
        add(found.best()->assessment.warnings);
        if (found.check)
            add(found.check->warnings);
    }
    if (m_layout.current() && m_layout.findings().assessment)
        for (const std::string& warning : m_layout.findings().assessment->warnings)
            if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
                warnings.push_back("“" + m_layout.findings().layout.name + "”: " + warning);
    add(m_otherWarnings);
    m_warnings->sayWarnings(warnings);
}

} // namespace dashpot::ui
