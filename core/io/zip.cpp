#include "core/io/zip.h"

#include "core/io/text/decoding.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QBuffer>
#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <array>
#include <set>

namespace dashpot {
namespace {

/// A damaged archive points past its own end. QBuffer would refuse that too, but on standard error.
class ArchiveBuffer : public QBuffer {
public:
    using QBuffer::QBuffer;
    bool seek(qint64 position) override { return position >= 0 && position <= size() && QBuffer::seek(position); }
};

/// The unpacker reads what is missing of the closing record as zeros.
bool hasWholeClosingRecord(std::string_view bytes) {
    constexpr std::size_t recordSize = 22;
    return bytes.size() >= recordSize && bytes.rfind("PK\x05\x06", bytes.size() - recordSize) != std::string_view::npos;
}

[[noreturn]] void refuseEntry(const std::string& name, const std::string& cause) {
    throw InputError(sentence("entry \"{}\"", name), cause);
}

[[noreturn]] void refuseArchive() {
    throw InputError("", sentence("the zip archive is damaged or truncated"));
}

/// Adds an entry's size to the total, within the limits.
void countUnpacked(const std::string& name, quint64 size, quint64& total) {
    if (size > limits::fileBytes)
        refuseEntry(name, sentence("it exceeds the limit of {} MB per file", limits::fileBytes >> 20));
    total += size;
    if (total > limits::unpackedBytes)
        throw InputError("", sentence("the unpacked archive exceeds the limit of {} GB", limits::unpackedBytes >> 30));
}

/// Some Windows programs put backslashes between folders.
std::string entryName(const QuaZipFileInfo64& info) {
    return QString(info.name).replace('\\', '/').toStdString();
}

/// A flipped bit may show in the read, in the checksum after closing, or only in the length.
std::string unpackCurrent(QuaZip& zip, const QuaZipFileInfo64& info) {
    if (info.flags & 1)
        refuseEntry(entryName(info), sentence("it is protected by a password"));
    QuaZipFile file(&zip);
    if (!file.open(QIODevice::ReadOnly))
        refuseEntry(entryName(info), sentence("it is damaged, or compressed by a method other than deflate"));
    std::string bytes;
    std::array<char, 1 << 16> block{};
    qint64 count = 0;
    while (bytes.size() <= info.uncompressedSize && (count = file.read(block.data(), block.size())) > 0)
        bytes.append(block.data(), static_cast<std::size_t>(count));
    file.close();
    if (count < 0 || file.getZipError() != UNZ_OK || bytes.size() != info.uncompressedSize)
        refuseEntry(entryName(info), sentence("it is damaged: its length or checksum is wrong"));
    return bytes;
}

/// A name without the UTF-8 flag is in the writer's code page, which all such names together tell best. The unpacker
/// has read them as Latin-1, a character a byte.
void decodeEntryNames(std::vector<QuaZipFileInfo64>& directory) {
    constexpr quint16 utf8Flag = 1 << 11;
    std::string names;
    for (const QuaZipFileInfo64& info : directory)
        if (!(info.flags & utf8Flag))
            names += '/' + info.name.toLatin1().toStdString() + '\n';
    const std::string encoding = encodingOfBytes(names);
    for (QuaZipFileInfo64& info : directory)
        if (!(info.flags & utf8Flag))
            info.name = QString::fromStdString(decodedBytes(info.name.toLatin1().toStdString(), encoding));
}

/// The archive's directory, checked against the limits before anything is unpacked.
std::vector<QuaZipFileInfo64> checkedDirectory(QuaZip& zip) {
    std::vector<QuaZipFileInfo64> directory;
    std::set<std::string> names;
    quint64 total = 0;
    const int count = zip.getEntriesCount();
    for (int i = 0; i < count; ++i) {
        QuaZipFileInfo64& info = directory.emplace_back();
        if (!(i == 0 ? zip.goToFirstFile() : zip.goToNextFile()) || !zip.getCurrentFileInfo(&info))
            refuseArchive();
    }
    decodeEntryNames(directory);
    for (const QuaZipFileInfo64& info : directory) {
        if (!names.insert(entryName(info)).second)
            refuseEntry(entryName(info), sentence("the archive contains it twice"));
        countUnpacked(entryName(info), info.uncompressedSize, total);
    }
    return directory;
}

void packEntry(QuaZip& zip, const ZipEntry& entry) {
    QuaZipNewInfo info(QString::fromStdString(entry.name));
    info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    QuaZipFile file(&zip);
    const auto size = static_cast<qint64>(entry.bytes.size());
    if (!file.open(QIODevice::WriteOnly, info))
        refuseEntry(entry.name, sentence("it cannot be compressed"));
    const bool written = file.write(entry.bytes.data(), size) == size;
    file.close();
    if (!written || file.getZipError() != ZIP_OK)
        refuseEntry(entry.name, sentence("it cannot be compressed"));
}

} // namespace

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

std::vector<ZipEntry> readZip(std::string_view bytes) {
    QByteArray data = QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()));
    ArchiveBuffer buffer(&data);
    QuaZip zip(&buffer);
    zip.setFileNameCodec("ISO-8859-1");
    if (!hasWholeClosingRecord(bytes) || !zip.open(QuaZip::mdUnzip))
        refuseArchive();
    const std::vector<QuaZipFileInfo64> directory = checkedDirectory(zip);
    std::vector<ZipEntry> entries;
    for (std::size_t i = 0; i < directory.size(); ++i) {
        if (!(i == 0 ? zip.goToFirstFile() : zip.goToNextFile()))
            refuseArchive();
        if (std::string name = entryName(directory[i]); !name.ends_with('/'))
            entries.push_back({std::move(name), unpackCurrent(zip, directory[i])});
    }
    return entries;
}

std::string writeZip(const std::vector<ZipEntry>& entries) {
    quint64 total = 0;
    for (const ZipEntry& entry : entries)
        countUnpacked(entry.name, entry.bytes.size(), total);
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    if (!zip.open(QuaZip::mdCreate))
        throw InputError("", sentence("the zip archive cannot be created"));
    for (const ZipEntry& entry : entries)
        packEntry(zip, entry);
    zip.close();
    if (zip.getZipError() != ZIP_OK)
        throw InputError("", sentence("the zip archive cannot be created"));
    return buffer.data().toStdString();
}

} // namespace dashpot
