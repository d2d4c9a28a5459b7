#include "ui/workspaces/design/verdict_panel.h"

#include "core/design/layout_cost.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_review.h"
#include "ui/solver/live_trade_off.h"
#include "ui/solver/verdict.h"
#include "ui/workspaces/design/warning_list.h"

#include <QBoxLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

/// A snapshot's design problem, in the units that the user has chosen since.
Project inDisplayOf(Project project, const Session& session) {
    project.display = session.project().display;
    return project;
}

bool hasUnknownLimits(const std::optional<Goal>& goal) {
    const auto has = [](const auto& part) { return !part.unknownLimits.empty(); };
    return goal && (has(*goal) || std::ranges::any_of(goal->levels, has));
}

void discardUnknownLimits(Project& project) {
    project.goal->unknownLimits.clear();
    for (Goal::Level& level : project.goal->levels)
        level.unknownLimits.clear();
}

Verdict withLaterError(Verdict verdict, const QString& error) {
    if (error.isEmpty())
        return verdict;
    return {verdict.tone == Tone::Bad ? Tone::Bad : Tone::Warning, verdict.headline, verdict.detail + '\n' + error};
}

} // namespace

VerdictPanel::VerdictPanel(Session& session, const LiveLayout& layout, const LiveTradeOff& tradeOff,
                           const LiveReview& review)
    : m_session(session), m_layout(layout), m_tradeOff(tradeOff), m_review(review),
      m_again(new QPushButton(tr("Solve again"))),
      m_discardUnknown(new QPushButton(tr("Discard the unknown criteria"))), m_checklist(new QPushButton),
      m_allWarnings(new QPushButton) {
    m_headline->setAccessibleName(tr("Verdict"));
    m_detail->setAccessibleName(tr("Reasons for the verdict"));
    m_serious->setAccessibleName(tr("Serious warnings"));
    m_unseen->setAccessibleName(tr("Independent motions"));
    m_optimum->setAccessibleName(tr("The optimised layout"));
    m_warnings->setAccessibleName(tr("Warnings"));
    m_checklist->setAccessibleName(tr("Show the checklist"));
    m_allWarnings->setAccessibleName(tr("Show all warnings"));
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.2);
    m_headline->setFont(large);
    m_headline->setContentsMargins(11, 4, 6, 0);
    m_detail->setContentsMargins(11, 1, 6, 5);

    auto* verdictRows = new QVBoxLayout;
    verdictRows->setSpacing(0);
    verdictRows->addWidget(m_headline);
    verdictRows->addWidget(m_detail);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(verdictRows);
    for (QWidget* part : std::initializer_list<QWidget*>{m_again, m_serious, m_discardUnknown, m_checklist, m_unseen,
                                                         m_warnings, m_allWarnings, m_optimum})
        column->addWidget(part);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_again, &QPushButton::clicked, &session.design(), &LiveDesign::restart);
    connect(m_discardUnknown, &QPushButton::clicked, this,
            [this] { m_session.document().edit(m_discardUnknown->text(), discardUnknownLimits); });
    connect(m_checklist, &QPushButton::clicked, this, &VerdictPanel::checklistRequested);
    connect(m_allWarnings, &QPushButton::clicked, this, &VerdictPanel::warningsRequested);
}

void VerdictPanel::setOtherWarnings(std::vector<std::string> warnings) {
    m_otherWarnings = std::move(warnings);
}

void VerdictPanel::refresh() {
    const Layout* layout = m_session.project().goal ? m_session.currentLayout() : nullptr;
    const Verdict optimum = optimumVerdict();
    const Verdict now = withConfidence(layout != nullptr ? handMadeVerdict(*layout) : optimum, layout != nullptr);
    m_headline->say(now.tone, now.headline);
    m_detail->say(now.tone, now.detail);
    m_optimum->say(Tone::Neutral, layout != nullptr ? tr("Optimised layout: %1").arg(optimum.detail) : savingsText());
    m_again->setVisible(m_session.design().current() && m_session.design().findings().cancelled);
    m_discardUnknown->setVisible(hasUnknownLimits(m_session.project().goal));
    showReview();
    rankWarnings();
    showWarnings();
}

bool VerdictPanel::trailsADrag() const {
    const LiveDesign& design = m_session.design();
    return !design.current() && m_session.document().dragging() && design.findings().answer;
}

Verdict VerdictPanel::optimumVerdict() const {
    const LiveDesign& design = m_session.design();
    const DesignFindings& found = design.findings();
    if (m_session.project().building.stories.empty())
        return {Tone::Neutral, tr("No stick model"), tr("This project contains a plane frame: see Studies.")};
    if (!m_session.project().goal)
        return {Tone::Neutral, tr("No criteria yet"), tr("Choose a design method above to place the devices.")};
    if (trailsADrag())
        return {Tone::Neutral, tr("Solving…"),
                designVerdict(inDisplayOf(*found.project, m_session), *found.answer, nullptr).detail};
    if (design.current() && !found.answer && !found.error.isEmpty())
        return {found.cancelled ? Tone::Warning : Tone::Bad, tr("No solution"), found.error};
    if (design.current() && !found.answer && found.interim)
        return {Tone::Neutral, tr("Solving…"), tr("The best layout so far is shown. It has not been verified.")};
    if (!design.current() || !found.answer)
        return {Tone::Neutral, tr("Solving…"), tr("Dimmed figures are from before the last edit.")};
    return withLaterError(
        designVerdict(inDisplayOf(*found.project, m_session), *found.answer, found.check ? &*found.check : nullptr),
        found.error);
}

