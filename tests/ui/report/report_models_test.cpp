#include "core/design/design.h"

#include "core/io/project/project_file.h"
#include "tests/support/random_structures.h"
#include "tests/ui/report/report_fixture.h"

namespace dashpot::ui {
namespace {

TEST_F(Report, TheFirstPageHoldsTheMatrixAndTheCostAndTheContentsFollow) {
    const Project project = concreteProject();
    print(project, "report-concrete");
    expectNothingOverlapsOrLeavesThePaper();
    const qsizetype endOfSummary = lines.indexOf(lines.filter("Page 1 of").at(0));
    const std::string summary = lines.first(endOfSummary).join(u' ').toStdString();
    for (const char* wanted : {"Checked by <C>", "Pass/fail matrix", "Story ductility", "Figure 1", "at 0.9 and 1.1"})
        EXPECT_THAT(summary, HasSubstr(wanted));
    EXPECT_EQ(lines.at(endOfSummary + 1), "Contents");

    const Assessment assessment = assess(project, project.layouts[0].dampers, cache);
    const QString demand = row("Pass/fail matrix", "L1 Story drift ratio").at(0);
    EXPECT_NEAR(demand.mid(2).toDouble() * assessment.levels[0].criteria[0].demand, 1, 0.01);
    EXPECT_EQ(demand, row("Peak responses by story", "1 1F").at(1));
    double cost = 0;
    for (const DamperPeaks& device : assessment.levels[1].devices)
        cost += 1000 + 50 * std::sqrt(device.force / 1000);
    expectPrinted(row("Main results", "Trial").back(), cost);

    const QRegularExpression entry("^(\\d+ \\D+) (\\d+)$");
    int checked = 0;
    for (qsizetype i = endOfSummary + 2; entry.match(lines.at(i)).hasMatch(); ++i, ++checked) {
        const QRegularExpressionMatch match = entry.match(lines[i]);
        const QString foot = lines.mid(lines.indexOf(match.captured(1))).filter("Page ").at(0);
        EXPECT_TRUE(foot.contains("Page " + match.captured(2) + " of")) << lines[i].toStdString();
    }
    EXPECT_GE(checked, 11);
    EXPECT_GT(lines.size() - lines.lastIndexOf(lines.filter("Page ").rbegin()[1]), 5) << "lines on the last page";
}

TEST_F(Report, TellsTheModelTheCriteriaAndTheChecksAsTheyAre) {
    print(concreteProject());
    const std::string prose = lines.join(u' ').toStdString();
    for (const char* wanted : {"proportional to the tangent stiffness, with 3%", "Takeda rule is the simplified one",
                               "An oil damper is linear", "A hysteretic damper is bilinear", "1,000 + 50 × F^0.5",
                               "each story on its backbone", "Cumulative", "Floor response spectra", "one bay 6 m wide",
                               "Unconfirmed", "Record left out", "items of the code checklist", "Backbone curves"})
        EXPECT_THAT(prose, HasSubstr(wanted));
    EXPECT_THAT(prose, Not(HasSubstr("The force of a viscous damper")));
    EXPECT_EQ(row("Backbones", "4 4F").mid(0, 4), (QStringList{"150.0", "400.0", "0.4", "1,200"}));
    EXPECT_LT(text.find("\n4 4F"), text.find("\n1 1F")) << "the roof is on top";
}

TEST_F(Report, ItsTablesAgreeOnTheMaximumBaseShear) {
    Project project = concreteProject();
    project.goal = Goal{.limit = {{0.01}}};
    setReport(project, {.layout = "Trial", .hiddenSections = {"unseen"}});
    print(project);
    const auto number = [](QString cell) { return cell.remove(u',').toDouble(); };
    const double byMotion =
        std::max(number(row("to each motion", "North").at(3)), number(row("to each motion", "East").at(3)));
    EXPECT_EQ(number(row("Peak responses by story", "1 1F").at(4)), byMotion);
    EXPECT_EQ(number(row("Main results", "Trial").at(3)), byMotion);
}

TEST_F(Report, TheMethodMatchesEachFormAndKipInchKeepsNoSiUnit) {
    const std::array wanted{"Torsion and overall bending are not modelled", "flexural-shear model",
                            "sway and rocking springs", "isolated at story 1", "rigid diaphragms"};
    std::mt19937 random(3);
    for (const test::Form form : test::allForms) {
        Project project{test::randomStructure(random, 4, form), {test::recordHazard("Noise", test::noiseMotion(1, 3))}};
        project.layouts = {{"Trial", test::randomDevices(random, project.building)}};
        project.display.units = Display::Units::KipInch;
        print(project, QStringLiteral("report-form%1").arg(static_cast<int>(form)));
        expectNothingOverlapsOrLeavesThePaper();
        const QString prose = lines.join(u' ');
        EXPECT_THAT(prose.toStdString(), HasSubstr(wanted.at(static_cast<std::size_t>(form))));
        EXPECT_EQ(prose.contains("The base is fixed"), !project.building.base);
        EXPECT_FALSE(prose.contains("could not be completed"));
        EXPECT_THAT(lines.filter(QRegularExpression("\\b(kN|mm|kg|kJ|m/s)|\\d m\\b")), testing::IsEmpty());
    }
}

TEST_F(Report, PrintsEveryReferenceProjectOfTheNewModels) {
    SKIP_WITHOUT_SHARED();
    const QDir cases(QString::fromStdString(test::sharedPath("cases/format-2").string()));
    for (const QFileInfo& file : cases.entryInfoList({"*.json"})) {
        if (file.baseName() == "expected")
            continue;
        SCOPED_TRACE(file.baseName().toStdString());
        print(loadProject(file.filePath()).project, "case-" + file.baseName());
        expectNothingOverlapsOrLeavesThePaper();
        EXPECT_THAT(text, HasSubstr("Floor response spectra"));
        EXPECT_THAT(text, Not(HasSubstr("could not be completed")));
    }
}

} // namespace
} // namespace dashpot::ui
