#include "core/design/design.h"
#include "core/design/motion_groups.h"
#include "core/io/files.h"
#include "tests/ui/report/report_fixture.h"
#include "ui/language/language.h"
#include "ui/report/detail/listed_peaks.h"
#include "ui/report/detail/report_language.h"
#include "ui/report/layout/table_flow.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_docx.h"

#include <QXmlStreamReader>

namespace dashpot::ui {
namespace {

const std::vector<std::string> slowSections{"unseen", "review", "histories"};

TEST_F(Report, TheSummaryKeepsToOnePageAndLosesNothing) {
    Project project = concreteProject();
    Goal::Level level = project.goal->levels.back();
    level.limits = {{"ductility", {{2}}}, {"acceleration", {{30}}}, {"shear", {{9e6}}}, {"residual", {{0.01}}}};
    project.goal->levels.clear();
    for (int i = 1; i <= 6; ++i) {
        level.name = fmt::format("L{}", i);
        level.scale = 0.1 * i;
        project.goal->levels.push_back(level);
    }
    project.goal->levels[1].limits["acceleration"] = {{0.01}};
    setReport(project, {.project = "A long title for a building that takes more than one line of the page",
                        .notes = std::string(40, '\n') + "The last note",
                        .paper = ReportSettings::Paper::Letter,
                        .layout = "Trial",
                        .hiddenSections = {"unseen", "review", "histories", "verification"}});
    print(project, "report-long-summary");
    expectNothingOverlapsOrLeavesThePaper();
    const qsizetype end = lines.indexOf(lines.filter("Page 1 of").at(0));
    EXPECT_EQ(lines.at(end + 1), "Contents");
    EXPECT_THAT(lines.first(end).join(u' ').toStdString(), HasSubstr("Main results and cost"));
    EXPECT_THAT(row("highest demand/capacity", "L2 Floor"), Contains("NG"));
    EXPECT_EQ(lines.first(end).filter(" NG ").size(), 1);
    EXPECT_EQ(lines.mid(end).filter(QRegularExpression("^L\\d .* (OK|NG) ")).size(), 30);
    EXPECT_THAT(lines.mid(end), Contains("The last note"));
}

TEST_F(Report, AMeanIsCalledAMeanAndTheLargestMotionStandsBesideIt) {
    Project project = concreteProject();
    project.goal = Goal{.limit = {{0.01}}, .statistic = Goal::Statistic::Mean};
    setReport(project, {.layout = "Trial", .hiddenSections = slowSections});
    print(project);
    std::array<std::vector<double>, 2> drifts;
    for (std::size_t i = 0; i < 2; ++i)
        drifts.at(i) = verify(project, project.layouts[0].dampers, {project.hazards[i]}, cache).results[0].peaks.drift;
    double mean = 0;
    for (std::size_t story = 0; story < 4; ++story)
        mean = std::max(mean, (drifts[0][story] + drifts[1][story]) / 2);
    const QStringList cells = row("Main results", "Trial");
    expectPrinted(cells.at(0), mean / 4);
    expectPrinted(cells.at(2), std::max(std::ranges::max(drifts[0]), std::ranges::max(drifts[1])) / 4);
    EXPECT_THAT(lines.filter("Main results").at(0).toStdString(), HasSubstr("the mean of 2"));
}

TEST_F(Report, TheMatrixOfAnOptimumGivesTheLargestOfTheListedPeaks) {
    // An optimum has several stories at the limit, so the smallest difference in the time step changes which governs.
    Project project = concreteProject();
    project.goal = Goal{.limit = {{0.7 * std::ranges::max(assess(project, {}, cache).response.drift) / 4}},
                        .propertyFactors = PropertyFactors{0.9, 1.1}};
    const DesignResult optimum = optimize(project, cache);
    const Verification runs = verify(project, optimum.dampers, project.hazards, cache);
    const std::size_t worst = runs.worstMotion();
    const std::vector<double>& drifts = runs.results[worst].peaks.drift;

    Assessment assessment = optimum.assessment;
    ASSERT_TRUE(detail::adoptListedPeaks(assessment, runs));
    const CriterionCheck& criterion = *assessment.governingCriterion();
    EXPECT_NEAR(criterion.demand, std::ranges::max(drifts) / 4, 1e-12);
    EXPECT_EQ(criterion.story, std::ranges::max_element(drifts) - drifts.begin());
    EXPECT_DOUBLE_EQ(std::ranges::max(assessment.utilisation), criterion.ratio);

    Verification coarse = runs;
    coarse.results[worst].peaks.drift[criterion.story] *= 1.01;
    assessment = optimum.assessment;
    EXPECT_FALSE(detail::adoptListedPeaks(assessment, coarse)) << "listed peaks must not reverse a result";
    EXPECT_EQ(assessment.governingCriterion()->demand, optimum.assessment.governingCriterion()->demand);
}

TEST_F(Report, ASavedOptimumOfAnyTypeIsReportedOnceUnderItsName) {
    Project project = concreteProject();
    project.goal = Goal{.limit = {{0.01}}};
    setReport(project, {.hiddenSections = slowSections});
    DesignResult optimum{.dampers = project.layouts[0].dampers};
    optimum.dampers[1].yieldForce *= 1 + 1e-5;
    optimum.dampers[1].stiffness *= 1 + 1e-5;
    EXPECT_EQ(analyseForReport(project, cache, &optimum, {}).comparison.layouts.size(), 1);
    optimum.dampers[1].yieldForce *= 1.01;
    EXPECT_EQ(analyseForReport(project, cache, &optimum, {}).comparison.layouts.size(), 2);
}

TEST_F(Report, ATargetSpectrumIsNotAnEarthquakeThatWasLeftOut) {
    Project project = test::comparedProject(3, 1);
    project.hazards.push_back(test::recordHazard("Noise", test::noiseMotion(1, 5)));
    std::get<RecordHazard>(project.hazards[1].source).match = SpectrumMatch{"Level 2", 0.1, 0.7};
    project.goal = Goal{.hazards = {"Noise"}, .limit = {{0.01}}};
    setReport(project, {.layout = "Equal", .hiddenSections = slowSections});
    print(project);
    EXPECT_THAT(text, Not(HasSubstr("do not cover")));
    const QStringList fit = row("Fit of the records", "Level 2");
    ASSERT_EQ(fit.size(), 4);
    const auto saAt = [&](const Hazard& hazard) {
        return cache.prepare(project, hazard)->spectrum(std::array{fit[2].toDouble()}).sa[0];
    };
    EXPECT_NEAR(fit[1].toDouble(), 100 * saAt(project.hazards[1]) / saAt(project.hazards[0]), 1);
}

TEST_F(Report, QuantitiesInSentencesAreInTheDisplayUnitsButNamesStayAsTyped) {
    Project project = concreteProject();
    std::get<RecordHazard>(project.hazards[0].source).pgv = 0.254;
    std::get<RecordHazard>(project.hazards[1].source).pga = 0.5 * 9.80665;
    project.layouts.push_back({"For 0.5 m/s", {{0, 1e6}}});
    project.display.units = Display::Units::KipInch;
    setReport(project, {.layout = "Trial", .hiddenSections = slowSections});
    print(project, "report-kip");
    const QString prose = lines.join(u' ');
    for (const char* wanted : {"PGV of 10 in/s", "PGA of 0.5 g", "For 0.5 m/s"})
        EXPECT_TRUE(prose.contains(wanted)) << wanted;
    EXPECT_FALSE(QString(prose).remove("For 0.5 m/s").contains(QRegularExpression("\\b(kN|mm|c?m/s)|\\d m\\b")));
}

TEST_F(Report, ASplitTableKeepsItsVerdictAndRatioFirstAndNoPageHoldsAFewRows) {
    for (std::size_t count = 30; count < 130; count += 7) {
        Table table;
        table.addIndex("Story", count);
        for (int column = 0; column < 12; ++column)
            table.addNumbers({"Acceleration"}, std::vector(count, 1.0));
        table.addNumbers({"D/C"}, std::vector(count, 0.5));
        table.addColumn({"Result"}, std::vector(count, Cell("OK", Cell::Tone::Good)));
        ReportPages report = blankReport({});
        PageFlow flow(report);
        const auto parts = tableParts(flow, table);
        ASSERT_EQ(parts.size(), 2);
        EXPECT_EQ(parts[0][1].index, 13);
        EXPECT_EQ(parts[0][2].index, 14);
        flowTable(flow, table, "Table 1", "Peaks");
        for (const std::vector<PageItem>& page : report.pages) {
            const auto results = std::ranges::count_if(page, [](const PageItem& item) {
                const auto* words = std::get_if<TextItem>(&item.content);
                return words != nullptr && words->text == "OK";
            });
            EXPECT_TRUE(results == 0 || results >= 5) << count << " rows";
        }
    }
}

TEST_F(Report, AHeadingStaysWithItsFigureAndTheLastPageIsNotOneLine) {
    const Figure figure{"Drift", Axis::linear("x"), Axis::linear("y"), {{"", {{0, 0}, {1, 1}}}}};
    for (int filler = 0; filler < 45; ++filler) {
        const Blocks prose(static_cast<std::size_t>(filler), ParagraphBlock{"Text."});
        const ReportPages report = layOutReport({{"Before", prose},
                                                 {"Results", {ParagraphBlock{"One line."}, FiguresBlock{{figure}}}},
                                                 {"Warnings", {ParagraphBlock{"None."}}}},
                                                {});
        const auto hasFigure = [](const std::vector<PageItem>& page) {
            return std::ranges::any_of(
                page, [](const PageItem& item) { return std::holds_alternative<FigureItem>(item.content); });
        };
        EXPECT_TRUE(hasFigure(report.pages[report.chapterPages.at(1)])) << filler;
        EXPECT_TRUE(hasFigure(report.pages.back())) << filler;
    }
}

TEST_F(Report, AJapaneseReportHasNoEnglishAndItsKanjiCanBeSearchedFor) {
    ASSERT_TRUE(useLanguage("en"));
    Project project = test::comparedProject(3, 0);
    project.hazards[0].name = "Notification waves (Level 1)";
    project.layouts = {{"案", {{0, 1e6}}}};
    project.goal = Goal{
        .levels = {{"Level 1", {project.hazards[0].name}, Goal::Statistic::Max, Goal::Quantity::DriftRatio, {{0.01}}}},
        .preset = "japan"};
    setReport(project, {.layout = "案", .hiddenSections = {"unseen"}, .language = "ja"});
    print(project, "report-japanese");
    const QString raw = test::programOutput("pdftotext", {"-enc", "UTF-8", path, "-"});
    for (const char* wanted : {"目次", "日付", "層間変形角", "入力", "レベル1"})
        EXPECT_TRUE(raw.contains(wanted)) << wanted;
    EXPECT_FALSE(raw.contains(QRegularExpression("[\\x{2e80}-\\x{2fdf}]")));
    EXPECT_FALSE(raw.contains(QRegularExpression("Level|Notification|Japan")));
}

TEST_F(Report, JapaneseSentencesAreJoinedWithTheirOwnPunctuation) {
    ASSERT_TRUE(useLanguage("en"));
    const QString typed = "比較（レベル2, 第3層）. 「案1, 案2。 A」は 1,000 kN, 0.5 s である。 以上。";
    std::vector<Chapter> chapters{{"", {ParagraphBlock{typed}}}};
    detail::punctuate(chapters);
    EXPECT_EQ(std::get<ParagraphBlock>(chapters[0].blocks[0]).text, typed);
    const LanguageScope japanese("ja");
    detail::punctuate(chapters);
    EXPECT_EQ(std::get<ParagraphBlock>(chapters[0].blocks[0]).text,
              "比較（レベル2、第3層）。「案1, 案2。 A」は 1,000 kN, 0.5 s である。以上。");
}

/// What the XML parts of a Word file hold.
struct WordContent {
    std::map<QString, qsizetype> counts; ///< Of each element, paragraph style, field mark and kind of picture.
    QStringList words;
    QStringList targets;    ///< Of the relationships, as names in the archive.
    QStringList references; ///< To relationships, bookmarks and styles.
    QStringList ids;        ///< Of those.

