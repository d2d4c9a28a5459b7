#pragma once

#include "core/design/verification.h"
#include "core/io/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/page.h"

#include <QComboBox>
#include <QListWidget>
#include <QSpinBox>
#include <QTabBar>
#include <QTabWidget>
#include <gmock/gmock.h>

namespace dashpot::test {

using namespace ui;
using testing::HasSubstr;

/// Yielding stories under two short records, with a named layout and no goal. Shown in SI.
inline Project yieldingProject(std::size_t stories = 3) {
    Project project{uniformBuilding(stories, 1e5, 3e7 * static_cast<double>(stories + 1))};
    for (std::size_t i = 0; i < stories; ++i) {
        project.building.stories[i].yieldForce = 3e5 * std::sqrt(3.0 * static_cast<double>(stories - i));
        project.building.stories[i].postYieldRatio = 0.02;
    }
    project.hazards = {recordHazard("Mild", noiseMotion(1, 6, 0.01, 2)),
                       recordHazard("Strong <b>", noiseMotion(2, 6, 0.01, 7))};
    project.layouts = {{"Trial", {{0, 1e6}, {1, 3e5, 0.4}}}};
    project.display.units = Display::Units::SI;
    return project;
}

inline std::vector<double> valuesOf(const Figure& figure, const QString& name,
                                    double (QPointF::*axis)() const = &QPointF::x) {
    std::vector<double> values;
    for (const Series& series : figure.series)
        if (series.name == name)
            for (const QPointF& point : series.points)
                values.push_back((point.*axis)());
    return values;
}

class VerifyWorkspace : public testing::Test {
protected:
    void open(Project project) {
        page.reset();
        session = std::make_unique<Session>(std::move(project));
        for (const Page& entry : workspacePages())
            if (entry.id == "verify")
                page.reset(entry.create(*session));
        showWindow(*page, {1366, 670});
        settle();
    }
    void settle() {
        ASSERT_TRUE(waitUntil([this] { return !session->design().busy(); }));
        ASSERT_TRUE(waitUntilIdle(*page));
    }
    void showTab(const QString& title) {
        QTabBar& bar = *find<QTabWidget>(*page).tabBar();
        for (int i = 0; i < bar.count(); ++i)
            if (bar.tabText(i) == title)
                QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(i).center());
        settle();
    }
    void toggleHazard(int row) {
        auto& list = find<QListWidget>(*page);
        list.setCurrentRow(row);
        QTest::keyClick(&list, Qt::Key_Space);
    }
    void screenshotTabs(const QString& name) {
        const QTabWidget& tabs = find<QTabWidget>(*page);
        for (int i = 0; i < tabs.count(); ++i) {
            showTab(tabs.tabText(i));
            for (const FigureView* shown : tabs.widget(i)->findChildren<FigureView*>())
                EXPECT_TRUE(!shown->isStale() && shown->message() != "Running…") << tabs.tabText(i).toStdString();
            screenshot(*page, QStringLiteral("verify-%1-%2").arg(name).arg(i + 1));
        }
    }
    FigureView& view(const QString& name) { return find<FigureView>(*page, name); }
    const Figure& figure(const QString& name) { return view(name).figure(); }
    const Table& table(const QString& name) { return find<TableView>(*page, name).table(); }
    Notice& conclusion() { return find<Notice>(*page, "verifyConclusion"); }

    /// Straight from the engine.
    HistoryResult engineRun(std::size_t hazard, const std::vector<Damper>& dampers, double scale = 1) {
        const Project& project = session->project();
        return timeHistory(project.building, dampers,
                           groundLoad(std::get<RecordHazard>(project.hazards[hazard].source).motion, scale));
    }
    const std::vector<Damper>& trial() { return session->project().layouts[0].dampers; }

    std::unique_ptr<Session> session;
    std::unique_ptr<QWidget> page;
};

} // namespace dashpot::test
