#include "core/io/project/project_guard.h"

#include "core/io/files.h"
#include "core/io/text/pattern.h"
#include "core/io/zip.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>
#include <QFileInfo>

namespace dashpot {

bool isProjectFile(const QString& path) {
    std::string bytes;
    try {
        bytes = readFile(path);
    } catch (const InputError&) {
        return false;
    }
    if (isZip(bytes))
        return bytes.find("project.json") != std::string::npos;
    std::erase(bytes, '\0'); // It may be UTF-16.
    const std::size_t start = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFE\xFF");
    return start != std::string::npos && bytes[start] == '{' && hasMatch(bytes, R"("format"\s*:\s*"dashpot")");
}

void requireNoProjectAt(const QString& path) {
    const std::string place = QDir::toNativeSeparators(path).toStdString();
    if (isProjectFile(path))
        throw InputError(place, sentence("it is a Dashpot project, which would be lost: give another name"));
    if (path.endsWith(QStringLiteral(".dashpot"), Qt::CaseInsensitive))
        throw InputError(place, sentence("only a project's name may end in .dashpot: give another name"));
}

std::optional<QString> keepBackup(const QString& path) {
    if (const QFileInfo info(path); !info.isFile() || info.size() == 0)
        return std::nullopt;
    const std::string bytes = readFile(path);
    for (int number = 1;; ++number) {
        const QString backup =
            path + (number == 1 ? QString() : u'.' + QString::number(number)) + QStringLiteral(".bak");
        const QFileInfo info(backup);
        if (!info.exists())
            writeFile(backup, bytes);
        else if (!info.isFile() || static_cast<std::size_t>(info.size()) != bytes.size() || readFile(backup) != bytes)
            continue;
        return backup;
    }
}

} // namespace dashpot
