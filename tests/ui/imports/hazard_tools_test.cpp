#include "core/design/presets/suites.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/driving.h"
#include "tests/ui_support/window_test.h"
#include "ui/document/session.h"
#include "ui/editors/hazard_panel.h"
#include "ui/figures/design/spectrum_figure.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/check_list.h"
#include "ui/window/main_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>
#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using namespace ui;
using testing::HasSubstr;

class HazardTools : public WindowTest {
protected:
    static Project hospital() {
        Goal goal{Goal::Method::Spectrum};
        goal.limit.values = {0.02};
        return {uniformBuilding(6), {{"Site", CodeHazard{"asce7", withDefaults(designCode("asce7"))}}}, {}, goal};
    }
    static GroundMotion wave(std::size_t number) {
        const Parameters site{{"ground", std::string(1, static_cast<char>('A' + number % 4))}, {"ag", 3.0}};
        const Hazard source{"", CodeHazard{"ec8", withDefaults(designCode("ec8"), site)}, 1, {1, number + 1, 15}};
        return *HazardCache().prepare({}, source)->motions().motions[0].motion;
    }

    HazardPanel& panel() { return find<HazardPanel>(*window); }
    QListWidget& list() { return find<QListWidget>(panel()); }
    void clickRow(int row, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(list().viewport(), Qt::LeftButton, modifiers,
                          list().visualItemRect(list().item(row)).center());
    }

    /// Clicks the entry in the menu of one of the panel's buttons.
    void pickFrom(const QString& button, const QString& entry) {
        QMenu* menu = find<QToolButton>(panel(), button).menu();
        menu->popup(panel().mapToGlobal(QPoint()));
        for (QAction* action : menu->actions())
            if (action->text().remove('&').startsWith(entry)) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                break;
            }
        settle();
    }

    static void inDialog(const std::function<void(QWidget&)>& act) {
        onNextDialog([act](QWidget& dialog) {
            EXPECT_TRUE(waitUntilIdle(dialog));
            act(dialog);
            EXPECT_TRUE(waitUntilIdle(dialog));
            click(dialog, "OK");
            EXPECT_FALSE(dialog.isVisible());
            dialog.close();
        });
    }
    static void idle(QWidget& dialog) {
        for (int runner = 0; runner < 2; ++runner) // One may start the other.
            EXPECT_TRUE(waitUntilIdle(dialog));
    }
};

TEST_F(HazardTools, TheBestElevenOfAFolderAreScaledByTheRuleInOneUndoStep) {
    for (std::size_t i = 0; i < 14; ++i)
        writeRecord(QStringLiteral("RSN%1_IMPERIAL_VALLEY_EL_CENTRO_ARRAY_H1.csv").arg(160 + i), wave(i));
    writeFile("notes.txt", "Downloaded for the hospital.");
    open(hospital());
    const Project before = project();
    inDialog([&](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Rule"), "ASCE 41");
        answerFileDialog(folder.path());
        click(dialog, "From a folder…");
        idle(dialog);
        EXPECT_THAT(find<QLabel>(dialog, "summary").text().toStdString(), HasSubstr("of 11 records is at least 90.0%"));
        EXPECT_THAT(find<QLabel>(dialog, "remarks").text().toStdString(), HasSubstr("notes.txt"));
        EXPECT_EQ(find<FigureView>(dialog, "spectra").figure().series.size(),
                  14U); // With 90%, the target and the mean.
        EXPECT_EQ(find<TableView>(dialog).table().rows.size(), 11U);
        screenshot(dialog, "suite-dialog");
    });
    pickFrom("Earthquake tools", "Scale or select");
    EXPECT_EQ(project().goal->hazards.size(), 11U);
    QStringList curves;
    for (const Series& series : figure("spectrumFigure").figure().series)
        curves << series.name;
    EXPECT_EQ(curves.mid(10), (QStringList{"Records", "Mean of 11 records", "Target"}));
    screenshot(*window, "suite-window");
    session().document().history().undo();
    EXPECT_EQ(project(), before);
}

