#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/records/record_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/zip.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

ImportedFile fileHolding(const std::string& name, const std::string& text, Parameters options) {
    return {name, std::make_shared<const std::string>(text), std::move(options)};
}

std::vector<Hazard> hazardsWithEveryField() {
    std::string samples;
    for (const double value : noiseMotion(1, 2).acceleration)
        samples += std::to_string(value) + "\n";
    RecordHazard record = loadRecord(fileHolding("波 a:b?.txt", samples, {{"unit", "gal"}, {"dt", 0.01}}));
    record.processing = {0.1, 1.9, 2, 0.2, 20};
    std::vector<Hazard> hazards{jraHazard()};
    hazards[0].synthesis = {3, 18'446'744'073'709'551'557U, 12.5};
    hazards.push_back({"Typed", SpectrumHazard{{}, {{0, 1.0 / 3}, {0.5, 8}, {4, 0.7}}}, 0.1 + 0.2, {}, "ec8"});
    hazards.push_back(
        {"Site", loadSpectrum(fileHolding("site.csv", "Period (s),Sa (g)\n0.1,0.5\n1,0.8\n3,0.2\n", {}))});
    hazards.push_back({"Pulse", DoubleImpulseHazard{0.7}});
    for (const char* name : {"By PGA", "By PGV", "Matched"})
        hazards.push_back({name, record});
    std::get<RecordHazard>(hazards[4].source).pga = 3.3;
    std::get<RecordHazard>(hazards[5].source).pgv = 0.5;
    std::get<RecordHazard>(hazards[6].source).match = {"Typed", 0.2, 1.5};
    return hazards;
}

Project projectWithEveryField() {
    Project project{uniformBuilding(3), hazardsWithEveryField()};
    project.building.stories[0] = {1e5 / 3, 2e8 / 7, 4.1, 1e6 / 9, 0.05, 0.3, HystereticDamper{1e8, 2e5, 0.1, 3e5}};
    project.building.damping = {InherentDamping::Type::Rayleigh, 0.031, {1, 2}};
    project.building.pDelta = true;
    project.layouts = {{"<b>\"案\" 1\n=1+1", {{2, 1e6 / 3, 0.3, 1e9, {}, 0, 0}, {0, 2e6, 1, {}, 5e5, 0.02, 0}}},
                       {"Bought", {}, {{1, "VD-1", 4, 12.5}}}};
    Goal& goal = project.goal.emplace(Goal{Goal::Method::Records, {"Typed", "By PGA"}, "Bought"});
    goal.cMax = {{0, std::numeric_limits<double>::infinity(), 2e7}};
    goal.ratioMax = {{0.4}};
    goal.lockedStories = {2, 0};
    goal.quantity = Goal::Quantity::Displacement;
    goal.limitFraction = 0.6;
    goal.statistic = Goal::Statistic::Mean;
    goal.exponent = 0.4;
    goal.braceStiffness = {{1e9, 2e9, 3e9}};
    goal.accelerationLimit = {{6}};
    goal.forceLimit = {{1e6}};
    goal.shearLimit = {{9e6}};
    goal.velocity = 0.5;
    goal.increment = 1e4;
    goal.steps = 50;
    goal.budget = 7e6;
    goal.mode = 1;
    project.display = {Display::Units::KipInch, true, true, "verify"};
    return project;
}

/// Bytes and motions are compared by address, so those of equal content are swapped for the wanted ones first.
void expectSameProject(Project actual, const Project& wanted) {
    ASSERT_EQ(actual.hazards.size(), wanted.hazards.size());
    const auto share = [](auto& pointer, const auto& other) { pointer = *pointer == *other ? other : pointer; };
    for (std::size_t i = 0; i < actual.hazards.size(); ++i) {
        if (auto* record = std::get_if<RecordHazard>(&actual.hazards[i].source)) {
            share(record->motion, std::get<RecordHazard>(wanted.hazards[i].source).motion);
            share(record->file.bytes, std::get<RecordHazard>(wanted.hazards[i].source).file.bytes);
        } else if (auto* spectrum = std::get_if<SpectrumHazard>(&actual.hazards[i].source);
                   spectrum && spectrum->file) {
            share(spectrum->file->bytes, std::get<SpectrumHazard>(wanted.hazards[i].source).file->bytes);
        }
        EXPECT_TRUE(actual.hazards[i] == wanted.hazards[i]) << wanted.hazards[i].name;
    }
    EXPECT_TRUE(actual.building == wanted.building);
    EXPECT_TRUE(actual.layouts == wanted.layouts);
    EXPECT_TRUE(actual.goal == wanted.goal);
    EXPECT_TRUE(actual.display == wanted.display);
}

const std::string oneStoryJson = R"({"mass": 1e5, "stiffness": 1e8, "height": 4})";

