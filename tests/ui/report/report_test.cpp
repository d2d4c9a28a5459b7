#include "core/analysis/linear/modes.h"
#include "core/design/compare/comparison.h"
#include "core/design/verification.h"
#include "core/frame/frame_reduction.h"
#include "core/io/files.h"
#include "core/io/opensees_script.h"
#include "core/io/project/project_file.h"
#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "tests/ui/report/report_fixture.h"

namespace dashpot::ui {
namespace {

TEST_F(Report, PrintsTheNumbersOfTheAnalysis) {
    Project project{test::uniformBuilding(3)};
    for (Story& story : project.building.stories)
        story.yieldForce = 1.2e6;
    const GroundMotion motion = test::noiseMotion(3, 10, 0.01, 6);
    project.hazards = {test::recordHazard("Noise", motion)};
    project.layouts = {{"Trial", {{0, 2e6}, {1, 1e6}}, {{0, "D200", 4, 1500}, {1, "D100", 2, 900}}}, {"Bare"}};
    project.goal = Goal{.limit = {{1.0 / 300}}};
    project.compare = std::make_shared<const CompareSettings>(CompareSettings{.baseline = "Bare"});
    setReport(project, {.layout = "Trial"});
    print(project);

    // A uniform stack's periods have a closed form.
    for (int mode = 1; mode <= 3; ++mode)
        expectPrinted(row("Modal properties", QString::number(mode)).at(0),
                      std::numbers::pi / (std::sqrt(1.5e8 / 1e5) * std::sin((2 * mode - 1) * std::numbers::pi / 14)));

    const Envelope peaks = verify(project, project.layouts[0].dampers, project.hazards, cache).results[0].peaks;
    const Envelope bare = assess(project, {}, cache).response;
    test::expectClose(peaks.drift,
                      timeHistory(project.building, project.layouts[0].dampers, groundLoad(motion)).peaks.drift, 0.01);
    for (std::size_t story = 0; story < 3; ++story) {
        const QStringList cells = row("Peak responses by story", QString::number(story + 1));
        ASSERT_EQ(cells.size(), 8);
        expectPrinted(cells[0], 1000 * peaks.drift[story]);
        expectPrinted(cells[1], peaks.drift[story] / 4);
        expectPrinted(cells[2], 1000 * peaks.displacement[story]);
        expectPrinted(cells[3], peaks.acceleration[story]);
        expectPrinted(cells[4], peaks.shear[story] / 1000);
        expectPrinted(cells[5], peaks.damperForce[story] / 1000);
        expectPrinted(cells[6], peaks.drift[story] / 0.008);
        expectPrinted(cells[7], peaks.drift[story] / 4 * 300);
    }

    const double worst = *std::max_element(peaks.drift.begin(), peaks.drift.end()) / 4;
    const double worstBare = *std::max_element(bare.drift.begin(), bare.drift.end()) / 4;
    ASSERT_TRUE(worst < 1.0 / 300 && worstBare > 1.0 / 300) << worst << ' ' << worstBare;
    const QStringList compared = row("The layouts compared", "Trial");
    EXPECT_THAT(compared, Contains("Pass")) << "the verdict is in the table's first part";
    for (const QString& cell : row("Main results", "Trial"))
        EXPECT_THAT(compared, Contains(cell)) << "the summary's drift, story, acceleration, shear, bays and cost";
    expectPrinted(row("Main results", "Trial").at(0), worst);
    EXPECT_THAT(compared,
                Contains(QString::number(100 * modalDamping(project.building, project.layouts[0].dampers)[0], 'f', 1)));
    EXPECT_EQ(row("Alternative layouts", "Trial"),
              (QStringList{"2", "7,800", QString::number(300 * worst, 'f', 2), "OK"}));
    EXPECT_THAT(row("The layouts compared", "Bare"), Contains("Fail"));
    expectPrinted(row("Differences from Bare", "Trial").value(0).replace(u'−', u'-'), 100 * (worst / worstBare - 1));
    EXPECT_EQ(row("Catalogue devices", "Total"), (QStringList{"6", "7,800"}));
    EXPECT_EQ(lines.indexOf("Criteria satisfied"), lines.indexOf("1 Summary") + 1);

    setReport(project, {.layout = "Bare"});
    print(project);
    EXPECT_EQ(lines.indexOf("Criteria not satisfied"), lines.indexOf("1 Summary") + 1);
}

TEST_F(Report, HoldsEverySizeOfProjectOnItsPages) {
    for (const std::size_t stories : {3, 20, 60})
        for (const std::size_t layouts : {1, 8}) {
            SCOPED_TRACE(fmt::format("{} stories, {} layouts", stories, layouts));
            Project project = test::comparedProject(stories, layouts);
            setReport(project, {.paper = layouts == 1 ? ReportSettings::Paper::Letter : ReportSettings::Paper::A4,
                                .layout = stories == 20 ? "" : "Equal"});
            print(project, QString("report-%1-%2").arg(stories).arg(layouts));
            expectNothingOverlapsOrLeavesThePaper();
            // The PDF's words must be as wide as they were measured, and free of ligatures.
            const QString words = test::programOutput("pdftotext", {"-bbox", path, "-"});
            double right = 0;
            for (const QRegularExpressionMatch& match : QRegularExpression("xMax=\"([0-9.]+)").globalMatch(words))
                right = std::max(right, match.captured(1).toDouble());
            EXPECT_NEAR(right, 0.72 * (pages.size.width() - 80), 1);
            EXPECT_TRUE(words.contains(">Verification<"));
            EXPECT_THAT(text, HasSubstr(fmt::format("Page {0} of {0}", pages.pages.size())));
            EXPECT_THAT(test::programOutput("pdfinfo", {path}).toStdString(),
                        HasSubstr(layouts == 1 ? "(letter)" : "(A4)"));
            EXPECT_EQ(test::programOutput("pdfimages", {"-list", path}).count(u'\n'), 2) << "a heading and no bitmap";
            for (const QString kind : {"Figure", "Table"}) {
                const QRegularExpression caption("^" + kind + " (\\d+) (?!\\()");
                int number = 0;
                for (const QString& line : lines.filter(caption))
                    EXPECT_EQ(caption.match(line).captured(1).toInt(), ++number);
                EXPECT_GE(number, 5);
            }
        }
    // Sixty stories do not fit on one page.
    const QString continued = lines.filter("Story properties.").at(0).section(u' ', 0, 1) + " (continued)";
    ASSERT_THAT(lines, Contains(continued));
    EXPECT_THAT(lines.mid(lines.indexOf(continued) + 1, 2).join(u' ').toStdString(), HasSubstr("Stiffness"));
    EXPECT_EQ(row("Story properties", "60").at(0), "3.600");
}

TEST_F(Report, KeepsNamesAndNotesAsTyped) {
    Project project = test::comparedProject(3, 4);
    const std::array<std::string, 4> names{"<b>x</b> &amp;", "=1+1", "%1 {} \"%2\"", "層間変形角"};
    for (std::size_t i = 0; i < names.size(); ++i)
        project.layouts[i].name = names[i];
    project.hazards[0].name = "drift < 1/200";
    setReport(project, {.project = "<i>耐震補強</i> %1",
                        .engineer = "O'Neil \\n",
                        .notes = "first <br>\nsecond " + std::string(300, 'w'),
                        .layout = names[2]});
    print(project, "report-names");
    expectNothingOverlapsOrLeavesThePaper();
    for (const std::string& name : names)
        EXPECT_FALSE(row("The layouts compared", QString::fromStdString(name)).empty());
    for (const char* line : {"<i>耐震補強</i> %1", "Notes first <br>"})
        EXPECT_THAT(lines, Contains(line));
    EXPECT_THAT(text, HasSubstr("Prepared by O'Neil \\n"));
    EXPECT_THAT(text, HasSubstr("drift < 1/200 #2"));
    EXPECT_THAT(text, HasSubstr("the layout “%1 {} \"%2\"” "));

    // The script is parsed, not run: a name must come back as the very string.
    const Layout layout{"a\"\n''' \\ MOTIONS: list[dict[str, Any]] = 案", {{0, 1e6}}};
    writeFile(folder.filePath("check.py"), openSeesScript(project, layout, project.hazards[0], cache).text);
    const QString reader = "import ast, sys\n"
                           "for node in ast.parse(open(sys.argv[1]).read()).body:\n"
                           "    if isinstance(node, ast.AnnAssign) and node.target.id == 'MODEL':\n"
                           "        sys.stdout.buffer.write(ast.literal_eval(node.value)['layout'].encode())\n";
    EXPECT_EQ(test::programOutput("python3", {"-c", reader, folder.filePath("check.py")}).toStdString(), layout.name);
}

TEST_F(Report, ListsWarningsWhateverSectionsAreChosen) {
    Project project = test::comparedProject(3, 2);
    project.hazards = {test::recordHazard("Noise", test::noiseMotion(1))};
    std::get<RecordHazard>(project.hazards[0].source).file.warnings = {"the header counts 9 samples"};
    ReportSettings settings;
    for (const ReportSection& section : applicableSections(project))
        setSectionChosen(project, settings, section.id, section.id == "model");
    setReport(project, settings);
    print(project);
    EXPECT_EQ(lines.filter(QRegularExpression("^\\d [A-Z][a-z ]+$")), (QStringList{"1 Model", "2 Warnings"}));
    EXPECT_THAT(text, HasSubstr("the header counts 9 samples"));
    EXPECT_THAT(text, HasSubstr("in section 2."));
}

TEST_F(Report, NamesTheEarthquakesThatItsVerdictDoesNotCover) {
    Project project = test::comparedProject(3, 0);
    project.hazards.push_back({"Pulse", DoubleImpulseHazard{0.5}});
    print(project);
    EXPECT_THAT(lines.join(u' ').toStdString(), HasSubstr("The design criteria do not cover “Pulse”."));
    EXPECT_THAT(text, HasSubstr("not used in"));
}

TEST_F(Report, DoesNotOfferALargerDriftLimitWhenAccelerationIsOutOfReach) {
    print({.building = test::uniformBuilding(3),
           .hazards = {test::recordHazard("Noise", test::noiseMotion(1, 4, 0.02))},
           .goal = Goal{.cMax = {{1e6}}, .limit = {{0.05}}, .accelerationLimit = {{0.01}}}});
    EXPECT_THAT(lines.join(u' ').toStdString(), HasSubstr("every limit multiplied by"));
    EXPECT_THAT(text, Not(HasSubstr("A limit of")));
}

TEST_F(Report, SaysWhatAStackLeavesOutOfTheFrameThatItCameFrom) {
    Project project = test::comparedProject(3, 0);
    const std::string example = test::sourcePath("resources/examples/flexible-base.json").string();
    project.frame = loadProject(QString::fromStdString(example)).project.frame;
    EXPECT_THAT(reductionWarnings(project), testing::IsEmpty());
    replaceBuilding(project, reduceFrame(*project.frame).building);
    ReportSettings settings;
    for (const ReportSection& section : applicableSections(project))
        setSectionChosen(project, settings, section.id, section.id == "model");
    setReport(project, settings);
    print(project);
    EXPECT_THAT(text, HasSubstr("shear building cannot rock"));
}

TEST_F(Report, SweepsTheLayoutsOnRequest) {
    Project project = test::comparedProject(6, 3);
    print(project);
    EXPECT_THAT(text, Not(HasSubstr("at each scale")));
    EXPECT_THAT(text, HasSubstr("• No dampers: ")) << "the estimate's warning of a compared layout";
    project.compare =
        std::make_shared<const CompareSettings>(CompareSettings{.idaScales = {0.5, 1.5}, .velocities = {0.3, 0.9}});
    print(project, "report-sweeps");
    expectNothingOverlapsOrLeavesThePaper();

    // The optimum comes first, and "Equal" second.
    const std::vector<Damper>& dampers = project.layouts[0].dampers;
    const auto worstUnder = [&](const Load& load) {
        return maxDriftRatio(project.building, timeHistory(project.building, dampers, load).peaks.drift);
    };
    std::vector<double> ratios;
    for (const NamedMotion& entry : comparisonMotions(project, cache))
        ratios.push_back(worstUnder(groundLoad(entry.motion, 1.5)));
    std::sort(ratios.begin(), ratios.end());
    EXPECT_NEAR(row("at each scale", "1.500").at(1).mid(2).toDouble() * ratios[1], 1, 0.01);
    EXPECT_NEAR(row("of each velocity", "0.9000").at(1).mid(2).toDouble() * worstUnder(criticalDoubleImpulseLoad(0.9)),
                1, 0.01);
}

TEST_F(Report, DoesNotPassATransferFunctionOffAsADrift) {
    Project project = test::comparedProject(4, 6);
    project.hazards.clear();
    project.goal = Goal{.method = Goal::Method::Transfer, .budget = 2e7};
    print(project, "report-transfer");
    EXPECT_THAT(text, Not(HasSubstr("Max. drift")));
    EXPECT_THAT(text, HasSubstr("Transfer"));
    project.goal.reset();
    print(project);
    EXPECT_THAT(text, HasSubstr("No response was computed"));
}

TEST_F(Report, ItsSettingsSurviveSaving) {
    Project project = test::comparedProject(3, 3);
    const ReportSettings settings{"案",
                                  "E",
                                  "D",
                                  "a\nb",
                                  {},
                                  ReportSettings::Paper::Letter,
                                  "Equal",
                                  {"Lower half"},
                                  {"modes"},
                                  {"comparison_ida"},
                                  "C",
                                  "ja",
                                  {VerifyChoices::Subject::Named, "Equal", std::vector<std::string>()}};
    const CompareSettings compare{{"Lower half", "Equal"},    {"No dampers"}, "Equal",
                                  CompareSettings::View::Ida, {1, 2},         {0.5}};
    setReport(project, settings);
    setCompareSettings(project, compare);
    const LoadedProject loaded = loadProjectFromBytes(projectArchive(project));
    EXPECT_EQ(reportSettings(loaded.project), settings);
    EXPECT_EQ(compareSettings(loaded.project), compare);
    EXPECT_TRUE(loaded.warnings.empty());
}

} // namespace
} // namespace dashpot::ui
