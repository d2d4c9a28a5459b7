#include "core/io/files.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>

namespace dashpot {
namespace {

[[noreturn]] void refusePath(const QString& path, const std::string& cause) {
    throw InputError(QDir::toNativeSeparators(path).toStdString(), cause);
}

void requireFileSize(const QString& path, std::size_t size) {
    if (size > limits::fileBytes)
        refusePath(path, sentence("it exceeds the limit of {} MB per file", limits::fileBytes >> 20));
}

void requireOrdinaryFile(const QString& path, const QFileInfo& info) {
    if (info.isDir())
        refusePath(path, sentence("it is a folder, not a file"));
    if (!info.isFile()) // A pipe or a device may never end.
        refusePath(path, sentence("it is not an ordinary file"));
}

} // namespace

std::string readFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists())
        refusePath(path, sentence("there is no such file"));
    requireOrdinaryFile(path, info);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refusePath(path, sentence("it cannot be read ({})", file.errorString().toStdString()));
    requireFileSize(path, static_cast<std::size_t>(file.size()));

    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(file.size()));
    std::array<char, 1 << 16> block{};
    while (const qint64 count = file.read(block.data(), block.size())) {
        if (count < 0)
            refusePath(path, sentence("it cannot be read ({})", file.errorString().toStdString()));
        bytes.append(block.data(), static_cast<std::size_t>(count));
        requireFileSize(path, bytes.size());
    }
    return bytes;
}

void makeFolder(const QString& path) {
    if (path.isEmpty())
        throw InputError("", sentence("no folder name was given"));
    std::error_code error;
    std::filesystem::create_directories(QFileInfo(path).filesystemFilePath(), error);
    if (error)
        refusePath(path, sentence("the folder cannot be created ({})", error.message()));
}

void writeFile(const QString& path, std::string_view bytes) {
    if (path.isEmpty())
        throw InputError("", sentence("no file name was given"));
    const QFileInfo info(path);
    if (info.exists())
        requireOrdinaryFile(path, info);
    if (!info.dir().exists())
        refusePath(path, sentence("it cannot be written: there is no folder {}",
                                  QDir::toNativeSeparators(info.path()).toStdString()));
    QSaveFile file(path);
    const auto size = static_cast<qint64>(bytes.size());
    errno = 0;
    // commit() does not report a failure of its own last flush, so the flush is checked first.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes.data(), size) == size && file.flush() && file.commit())
        return;
    // After a write that stopped part way, as on a full disk, Qt has no words for the cause.
    const int cause = errno;
    const bool partWay = file.isOpen() && cause != 0;
    refusePath(path, sentence("it cannot be written ({})",
                              partWay ? std::generic_category().message(cause) : file.errorString().toStdString()));
}

} // namespace dashpot