std::string projectText(const std::string& stories, const std::string& rest = {}) {
    return R"({"format": "dashpot", "version": 1, "building": {"stories": [)" + stories +
           "],\n\"damping\": {\"type\": \"modal\", \"ratio\": 0.02}}" + (rest.empty() ? "" : ",\n") + rest + "}";
}

std::string refusalOf(const std::string& bytes) {
    try {
        std::ignore = loadProjectFromBytes(bytes);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

TEST(ProjectFile, EveryFieldRoundTripsInBothFormsAndAfterMoving) {
    const Project project = projectWithEveryField();
    for (const QString name : {"計画 1.dashpot", "計画 1.json"}) {
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("here");
        saveProject(project, folder.filePath("here/" + name));
        ASSERT_TRUE(QDir(folder.path()).rename("here", "there"));
        const LoadedProject loaded = loadProject(folder.filePath("there/" + name));
        expectSameProject(loaded.project, project);
        EXPECT_THAT(loaded.warnings, testing::Not(testing::Contains(HasSubstr("unknown key"))));
        EXPECT_EQ(projectArchive(loaded.project), projectArchive(project));
    }
}

TEST(ProjectFile, ARecordUsedThriceIsStoredAndReadOnce) {
    const std::string archive = projectArchive(projectWithEveryField());
    EXPECT_EQ(readZip(archive).size(), 3U);
    const Project project = loadProjectFromBytes(archive).project;
    EXPECT_EQ(std::get<RecordHazard>(project.hazards[4].source).motion,
              std::get<RecordHazard>(project.hazards[6].source).motion);
}

TEST(ProjectFile, TheKindIsToldByContent) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("a.json"), projectArchive({uniformBuilding(2)}));
    writeFile(folder.filePath("b.dashpot"), "\xEF\xBB\xBF" + projectText(oneStoryJson));
    EXPECT_EQ(loadProject(folder.filePath("a.json")).project.building.stories.size(), 2U);
    EXPECT_EQ(loadProject(folder.filePath("b.dashpot")).project.building.stories.size(), 1U);
}

TEST(ProjectFile, AProjectThatCannotBeSavedLeavesTheOldFile) {
    const QTemporaryDir folder;
    for (const QString& path : {folder.filePath("a.dashpot"), folder.filePath("a.json")}) {
        Project project = projectWithEveryField();
        saveProject(project, path);
        project.goal->budget = std::nan("");
        EXPECT_THAT([&] { saveProject(project, path); }, ThrowsMessage<InputError>(HasSubstr("budget")));
        expectSameProject(loadProject(path).project, projectWithEveryField());
    }
}

TEST(ProjectFile, ErrorsNameThePlaceAndTheCause) {
    const auto second = [](const std::string& story) { return refusalOf(projectText(oneStoryJson + "," + story)); };
    const auto with = [](const std::string& rest) { return refusalOf(projectText(oneStoryJson, rest)); };
    EXPECT_THAT(second(R"({"mass": -1, "stiffness": 1, "height": 1})"), HasSubstr("story 2: mass must be greater"));
    EXPECT_THAT(second(R"({"mass": "1 t", "stiffness": 1, "height": 1})"), HasSubstr("story 2: mass must be a number"));
    EXPECT_THAT(second(R"({"mas": 1, "stiffness": 1, "height": 1})"), HasSubstr("story 2: mass is missing"));
    EXPECT_THAT(second(R"({"mass": 1, "mass": 2})"), HasSubstr("stories 2: the key \"mass\" is given twice"));
    EXPECT_THAT(second(R"({"mass": NaN})"), AllOf(HasSubstr("line 1"), HasSubstr("stories 2, mass")));
    EXPECT_THAT(second(R"({"mass": 1e999})"), HasSubstr("overflow"));
    EXPECT_THAT(with(R"("goal": {"method": "best"})"), HasSubstr("goal: method must be one of \"spectrum\""));
    EXPECT_THAT(with(R"("goal": {"method": "records", "limit": [1, 2]})"), HasSubstr("limit lists 2 values"));
    EXPECT_THAT(with(R"("layouts": [{"name": "A", "dampers": [{"story": 0, "c": 1}]}])"),
                HasSubstr("layout \"A\", damper 1: story must be a whole number, counting from 1"));
    EXPECT_THAT(with(R"("hazards": [{"name": "H", "type": "code", "code": "jra", "level": "3", "ground": "I"}])"),
                AllOf(HasSubstr("hazard \"H\""), HasSubstr("level")));
    EXPECT_THAT(with(R"("hazards": [{"name": "H", "type": "spectrum", "unit": "furlong", "points": []}])"),
                AllOf(HasSubstr("hazard \"H\""), HasSubstr("furlong")));
    EXPECT_THAT(with(R"("hazards": [{"name": "H", "type": "record", "file": "a.txt"}])"), HasSubstr("a.txt"));
    EXPECT_THAT(with(R"("goal": })"), HasSubstr("line 3"));
    EXPECT_THAT(with("\"display\": {\"page\": \"\x92n\x90k\"}"), HasSubstr("not in UTF-8"));
    EXPECT_THAT(with(R"("display": {"weight": true, })"), HasSubstr("remove the comma"));
    EXPECT_THAT(with("// a note"), HasSubstr("comments are not allowed"));
    EXPECT_THAT(refusalOf(" \n"), HasSubstr("empty"));
    EXPECT_THAT(refusalOf("[1]"), HasSubstr("not a Dashpot project"));
    EXPECT_THAT(refusalOf(R"({"format": "dashpot", "version": 3})"), HasSubstr("newer"));
    EXPECT_THAT(refusalOf(R"({"format": "dashpot", "version": 1})"), HasSubstr("building is missing"));
    EXPECT_THAT(refusalOf(R"({"format": "dashpot", "version": 1, "frame": null})"), HasSubstr("no stories"));
}

