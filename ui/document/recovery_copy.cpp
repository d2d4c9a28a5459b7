#include "ui/document/recovery_copy.h"

#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace dashpot::ui {
namespace {

constexpr auto originFileName = "/origin.json";

/// Without a readable note, the work comes back untitled.
RecoveryCopy::Origin readOrigin(const QString& folder) {
    QFile file(folder + originFileName);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    const QJsonDocument note = QJsonDocument::fromJson(file.readAll());
    return {note["path"].toString(), {note["size"].toInteger(-1), note["modified"].toInteger()}};
}

void writeOrigin(const QString& folder, const RecoveryCopy::Origin& origin) {
    const QJsonObject note{{"path", origin.path}, {"size", origin.stamp.size}, {"modified", origin.stamp.modified}};
    writeFile(folder + originFileName, QJsonDocument(note).toJson().toStdString());
}

} // namespace

RecoveryCopy::RecoveryCopy(Origin origin)
    : RecoveryCopy(QUuid::createUuid().toString(QUuid::WithoutBraces), std::move(origin)) {}

RecoveryCopy::RecoveryCopy(const QString& name, Origin origin)
    : m_folder(folder() + '/' + name), m_origin(std::move(origin)), m_lock(m_folder + ".lock") {
    m_lock.setStaleLockTime(0); // However old, a lock holds while its program runs.
}

RecoveryCopy::~RecoveryCopy() {
    if (m_discarded && m_lock.isLocked())
        QDir(m_folder).removeRecursively();
}

QString RecoveryCopy::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::vector<std::shared_ptr<RecoveryCopy>> RecoveryCopy::abandoned() {
    std::vector<std::shared_ptr<RecoveryCopy>> copies;
    for (const QFileInfo& entry : QDir(folder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        if (QUuid::fromString(entry.fileName()).isNull()) // Not ours to remove.
            continue;
        const std::shared_ptr<RecoveryCopy> copy(new RecoveryCopy(entry.fileName(), readOrigin(entry.filePath())));
        if (!copy->m_lock.tryLock())
            continue;
        if (QFileInfo::exists(copy->projectPath()))
            copies.push_back(copy);
        else
            copy->discard();
    }
    std::ranges::sort(copies, std::greater(), [](const auto& copy) { return copy->writtenAt(); });
    return copies;
}

void RecoveryCopy::write(const Project& project) {
    // Locked first, so that another window never takes a copy in the making for an abandoned one.
    makeFolder(folder());
    if (!m_lock.isLocked() && !m_lock.tryLock())
        throw InputError(QDir::toNativeSeparators(folder()).toStdString(),
                         sentence("the folder cannot be written, or the disk is full"));
    makeFolder(m_folder);
    if (!QFileInfo::exists(m_folder + originFileName))
        writeOrigin(m_folder, m_origin);
    saveProject(project, projectPath());
}

QString RecoveryCopy::projectPath() const {
    return m_folder + "/unsaved.dashpot";
}

QDateTime RecoveryCopy::writtenAt() const {
    return QFileInfo(projectPath()).lastModified();
}

} // namespace dashpot::ui
