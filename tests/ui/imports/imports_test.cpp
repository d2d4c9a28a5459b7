#include "core/io/files.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/editors/hazard_panel.h"
#include "ui/figures/figure_view.h"
#include "ui/imports/import_earthquakes.h"
#include "ui/imports/import_story_table.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTimer>
#include <QToolButton>
#include <QTreeWidget>
#include <gmock/gmock.h>

#include <functional>

namespace dashpot::test {
namespace {

using namespace ui;
using testing::HasSubstr;

QString sampleFile(const std::string& name) {
    return QString::fromStdString(sourcePath("tests/samples/" + name).string());
}

class Imports : public testing::Test {
protected:
    static Project startingProject() {
        Goal goal{Goal::Method::Spectrum};
        goal.limit.values = {0.01};
        return {uniformBuilding(4), {jraHazard()}, {}, goal};
    }
    void SetUp() override { showWindow(panel, {280, 200}); }

    /// Works the next dialog once it has settled, and then accepts it, or else cancels it.
    static void inDialog(const std::function<void(QWidget&)>& act, const QString& button = "OK") {
        onNextDialog([act, button](QWidget& dialog) {
            ASSERT_TRUE(waitUntilIdle(dialog));
            act(dialog);
            ASSERT_TRUE(waitUntilIdle(dialog));
            click(dialog, button);
            ASSERT_TRUE(waitUntilIdle(dialog));
            QCoreApplication::processEvents();
            EXPECT_FALSE(dialog.isVisible());
            dialog.close();
        });
    }
    static void pick(QWidget& dialog, const QString& name, const QString& entry) {
        choose(find<QComboBox>(dialog, name), entry);
        ASSERT_TRUE(waitUntilIdle(dialog));
    }
    static void enter(QWidget& dialog, const QString& name, const QString& text) {
        typeInto(find<QLineEdit>(dialog, name), text);
        ASSERT_TRUE(waitUntilIdle(dialog));
    }
    static std::string said(const QWidget& dialog, const QString& name) {
        return find<QLabel>(dialog, name).text().toStdString();
    }

    void addFromMenu(const QString& entry) {
        for (QAction* action : find<QToolButton>(panel, "Add an earthquake").menu()->actions())
            if (action->text().contains(entry))
                action->trigger();
    }
    void addNoiseRecords(unsigned count) {
        std::vector<Hazard> records;
        for (unsigned seed = 1; seed <= count; ++seed)
            records.push_back(recordHazard("Noise", noiseMotion(seed, 20)));
        ASSERT_FALSE(
            session.document().edit("Add", [&](Project& project) { addHazards(project, records, GoalUse::AddedToo); }));
    }
    [[nodiscard]] const std::vector<Hazard>& hazards() const { return session.project().hazards; }
    GroundMotion analysed(std::size_t index) {
        return *session.cache()->prepare(session.project(), hazards().at(index))->motions().motions.at(0).motion;
    }