    void read(const ZipEntry& entry) {
        QXmlStreamReader xml(QByteArray::fromStdString(entry.bytes));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::Characters)
                words << xml.text().toString();
            if (!xml.isStartElement())
                continue;
            const QString element = xml.name().toString();
            ++counts[element];
            for (const QXmlStreamAttribute& attribute : xml.attributes()) {
                const QString name = attribute.qualifiedName().toString();
                const QString value = attribute.value().toString();
                if (element == "pStyle" || element == "fldChar")
                    ++counts[value];
                if (name.startsWith("r:") || name == "w:anchor" || element == "pStyle" || element == "tblStyle")
                    references << value;
                else if (name == "Id" || name == "w:styleId" || (element == "bookmarkStart" && name == "w:name"))
                    ids << value;
                else if (name == "Target")
                    targets << (entry.name.starts_with("word/") ? "word/" : "") + value;
            }
        }
        EXPECT_FALSE(xml.hasError()) << entry.name << ": " << xml.errorString().toStdString();
    }
};

TEST_F(Report, AWordDocumentHoldsTheSameContentsTablesAndFigures) {
    Project project = concreteProject();
    setReport(project,
              {.project = "%1 \"%2\"", .engineer = "A & <B>\x01", .layout = "Trial", .hiddenSections = slowSections});
    print(project);
    const QString file = QFileInfo(path).dir().filePath("report.docx");
    const std::vector<Chapter> chapters = buildChapters(project, cache);
    ReportDocx(chapters, reportSettings(project)).save(file);

    WordContent content;
    QStringList names;
    for (const ZipEntry& entry : readZip(readFile(file))) {
        names << QString::fromStdString(entry.name);
        if (entry.name.ends_with(".png"))
            content.counts["png"] += QImage::fromData(QByteArray::fromStdString(entry.bytes)).isNull() ? 0 : 1;
        else
            content.read(entry);
    }
    EXPECT_THAT(content.targets, testing::Each(testing::AnyOfArray(names)));
    EXPECT_THAT(content.references, testing::Each(testing::AnyOfArray(content.ids)));
    std::map<QString, qsizetype>& counts = content.counts;
    const qsizetype tables = lines.filter(QRegularExpression("^Table \\d+ (?!\\(continued\\))")).size();
    EXPECT_EQ(counts["tblHeader"], tables);
    EXPECT_EQ(counts["tbl"], tables + 1) << "and the signatures";
    for (const char* kind : {"png", "svg", "svgBlip", "Caption"})
        EXPECT_EQ(counts[kind], lines.filter(QRegularExpression("^Figure \\d+ ")).size()) << kind;
    EXPECT_EQ(counts["TOC1"], std::ssize(chapters));
    EXPECT_EQ(counts["bookmarkStart"], std::ssize(chapters));
    EXPECT_EQ(counts["begin"], counts["end"]);
    EXPECT_EQ(counts["text"], 0) << "the figures must not depend on the reader's fonts";
    for (const char* wanted : {"A & <B> ", "%1 \"%2\"", " PAGE ", " TOC \\o \"1-1\" \\h \\z "})
        EXPECT_THAT(content.words, Contains(wanted));
    EXPECT_THAT(content.words, Contains(row("Main results", "Trial").back()));
    const QStringList entry = content.words.mid(content.words.indexOf("Warnings"), 3);
    EXPECT_THAT(lines, Contains(QString("%1 Warnings %2").arg(chapters.size()).arg(entry.last())));
}

} // namespace
} // namespace dashpot::ui
