#pragma once

#include "ui/document/file_watch.h"

#include <QDateTime>
#include <QLockFile>

#include <atomic>
#include <memory>
#include <vector>

namespace dashpot {
struct Project;
}

namespace dashpot::ui {

/// Unsaved work on disk: a folder that holds an ordinary project file and a note of where it belongs. It is locked for
/// as long as this object lives, so a copy that nobody has locked was left by a program that ended without closing.
class RecoveryCopy {
public:
    /// The file that the work belongs to, and the version of it that was edited. An untitled project has no path.
    struct Origin {
        QString path;
        FileStamp stamp;
    };

    /// A new copy. Nothing is on disk until write().
    explicit RecoveryCopy(Origin origin);
    /// Leaves the copy on disk, unless it was discarded.
    ~RecoveryCopy();

    /// The copies that were left behind, newest first. They are locked while they are held.
    [[nodiscard]] static std::vector<std::shared_ptr<RecoveryCopy>> abandoned();
    [[nodiscard]] static QString folder();

    /// For one thread at a time. Throws InputError, and then the copy is as it was.
    void write(const Project& project);
    /// The files go with the last owner, so that a write which is under way cannot bring them back.
    void discard() { m_discarded = true; }

    [[nodiscard]] const Origin& origin() const { return m_origin; }
    [[nodiscard]] QString projectPath() const;
    [[nodiscard]] QDateTime writtenAt() const;

private:
    RecoveryCopy(const QString& name, Origin origin);

    QString m_folder;
    Origin m_origin;
    QLockFile m_lock;
    std::atomic<bool> m_discarded = false;
};

} // namespace dashpot::ui