    Session session{startingProject()};
    HazardPanel panel{session};
    QListWidget& list = find<QListWidget>(panel);
};

TEST_F(Imports, ABareFileIsAskedAboutAndWhatIsShownIsWhatIsAnalysed) {
    std::vector<QPointF> shown;
    inDialog(
        [&](QWidget& dialog) {
            EXPECT_THAT(said(dialog, "remarks"), HasSubstr("state the unit"));
            EXPECT_FALSE(find<QPushButton>(dialog, "Add").isEnabled());
            screenshot(dialog, "import-question");
            pick(dialog, "Unit", "g");
            EXPECT_THAT(said(dialog, "remarks"), HasSubstr("time step"));
            enter(dialog, "Time step", "0.01");
            EXPECT_THAT(said(dialog, "summary"), HasSubstr("PGA 3.951 m/s²"));
            shown = find<FigureView>(dialog, "acceleration").figure().series.at(0).points;
            pick(dialog, "Design for", "These earthquakes only");
        },
        "Add");
    importEarthquakes(session, {sampleFile("records/bare_column.txt")}, &panel);
    ASSERT_EQ(hazards().size(), 2U);
    EXPECT_EQ(shown, sampledPoints(0.01, analysed(1).acceleration));
    EXPECT_EQ(list.item(0)->checkState(), Qt::Unchecked);
    session.document().history().undo();
    EXPECT_EQ(session.project(), startingProject());
}

TEST_F(Imports, MiniSeedCountsTakeAUnitWithAFactor) {
    inDialog(
        [&](QWidget& dialog) {
            EXPECT_THAT(said(dialog, "remarks"), HasSubstr("counts"));
            enter(dialog, "Unit factor", "0.0001");
            pick(dialog, "Unit", "gal");
            EXPECT_THAT(said(dialog, "summary"), HasSubstr("PGA 3.951 m/s²"));
            screenshot(dialog, "import-miniseed");
        },
        "Add");
    importEarthquakes(session, {sampleFile("records/steim2.mseed")}, &panel);
    EXPECT_EQ(hazards().size(), 3U); // The vertical channel starts unticked.
}

TEST_F(Imports, AFolderIsASuiteOfItsHorizontalRecordsAndOneAnswerServesAll) {
    const QTemporaryDir folder;
    for (const auto& [from, to] : {std::pair{"jma.csv", "c.csv"},
                                   {"bare_column.txt", "a.txt"},
                                   {"bare_column.txt", "b 地震.txt"},
                                   {"peer_velocity.vt2", "0.vt2"}})
        ASSERT_TRUE(QFile::copy(sampleFile(std::string("records/") + from), folder.filePath(to)));
    inDialog(
        [&](QWidget& dialog) {
            pick(dialog, "Unit", "g");
            enter(dialog, "Time step", "0.02");
            click(dialog, "Apply to the other files that need input (1)");
            ASSERT_TRUE(waitUntilIdle(dialog));
            screenshot(dialog, "import-suite");
            auto& files = find<QTreeWidget>(dialog);
            QTest::keyClick(&files, Qt::Key_End);
            EXPECT_THAT(said(dialog, "remarks"), HasSubstr("contains velocity"));
        },
        "Add");
    importEarthquakes(session, {folder.path()}, &panel);
    ASSERT_EQ(hazards().size(), 5U);
    EXPECT_EQ(hazards()[2].name, "b 地震");
    EXPECT_EQ(analysed(2).dt, 0.02);
    EXPECT_EQ(hazards()[4].name, "c EW");
    EXPECT_EQ(analysed(4).dt, 0.01);
}

TEST_F(Imports, ASpectrumOffersItsColumnsAndABadFileChangesNothing) {
    inDialog(
        [](QWidget& dialog) {
            EXPECT_EQ(find<QComboBox>(dialog, "Column").currentText(), "Sa 5% (gal)");
            pick(dialog, "Column", "Sa 10%");
            EXPECT_THAT(said(dialog, "remarks"), HasSubstr("converted to 5%"));
            screenshot(dialog, "import-spectrum");
        },
        "Add");
    importEarthquakes(session, {sampleFile("spectra/dampings.csv")}, &panel);
    EXPECT_NEAR(std::get<SpectrumHazard>(hazards().at(1).source).points[0].sa, 6.4 / (1.5 / 5 + 0.5), 1e-9);
    QGuiApplication::clipboard()->setText("T (s)\tSa (gal)\n0\t300\n4\t100\n");
    inDialog([](QWidget& dialog) { EXPECT_THAT(said(dialog, "remarks"), HasSubstr("taken to be at 5%")); }, "Add");
    addFromMenu("clipboard");
    EXPECT_EQ(std::get<SpectrumHazard>(hazards().at(2).source).points.at(1), (SpectrumPoint{4, 1}));
    const Project before = session.project();
    inDialog([](QWidget& dialog) { EXPECT_THAT(said(dialog, "remarks"), HasSubstr("no such file")); }, "Cancel");
    importEarthquakes(session, {sampleFile("absent")}, &panel);
    EXPECT_EQ(session.project(), before);
}

TEST_F(Imports, EveryCodeCanBeAddedAndItsParametersEdited) {
    for (const DesignCode& code : designCodes()) {
        inDialog([&](QWidget& dialog) {
            EXPECT_FALSE(find<FigureView>(dialog, "spectra").figure().series.empty());
            screenshot(dialog, "code-" + QString::fromStdString(code.id));
        });
        addFromMenu(QString::fromStdString(code.name));
        EXPECT_EQ(hazards().back().source, decltype(Hazard::source)(CodeHazard{code.id, withDefaults(code)}));
    }
    list.setCurrentRow(1, QItemSelectionModel::ClearAndSelect);
    inDialog([](QWidget& dialog) {
        enter(dialog, "SDS (g)", "-1");
        EXPECT_FALSE(find<NumberField>(dialog, "SDS (g)").error().isEmpty());
        enter(dialog, "SDS (g)", "1.2");
        pick(dialog, "Spectrum", "Multi");
        enter(dialog, "MCER ordinates, 1 s (g)", "1.05");
        enter(dialog, "Name", "<b>Site</b>");
        screenshot(dialog, "code-multi-period");
    });
    click(panel, "Edit…");
    EXPECT_EQ(list.item(1)->text(), "<b>Site</b>");
    EXPECT_NEAR(codeSpectrum(std::get<CodeHazard>(hazards()[1].source)).sa(1, 0.05).value, 0.7 * 9.80665, 1e-9);
}

TEST_F(Imports, ASuiteIsProcessedAndScaledAsOneUndoStep) {
    addNoiseRecords(3);
    const Project before = session.project();
    inDialog([](QWidget& dialog) {
        enter(dialog, "Start time", "99");
        EXPECT_THAT(said(dialog, "remarks"), HasSubstr("trimming leaves"));
        click(dialog, "OK");
        EXPECT_TRUE(dialog.isVisible());
        enter(dialog, "Start time", "1");
        enter(dialog, "High-pass corner", "0.2");
        pick(dialog, "Baseline", "Remove the mean");
        pick(dialog, "Scale to", "Target");
        EXPECT_THAT(said(dialog, "summary"), HasSubstr("the mean is"));
        EXPECT_EQ(find<FigureView>(dialog, "spectra").figure().series.size(), 5U); // With the mean and the target.
        screenshot(dialog, "processing");
        pick(dialog, "Scale to", "PGV of 50");
    });
    click(panel, "Edit…");
    for (const std::size_t record : {1U, 2U, 3U}) {
        EXPECT_NEAR(pgv(analysed(record)), 0.5, 1e-12);
        EXPECT_NEAR(analysed(record).duration(), 19, 0.011);
    }
    screenshot(panel, "hazard-panel");
    session.document().history().undo();
    EXPECT_EQ(session.project(), before);
}

TEST_F(Imports, ThePanelScalesTicksAndRemovesWhileNamesStayInStep) {
    addNoiseRecords(2);
    enter(panel, "Scale factor", "1.5");
    EXPECT_EQ(hazards()[0].scale, 1);
    EXPECT_EQ(hazards()[2].scale, 1.5);
    inDialog([](QWidget& dialog) { pick(dialog, "Scale to", "Target"); });
    click(panel, "Edit…");
    panel.activateWindow();
    for (const int row : {1, 2, 0}) { // The last tick cannot be taken away.
        list.setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
        QTest::keyClick(&list, Qt::Key_Space);
    }
    EXPECT_EQ(list.item(0)->checkState(), Qt::Checked);
    inDialog([](QWidget& dialog) { enter(dialog, "Name", "Design"); });
    click(panel, "Edit…");
    EXPECT_THAT(session.project().goal.value_or(Goal{}).hazards, testing::ElementsAre("Design"));
    QString remark;
    QObject::connect(&session, &Session::remarked, [&](const QString& text) { remark = text; });
    click(panel, "Remove");
    EXPECT_THAT(remark.toStdString(), HasSubstr("\"Design\" cannot be removed while \"Noise\""));
    list.selectAll();
    click(panel, "Remove");
    EXPECT_EQ(list.count(), 0);
    session.document().history().undo();
    EXPECT_EQ(list.count(), 3);
}

TEST_F(Imports, AStoryTableIsMappedInAPreview) {
    QTimer watch; // The file is dropped on the window, and so first opens the dialog for earthquakes.
    QObject::connect(&watch, &QTimer::timeout, [] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog && dialog->windowTitle() == "Import story table" && find<QPushButton>(*dialog, "OK").isEnabled()) {
            screenshot(*dialog, "story-table");
            QTest::keyClick(dialog, Qt::Key_Return);
        }
    });
    watch.start(10);
    importEarthquakes(session, {sampleFile("stories/japanese.csv")}, &panel);
    watch.stop();
    ASSERT_EQ(session.project().building.stories.size(), 3U);
    EXPECT_EQ(session.project().building.stories[0].stiffness, 9e8);

