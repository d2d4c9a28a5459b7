#include "core/io/stories/story_import.h"
#include "core/io/zip.h"
#include "core/model/constants.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <functional>
#include <numbers>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

ImportedStories storiesOfText(const std::string& bytes, const std::function<void(StoryMapping&)>& answer = {}) {
    const CellTable table = readCellTable("table", bytes);
    StoryMapping mapping = guessStoryMapping(table);
    if (answer)
        answer(mapping);
    return importStories("table", table, mapping);
}

std::string storyRefusal(const std::string& bytes) {
    return whyRefused([&] { storiesOfText(bytes); });
}

void expectSampleStories(const std::vector<Story>& stories) {
    std::vector<double> flat;
    for (const Story& story : stories)
        flat.insert(flat.end(), {story.mass, story.stiffness, story.height, story.yieldForce.value_or(0)});
    expectClose(flat, {5e5, 9e8, 4.5, 6e6, 4.5e5, 8e8, 3.5, 5e6, 4e5, 6e8, 3.6, 3e6}, 1e-7);
}

TEST(StoryImport, TablesInEitherOrderAndLanguageGiveTheSameBuilding) {
    for (const std::string name : {"english.csv", "japanese.csv", "elevations.txt"}) {
        SCOPED_TRACE(name);
        const ImportedStories imported = storiesOfText(sampleBytes("stories/" + name));
        expectSampleStories(imported.stories);
        EXPECT_THAT(imported.warnings, testing::SizeIs(name == "english.csv" ? 0 : 1)); // The sum, or the base.
    }
    const std::string english = sampleBytes("stories/english.csv");
    expectSampleStories(storiesOfText(withAllReplaced(english, ",", "   ")).stories);
    expectSampleStories(
        storiesOfText("階,質量(t),剛性(kN/mm),階高(m),Qy(kN)\nR階,400,600,3.6,3000\n3階,450,800,3.5,5000\n"
                      "2階,500,900,4.5,6000\n1階,700,,,\n")
            .stories);
    expectSampleStories(storiesOfText(withAllReplaced(withAllReplaced(english, ",", ";"), ".", ",")).stories);
}

TEST(StoryImport, AWorkbookGivesTheSavedResultsOfItsFirstVisibleSheet) {
    std::string rows = R"(<row r="2">)";
    for (int column = 0; column < 4; ++column)
        rows += fmt::format(R"(<c r="{}2" t="s"><v>{}</v></c>)", static_cast<char>('B' + column), column);
    rows +=
        R"(</row><row r="4"><c r="B4"><v>1</v></c><c><f>2*250</f><v>500</v></c><c><v>9E2</v></c><c><v>4.5</v></c></row>)";
    const std::string workbook =
        writeZip({{"xl/workbook.xml",
                   R"(<w xmlns:r="r"><sheet name="Old" state="hidden" r:id="b"/><sheet name="A" r:id="a"/></w>)"},
                  {"xl/_rels/workbook.xml.rels",
                   R"(<r><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="b.xml"/></r>)"},
                  {"xl/sharedStrings.xml",
                   "<s><si><t>階</t><rPh><t>カイ</t></rPh></si><si><r><t>Mass </t></r><r><t>[t]</t></r></si>"
                   "<si><t>k (kN/mm)</t></si><si><t>h (m)</t></si></s>"},
                  {"xl/b.xml", "<s><row><c><v>1</v></c></row></s>"},
                  {"xl/a.xml", "<s>" + rows + "</s>"}});
    EXPECT_THAT(storiesOfText(workbook).stories, testing::ElementsAre(Story{5e5, 9e8, 4.5}));
    EXPECT_THAT(storyRefusal(workbook.substr(0, workbook.size() / 2)), HasSubstr("damaged"));
}