TEST(ProjectFile, ArchiveErrorsNameTheEntry) {
    std::vector<ZipEntry> entries = readZip(projectArchive(projectWithEveryField()));
    entries.pop_back();
    EXPECT_THAT(refusalOf(writeZip(entries)), AllOf(HasSubstr("By PGA"), HasSubstr("does not contain it")));
    std::string damaged = projectArchive({uniformBuilding(2)});
    damaged[70] ^= 1;
    EXPECT_THAT(refusalOf(damaged), HasSubstr("entry \"project.json\": it is damaged"));
    EXPECT_THAT(refusalOf(writeZip({{"other.txt", "1"}})), HasSubstr("no project.json"));
}

TEST(ProjectFile, LimitsAreNamed) {
    const auto repeated = [](const std::string& item, int count) {
        std::string list = item;
        while (--count > 0)
            list += "," + item;
        return list;
    };
    EXPECT_EQ(refusalOf(projectText(repeated(oneStoryJson, 500))), "accepted");
    EXPECT_THAT(refusalOf(projectText(repeated(oneStoryJson, 501))), HasSubstr("limit of 500"));
    EXPECT_THAT(refusalOf(projectText(oneStoryJson, "\"hazards\": [" + repeated("{}", 1001) + "]")),
                HasSubstr("limit of 1000"));
    EXPECT_THAT(refusalOf(projectText(oneStoryJson, "\"layouts\": [" + repeated("{}", 201) + "]")),
                HasSubstr("limit of 200"));
    EXPECT_THAT(refusalOf(std::string(100'000, '[')), HasSubstr("limit of 64"));
}

TEST(ProjectFile, UnknownKeysAreNamedInWarnings) {
    const LoadedProject loaded = loadProjectFromBytes(
        projectText(R"({"mass": 1e5, "stiffness": 1e8, "height": 4, "yeild_force": 1})",
                    R"("gaol": {"a": 1}, "hazards": [{"name": "H", "type": "code", "code": "jra", "level": "1",
                       "ground": "I", "sds": 1}])"));
    EXPECT_THAT(loaded.warnings,
                ElementsAre(HasSubstr("\"gaol\""), HasSubstr("story 1: the unknown key \"yeild_force\""),
                            HasSubstr("hazard \"H\": the unknown key \"sds\"")));
}

TEST(ProjectFile, LikelySlipsOfUnitAreWarnedOf) {
    const std::string text =
        projectText(oneStoryJson + R"(, {"mass": 500, "stiffness": 150, "height": 4000, "slip_share": 0.5})",
                    R"("goal": {"method": "records", "quantity": "drift_ratio", "limit": 1})");
    EXPECT_THAT(loadProjectFromBytes(text).warnings,
                ElementsAre(HasSubstr("story 2 is over 100 m"), HasSubstr("stiffness in N/m"),
                            HasSubstr("story 2 has no yield_force"), HasSubstr("is written 0.01")));
}

TEST(ProjectFile, TypedPointsTakeTheirUnit) {
    const Project project =
        loadProjectFromBytes(projectText(oneStoryJson, R"("hazards": [{"name": "H", "type": "spectrum", "unit": "gal",
                                                          "points": [[0.1, 800], [2, 200]]}])"))
            .project;
    EXPECT_THAT(std::get<SpectrumHazard>(project.hazards[0].source).points,
                ElementsAre(SpectrumPoint{0.1, 8}, SpectrumPoint{2, 2}));
}

TEST(ProjectFile, TheReferenceCasesOpenWithoutUnknownKeys) {
    SKIP_WITHOUT_SHARED();
    const QDir cases(QString::fromStdString(sharedPath("cases").string()));
    const QStringList names = cases.entryList({"*story*.json"});
    EXPECT_GE(names.size(), 11);
    for (const QString& name : names) {
        const LoadedProject loaded = loadProject(cases.filePath(name));
        EXPECT_THAT(loaded.warnings, testing::Not(testing::Contains(HasSubstr("key"))));
        expectSameProject(loadProjectFromBytes(projectArchive(loaded.project)).project, loaded.project);
    }
}

} // namespace
} // namespace dashpot::test