    QGuiApplication::clipboard()->setText("W\tsomething\n4000\t600\n5000\t900\n");
    inDialog([](QWidget& dialog) {
        EXPECT_FALSE(find<QPushButton>(dialog, "OK").isEnabled());
        screenshot(dialog, "story-table-question");
        pick(dialog, "Unit of column 1", "kN");
        pick(dialog, "Type of column 2", "Stiffness");
        pick(dialog, "Unit of column 2", "kN/mm");
        enter(dialog, "Story height", "3.5");
        EXPECT_THAT(said(dialog, "status"), HasSubstr("lowest story or the top"));
        pick(dialog, "First row", "Top");
    });
    pasteStoryTable(session, &panel);
    EXPECT_THAT(session.project().building.stories,
                testing::ElementsAre(Story{5e6 / 9.80665, 9e8, 3.5}, Story{4e6 / 9.80665, 6e8, 3.5}));
    session.document().history().setIndex(0);
    EXPECT_EQ(session.project(), startingProject());
}

TEST_F(Imports, RealRecordsShowTheirPeaks) {
    SKIP_WITHOUT_SHARED();
    inDialog(
        [](QWidget& dialog) {
            auto& files = find<QTreeWidget>(dialog);
            files.setCurrentItem(files.findItems("RSN1106", Qt::MatchStartsWith).at(0));
            ASSERT_TRUE(waitUntilIdle(dialog));
            EXPECT_THAT(said(dialog, "summary"), HasSubstr("818.1 gal"));
            screenshot(dialog, "import-real");
        },
        "Cancel");
    importEarthquakes(session, {QString::fromStdString(sharedPath("records/peer_at2").string())}, &panel);
}

} // namespace
} // namespace dashpot::test
