#include "core/io/files.h"
#include "core/io/zip.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QProcess>
#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <functional>
#include <numbers>
#include <tuple>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

std::string samplePath(const std::string& name) {
    return sourcePath("tests/samples/" + name).string();
}

TEST(RecordCommand, ListsEveryChannelAndNamesTheOptionThatIsMissing) {
    const nlohmann::json record = cliJson({"record", samplePath("records/jma.csv"), "--periods", "0.5,1"});
    EXPECT_EQ(record["format"], "JMA CSV");
    ASSERT_EQ(record["channels"].size(), 3U);
    EXPECT_EQ(record["channels"][1]["name"], "EW");
    EXPECT_EQ(record["channels"][1]["samples"], 43);
    EXPECT_NEAR(record["channels"][1]["pga"].get<double>(), 2 * std::sin(14.0) * std::sin(std::numbers::pi * 20 / 42),
                1e-4);
    EXPECT_EQ(record["channels"][1]["sd"].size(), 2U);

    const CliRun bare = runCli({"record", samplePath("records/bare_column.txt"), "--unit", "g"});
    EXPECT_EQ(bare.status, 2);
    EXPECT_THAT(bare.err, HasSubstr("--dt"));
    EXPECT_EQ(bare.out, "");
}

TEST(StoriesCommand, MakesAProjectFromATable) {
    const QTemporaryDir folder;
    const std::string table = folder.filePath("階 数.csv").toStdString();
    const std::string project = folder.filePath("made.json").toStdString();
    writeFile(QString::fromStdString(table), "4000;600\n5000;900\n");
    EXPECT_THAT(runCli({"stories", table}).err, HasSubstr("--columns"));
    const nlohmann::json stories = cliJson({"stories", table, "--columns", "weight:kN,stiffness:kN/mm", "--height", "4",
                                            "--order", "top-down", "--out", project})["stories"];
    EXPECT_DOUBLE_EQ(stories[0]["mass"].get<double>(), 5e6 / 9.80665);
    EXPECT_EQ(nlohmann::json::parse(readFile(QString::fromStdString(project)))["building"]["stories"], stories);
}

std::string repeatedText(const std::string& text, std::size_t times) {
    return QByteArray::fromStdString(text).repeated(static_cast<qsizetype>(times)).toStdString();
}

/// An archive whose directory says that each of its entries unpacks to `size` bytes.
std::string zipClaiming(std::size_t entries, std::uint32_t size) {
    std::vector<ZipEntry> files{{"project.json", "{}"}};
    while (files.size() < entries)
        files.push_back({std::to_string(files.size()), "0"});
    std::string zip = writeZip(files);
    for (std::size_t at = zip.find("PK\x01\x02"); at != std::string::npos; at = zip.find("PK\x01\x02", at + 1))
        for (std::size_t byte = 0; byte < 4; ++byte)
            zip[at + 24 + byte] = static_cast<char>(size >> (8 * byte));
    return zip;
}

TEST(Limits, AreNamedAndRefusedWithinLittleMemory) {
#if !defined(__linux__) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    GTEST_SKIP() << "the cap on memory needs Linux, and no sanitizer";
#endif
    const QTemporaryDir folder;
    const QString path = folder.filePath("input");
    const auto refusal = [&](const QStringList& command) {
        QProcess process;
        process.start("sh", QStringList{"-c", R"(ulimit -d 131072 && ulimit -t 10 && exec "$@")", "sh",
                                        QString::fromStdString(programPath("dashpot-cli").string())} +
                                command + QStringList{path});
        EXPECT_TRUE(process.waitForFinished(600'000));
        EXPECT_EQ(process.exitCode(), 2);
        return process.readAllStandardError().toStdString();
    };
    const QStringList open{"spectrum", "--periods", "1"};
    const QStringList record{"record", "--unit", "gal", "--dt", "0.01"};
    const std::string story = R"({"mass":1,"stiffness":1,"height":1})";
    const std::string start =
        R"({"format":"dashpot","version":1,"building":{"damping":{"type":"modal","ratio":0},"stories":[)" + story;
    const std::string peer = "PEER\nEvent\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 5, DT= .01\n";
    const std::vector<std::tuple<QStringList, std::function<std::string()>, std::string>> cases{
        {open, [&] { return start + repeatedText(',' + story, 500) + "]}}"; }, "limit of 500"},
        {open, [&] { return start + repeatedText(',' + story, 500'000) + "]}}"; }, "limit of 500"},
        {open, [&] { return start + R"(]},"hazards":[{})" + repeatedText(",{}", 1000) + "]}"; }, "limit of 1000"},
        {open, [&] { return start + R"(]},"layouts":[{})" + repeatedText(",{}", 200) + "]}"; }, "limit of 200"},
        {open, [&] { return start + R"(]},"x":)" + repeatedText("[", 1'000'000); }, "64"},
        {open, [] { return zipClaiming(1, 257U << 20); }, "limit of 256 MB"},
        {open, [] { return zipClaiming(5, 250U << 20); }, "limit of 1 GB"},
        {record, [] { return repeatedText("1\n", 10'000'001); }, "limit of 10 million"},
        {record, [&] { return peer + repeatedText("1 2 3 4 5\n", 2'000'001); }, "limit of 10 million"},
        {record, [&] { return peer + repeatedText("1 ", 10'000'001); }, "limit of 10 million"}};
    for (const auto& [command, bytes, limit] : cases) {
        writeFile(path, bytes());
        EXPECT_THAT(refusal(command), HasSubstr(limit));
    }
    ASSERT_TRUE(QFile::resize(path, (256 << 20) + 1));
    for (const QStringList& command : {open, record, QStringList{"stories"}})
        EXPECT_THAT(refusal(command), HasSubstr("limit of 256 MB"));
}

} // namespace
} // namespace dashpot::test