Verdict VerdictPanel::handMadeVerdict(const Layout& layout) const {
    const LayoutFindings& found = m_layout.findings();
    const QString name = QString::fromStdString(layout.name);
    const bool trailing = m_session.document().dragging() && found.assessment && found.layout.name == layout.name;
    if (!m_layout.current() && !trailing)
        return {Tone::Neutral, tr("Analysing…"), tr("“%1” is being analysed.").arg(name)};
    if (!found.assessment)
        return {Tone::Bad, tr("The layout cannot be analysed"), tr("“%1”: %2").arg(name, found.error)};
    const Verdict verdict = layoutVerdict(inDisplayOf(*found.project, m_session), found.layout,
                                          found.check ? *found.check : *found.assessment, found.devices);
    return m_layout.current() ? withLaterError(verdict, found.error)
                              : Verdict{Tone::Neutral, tr("Analysing…"), verdict.detail};
}

Verdict VerdictPanel::withConfidence(Verdict verdict, bool byHand) const {
    if (verdict.tone != Tone::Good || !m_session.project().goal->confidence)
        return verdict;
    const std::optional<UnseenCheck>& unseen = m_review.unseen();
    if (unseen && unseen->missesConfidence)
        return {Tone::Bad, tr("Confidence not reached"), verdict.detail};
    // The optimiser has designed for the confidence, but nothing yet speaks for another layout.
    if (byHand && (!unseen || unseen->kind == UnseenCheck::Kind::None))
        return {Tone::Neutral, tr("Confidence not yet checked"), verdict.detail};
    return verdict;
}

QString VerdictPanel::savingsText() const {
    const DesignResult* optimum = m_session.design().optimum();
    if (!optimum)
        return {};
    const QString pattern = optimum->assessment.basis == Assessment::Basis::Estimate
                                ? tr("%1 requires %2% more, by estimate.")
                                : tr("%1 requires %2% more.");
    const Project& project = m_session.project();
    QStringList sentences;
    for (const auto& [kind, simple] : m_tradeOff.baselines()) {
        const QString name =
            kind == Baseline::Equal ? tr("A uniform distribution") : tr("A stiffness-proportional distribution");
        const std::optional<LayoutCost> cost = costOf(project, {{}, simple.dampers}, simple.assessment);
        const double size = simple.totalSize > 0 ? simple.totalSize : simple.totalC;
        if (simple.status == DesignResult::Status::Infeasible)
            sentences << tr("%1 cannot satisfy the criteria.").arg(name);
        else
            sentences << pattern.arg(name).arg(
                qRound(100 * (objectiveOf(project, size, cost) / optimum->objective - 1)));
    }
    return sentences.join(' ');
}

void VerdictPanel::showReview() {
    if (const std::optional<UnseenCheck>& unseen = m_review.unseen())
        m_unseen->say(unseen->missesConfidence                      ? Tone::Bad
                      : m_session.project().goal->confidence        ? Tone::Good
                      : unseen->passed < unseen->utilisation.size() ? Tone::Warning
                                                                    : Tone::Good,
                      QString::fromStdString(unseen->text));
    else if (!m_review.error().isEmpty())
        m_unseen->say(Tone::Warning, tr("Not checked under independent ground motions: %1").arg(m_review.error()));
    else
        m_unseen->say(Tone::Neutral, m_review.busy() ? tr("Checking under independent ground motions…") : QString());

    const std::vector<RuleCheck> rules = m_review.rules().value_or(std::vector<RuleCheck>());
    const auto missed = std::ranges::count(rules, false, &RuleCheck::passes);
    m_checklist->setText(tr("Checklist: %1 of %2 rules not satisfied").arg(missed).arg(rules.size()));
    m_checklist->setVisible(missed > 0);
}

void VerdictPanel::rankWarnings() {
    WarningRanker ranker(m_session.project());
    const bool byHand = m_session.currentLayout() != nullptr;
    const DesignFindings& found = m_session.design().findings();
    const LayoutFindings& inHand = m_layout.findings();
    if (byHand && inHand.assessment && (m_layout.current() || m_session.document().dragging())) {
        if (inHand.devices.failed)
            ranker.addSerious(inHand.devices.warning);
        ranker.add({inHand.devices.warning});
        ranker.addAssessment(*inHand.assessment);
        if (inHand.check)
            ranker.addAssessment(*inHand.check);
    } else if (!byHand && found.answer && (m_session.design().current() || trailsADrag())) {
        ranker.add(found.answer->warnings);
        ranker.addAssessment(found.answer->assessment);
        if (found.check)
            ranker.addAssessment(*found.check);
    }
    ranker.add(m_otherWarnings);
    m_ranked = ranker.ranked();
}

void VerdictPanel::showWarnings() {
    const std::vector<RankedWarning> open = openWarnings(m_ranked, criteriaFocus(m_session));
    m_serious->say(Tone::Bad, warningBullets(open, RankedWarning::Rank::Serious));
    m_warnings->say(Tone::Warning, warningBullets(open, RankedWarning::Rank::Caution));
    m_allWarnings->setText(tr("Review warnings (%1)").arg(m_ranked.size()));
    m_allWarnings->setVisible(!m_ranked.empty());
}

} // namespace dashpot::ui