TEST_F(HazardTools, TheListShowsTheTotalFactorAndOpensWithOneRowSelected) {
    open(hospital());
    Project weak = hospital();
    for (std::size_t i = 0; i < 7; ++i)
        weak.hazards.push_back(recordHazard("Record " + std::to_string(i + 1), noiseMotion(i + 1, 10, 0.01, 0.1)));
    std::get<RecordHazard>(weak.hazards[1].source).pga = 3;
    weak.hazards[1].scale = 1.1;
    session().document().reset(weak);
    settle();
    EXPECT_EQ(list().selectedItems().size(), 1);
    EXPECT_EQ(list().verticalScrollBar()->maximum(), 0);
    EXPECT_TRUE(list().item(1)->text().endsWith("×\u00a033)")) << list().item(1)->text().toStdString();
    EXPECT_FALSE(list().item(1)->icon().isNull());
    EXPECT_TRUE(list().item(2)->icon().isNull());
}

TEST_F(HazardTools, ARecordIsDuplicatedPairedAndMatched) {
    open(hospital());
    for (const char* name : {"North.csv", "East.csv"}) {
        onNextDialog([](QWidget& dialog) {
            idle(dialog);
            click(dialog, "Add");
            dialog.close();
        });
        dropFile(writeRecord(name, wave(project().hazards.size())));
        settle();
    }
    clickRow(1);
    pickFrom("Earthquake tools", "Duplicate");
    ASSERT_EQ(project().hazards.size(), 4U);
    EXPECT_EQ(project().hazards[2].source, project().hazards[1].source);
    EXPECT_EQ(list().selectedItems(), QList{list().item(2)});
    clickRow(3, Qt::ControlModifier);
    pickFrom("Earthquake tools", "Pair two");
    ASSERT_EQ(project().hazards.size(), 3U);
    EXPECT_EQ(std::get<RecordHazard>(project().hazards[2].source).y->file.name, "East.csv");
    clickRow(1);
    inDialog([](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Scale to"), "Target");
        click(dialog, "Spectral matching");
        idle(dialog);
        EXPECT_THAT(find<QLabel>(dialog, "summary").text().toStdString(), HasSubstr("minimum spectral ratio 0.9"));
        screenshot(dialog, "matching-dialog");
    });
    click(panel(), "Edit…");
    EXPECT_TRUE(std::get<RecordHazard>(project().hazards[1].source).match->spectral);
}

TEST_F(HazardTools, NotificationWavesTakeARecordsPhasesAndShowTheirFit) {
    Project start = hospital();
    start.hazards.push_back(recordHazard("Observed", wave(1)));
    open(start);
    inDialog([](QWidget& dialog) {
        auto& phases = find<CheckList>(dialog, "Recorded phases");
        phases.setCurrentRow(0);
        QTest::keyClick(&phases, Qt::Key_Space);
        typeInto(find<QLineEdit>(dialog, "Max. fitted period"), "6");
        idle(dialog);
        const Table& fit = find<TableView>(dialog).table();
        EXPECT_EQ(fit.rows.size(), 3U);
        EXPECT_NE(fit.at(0, 1).text, "Random");
        EXPECT_EQ(fit.at(1, 1).text, "Random");
        EXPECT_GE(fit.at(1, 2).number, 0.85);
        screenshot(dialog, "waves-dialog");
    });
    pickFrom("Add an earthquake", "Notification waves");
    const Synthesis& synthesis = project().hazards.back().synthesis;
    EXPECT_EQ(synthesis.envelope, Synthesis::Envelope::Jennings);
    EXPECT_EQ(synthesis.phases.size(), 1U);
    EXPECT_EQ(synthesis.fitTo, 6);
}

TEST(PseudoVelocityFigure, IsFlatWhereTheCodesSpectrumFallsWithThePeriodAndTakesTheLevelsScale) {
    const Parameters bedrock{{"level", "very_rare"}, {"ground", "bedrock"}};
    Project project{uniformBuilding(3), {{"Site", CodeHazard{"bsl", bedrock}}}, {}, Goal{}};
    project.goal->levels = {{.name = "Rare", .hazards = {"Site"}, .scale = 0.2}, {"Very rare", {"Site"}}};
    project.display.units = Display::Units::SI;
    HazardCache cache;
    const Figure psv = pseudoVelocityFigure(hazardSpectraFigure(project, cache, {}), Units(project.display));
    for (const std::size_t point : {40U, 149U}) {
        EXPECT_NEAR(psv.series.at(0).points.at(point).y(), 1.024 / (2 * std::numbers::pi), 1e-12);
        EXPECT_NEAR(psv.series.at(1).points.at(point).y(), 5.12 / (2 * std::numbers::pi), 1e-12);
    }
}

} // namespace
} // namespace dashpot::test