TEST(StoryImport, HeadingsGiveTheirUnitsAndNeverAGuess) {
    using enum StoryColumn;
    const auto factor = [](const char* heading, StoryColumn holds) {
        const ColumnUse use = useOfHeading(heading);
        EXPECT_EQ(use.holds, holds) << heading;
        return columnFactor(use).value_or(0);
    };
    EXPECT_DOUBLE_EQ(factor("Weight (t)", Weight), 9806.65);
    EXPECT_DOUBLE_EQ(factor("Mass (kN)", Weight), 1000);
    EXPECT_DOUBLE_EQ(factor("質量（ｋＮ・s²/㎝）", Mass), 1e5);
    EXPECT_DOUBLE_EQ(factor("K [tf/cm]", Stiffness), 980665);
    EXPECT_NEAR(factor("Stiffness X, kips/in", Stiffness), 175126.835, 1e-3);
    EXPECT_DOUBLE_EQ(factor("stiffness_kN_per_mm", Stiffness), 1e6);
    EXPECT_DOUBLE_EQ(factor("Story height in ft", Height), 0.3048);
    EXPECT_DOUBLE_EQ(factor("层高(mm)", Height), 0.001);
    EXPECT_DOUBLE_EQ(factor("Post-yield stiffness ratio (%)", PostYieldRatio), 0.01);
    for (const char* unknown : {"Mass", "Mass (ton)", "Mass (×10³ kg)", "Mass x1000 (kg)"})
        EXPECT_EQ(factor(unknown, Mass), 0);
    for (const char* other : {"Damper stiffness (kN/mm)", "Cumulative weight (kN)", "剛性率", "Yield drift (mm)"})
        EXPECT_EQ(factor(other, Ignored), 0);
}

TEST(StoryImport, AsksForWhatTheTableDoesNotSay) {
    const std::string bare = "m (t),k (kN/mm)\n400,600\n500,900\n";
    EXPECT_THAT(storyRefusal("Story,Mass,k (kN/mm),h (m)\n1,500,900,4\n"), HasSubstr("unit of column 2"));
    EXPECT_THAT(storyRefusal("500,900,4\n400,600,4\n"), HasSubstr("Give \"columns\""));
    EXPECT_THAT(storyRefusal(bare), HasSubstr("Give \"height\""));
    EXPECT_THAT(whyRefused([&] { storiesOfText(bare, [](StoryMapping& mapping) { mapping.height = 4; }); }),
                HasSubstr("Give \"order\""));
    const ImportedStories answered = storiesOfText(bare, [](StoryMapping& mapping) {
        mapping.height = 4;
        mapping.order = StoryOrder::TopDown;
    });
    EXPECT_THAT(answered.stories, testing::ElementsAre(Story{5e5, 9e8, 4}, Story{4e5, 6e8, 4}));
}

TEST(StoryImport, FaultsNameTheirCellAndDoubtsAreSaid) {
    const std::string english = sampleBytes("stories/english.csv");
    EXPECT_THAT(storyRefusal(withAllReplaced(english, "450", "-450")), HasSubstr("table, line 3, column 2"));
    EXPECT_THAT(storyRefusal(withAllReplaced(english, "800", "8OO")),
                HasSubstr("line 3, column 3: \"8OO\" is not a number"));
    EXPECT_THAT(storyRefusal(withAllReplaced(english, ",400,", ",,")),
                HasSubstr("line 4, column 2: the cell is empty"));
    EXPECT_THAT(storyRefusal(withAllReplaced(english, "1,500,900,4.5,6000", "1F,#REF!,#REF!,#REF!,#REF!")),
                HasSubstr("line 2"));
    EXPECT_THAT(storiesOfText(withAllReplaced(english, "kN/mm", "kN/m")).warnings, Contains(HasSubstr("first period")));
    EXPECT_THAT(storiesOfText(withAllReplaced(english, "\n3,", "\n5,")).warnings,
                Contains(HasSubstr("story 5 follows story 2")));
    std::string tall = "Story,m (t),k (kN/mm),h (m)\n";
    for (std::size_t story = 1; story <= limits::stories + 1; ++story)
        tall += std::to_string(story) + ",500,900,4\n";
    EXPECT_THAT(storyRefusal(tall), HasSubstr("limit of 500"));
}

TEST(StoryImport, TheEstimatedPeriodIsCloseToTheClosedForm) {
    const double exact = std::numbers::pi / std::sin(std::numbers::pi / 14) / std::sqrt(9e8 / 5e5);
    EXPECT_NEAR(storiesOfText("Story,m (t),k (kN/mm),h (m)\n1,500,900,4\n2,500,900,4\nRF,500,900,4\n").period, exact,
                0.01 * exact);
}

TEST(StoryImport, LayoutsAndTheGoalFollowANewNumberOfStories) {
    Project project{uniformBuilding(5), {jraHazard()}, {{"Trial", {{0, 1e6}, {4, 2e6}}}}, Goal{}};
    Goal goal;
    goal.limit.values = {0.01, 0.02, 0.03, 0.04, 0.05};
    project.goal = goal;
    for (const std::size_t count : {3U, 7U}) {
        replaceStories(project, uniformBuilding(count, 2e5).stories);
        validate(project);
        EXPECT_EQ(project.building.stories, uniformBuilding(count, 2e5).stories);
        EXPECT_EQ(project.layouts[0].dampers.size(), 1U);
    }
}

} // namespace
} // namespace dashpot::test
