#include "core/analysis/linear/frequency_response.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_guard.h"
#include "core/io/workbook_writer.h"
#include "core/io/zip.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <QProcess>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <clocale>
#include <csignal>

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace dashpot::test {
namespace {

using testing::HasSubstr;

TEST(SafeOutput, AProjectIsKnownByItsContentAndNoBackupReplacesAnother) {
    const QTemporaryDir folder;
    for (const char* name : {"a.dashpot", "a.json"}) {
        saveProject({uniformBuilding(2)}, folder.filePath(name));
        QFile::rename(folder.filePath(name), folder.filePath(name) + ".pdf");
        EXPECT_THAT(whyRefused([&] { requireNoProjectAt(folder.filePath(name) + ".pdf"); }),
                    HasSubstr("would be lost"));
    }
    const QString path = folder.filePath("b");
    EXPECT_FALSE(keepBackup(path));
    for (const auto& [content, backup] : {std::pair("one", "b.bak"), {"two", "b.2.bak"}, {"one", "b.bak"}}) {
        writeFile(path, content);
        EXPECT_FALSE(isProjectFile(path));
        EXPECT_TRUE(keepBackup(path) == folder.filePath(backup));
        EXPECT_EQ(readFile(folder.filePath(backup)), content);
    }
}

TEST(SafeOutput, AZeroFilledProjectIsNamedAsSuch) {
    const QTemporaryDir folder;
    for (const char* name : {"a.dashpot", "a.json"}) {
        const QString path = folder.filePath(name);
        saveProject({uniformBuilding(5)}, path);
        const std::string whole = readFile(path);
        for (const std::size_t kept : {std::size_t{0}, whole.size() / 2}) {
            writeFile(path, whole.substr(0, kept).append(whole.size() - kept, '\0'));
            EXPECT_THAT(whyRefused([&] { std::ignore = loadProject(path); }), HasSubstr("zero bytes")) << name << kept;
        }
    }
    EXPECT_THAT(whyRefused([&] { makeFolder(folder.filePath("a.json/b")); }), HasSubstr("cannot be created ("));
}

TEST(SizeLimits, TheFrequencyMethodStatesItsLimit) {
    Building building = uniformBuilding(150);
    building.damping.type = InherentDamping::Type::Modal;
    const GroundMotion motion{0.01, std::vector(40'000, 1.0)};
    EXPECT_THAT(whyRefused([&] { std::ignore = frequencyResponse(building, {}, motion); }),
                HasSubstr("limit is 29630"));
}

#ifdef __linux__
TEST(SafeOutput, AWorkbookHasDecimalPointsUnderADecimalCommaLocale) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("source"),
              "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
    QProcess compiler;
    compiler.start("localedef", {"-c", "-i", folder.filePath("source"), folder.filePath("comma")});
    compiler.waitForFinished();
    qputenv("LOCPATH", QFile::encodeName(folder.path()));
    const QScopeGuard restore([] {
        std::setlocale(LC_NUMERIC, "C");
        qunsetenv("LOCPATH");
    });
    if (std::setlocale(LC_NUMERIC, "comma") == nullptr)
        GTEST_SKIP() << "no locale could be compiled";
    ASSERT_STREQ(std::localeconv()->decimal_point, ",");
    EXPECT_THAT(readZip(workbookBytes({{"", {{"a"}, {0.00666}}}})),
                testing::Contains(testing::Field(&ZipEntry::bytes, HasSubstr("<v>0.00666</v>"))));
    EXPECT_STREQ(std::localeconv()->decimal_point, ",");
}

TEST(SafeOutput, AWorkbookCutShortByAFullDiskIsRefused) {
    const std::vector<WorkbookSheet> sheets{{"", std::vector<std::vector<WorkbookCell>>(2000, {1.5})}};
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{40'000, usual.rlim_max}; // Room for the packed workbook, but not for its sheet.
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const std::string refusal = whyRefused([&] { std::ignore = workbookBytes(sheets); });
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(refusal, HasSubstr("the disk is full"));
}
#endif

} // namespace
} // namespace dashpot::test
