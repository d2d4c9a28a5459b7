#include "core/io/files.h"
#include "core/io/zip.h"
#include "core/model/constants.h"
#include "core/model/error.h"

#include <QDir>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace dashpot::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<ZipEntry> sampleZipEntries() {
    std::string numbers;
    for (int i = 0; i < 60; ++i)
        numbers += std::to_string(i * i) + "\n";
    return {{"地震波/神戸.txt", numbers}, {"empty", ""}};
}

TEST(Zip, RoundTripsAndIsRepeatable) {
    const std::string bytes = writeZip(sampleZipEntries());
    EXPECT_TRUE(isZip(bytes));
    EXPECT_TRUE(readZip(bytes) == sampleZipEntries());
    EXPECT_EQ(bytes, writeZip(sampleZipEntries()));
}

TEST(Zip, NoFlippedBitYieldsWrongContent) {
    const std::vector<ZipEntry> entries = sampleZipEntries();
    const std::string bytes = writeZip(entries);
    std::size_t refused = 0;
    for (std::size_t bit = 0; bit < 8 * bytes.size(); ++bit) {
        std::string damaged = bytes;
        damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << bit % 8));
        try {
            for (const ZipEntry& entry : readZip(damaged))
                EXPECT_TRUE(entry.bytes == entries[0].bytes || (entry.bytes.empty() && entry.name != entries[0].name))
                    << bit;
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 3 * bytes.size());
}

TEST(Zip, RefusesWhatIsCutShortDoubledOrTooLarge) {
    std::string bytes = writeZip(sampleZipEntries());
    for (std::size_t size = 0; size < bytes.size(); ++size)
        EXPECT_THROW(std::ignore = readZip(bytes.substr(0, size)), InputError) << size;
    EXPECT_THAT(
        [] {
            return readZip(writeZip({{"a", "1"}, {"a", "2"}}));
        },
        ThrowsMessage<InputError>(HasSubstr("twice")));
    bytes[bytes.find("PK\x01\x02") + 27] = 0x20; // The top byte of the first entry's unpacked size.
    EXPECT_THAT([&] { return readZip(bytes); }, ThrowsMessage<InputError>(HasSubstr("limit of 256 MB")));
}

TEST(Files, FailuresNameTheirCause) {
    const QTemporaryDir folder;
    const auto reading = [](const QString& path) { return [path] { return readFile(path); }; };
    EXPECT_THAT(reading(folder.filePath("none")), ThrowsMessage<InputError>(HasSubstr("none: there is no such file")));
    EXPECT_THAT(reading(folder.path()), ThrowsMessage<InputError>(HasSubstr("a folder")));
    EXPECT_THAT([&] { writeFile(folder.filePath("no/a"), "x"); }, ThrowsMessage<InputError>(HasSubstr("no folder")));
    EXPECT_THAT([&] { writeFile(folder.path(), "x"); }, ThrowsMessage<InputError>(HasSubstr("a folder")));
    QFile large(folder.filePath("large"));
    ASSERT_TRUE(large.open(QIODevice::WriteOnly) && large.resize(limits::fileBytes + 1));
    EXPECT_THAT(reading(large.fileName()), ThrowsMessage<InputError>(HasSubstr("limit of 256 MB")));
}

TEST(Files, WritingReplacesTheFileAndLeavesNothingElse) {
    const QTemporaryDir folder;
    const std::string bytes("a\0\r\nb", 5);
    writeFile(folder.filePath("結果.bin"), "a longer first version");
    writeFile(folder.filePath("結果.bin"), bytes);
    EXPECT_EQ(readFile(folder.filePath("結果.bin")), bytes);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
}

#ifdef Q_OS_UNIX
TEST(Files, AWriteThatRunsOutOfRoomLeavesTheOldFileWhole) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("a"), "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    std::vector<std::string> messages;
    for (const std::size_t size : {200, 200'000}) // Within Qt's buffer, and past it.
        try {
            writeFile(folder.filePath("a"), std::string(size, 'x'));
        } catch (const InputError& error) {
            messages.emplace_back(error.what());
        }
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(messages, testing::ElementsAre(HasSubstr("too large"), HasSubstr("too large")));
    EXPECT_EQ(readFile(folder.filePath("a")), "old");
}
#endif

} // namespace
} // namespace dashpot::test
