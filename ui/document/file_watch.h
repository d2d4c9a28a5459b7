#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace dashpot::ui {

/// Tells one version of a file from the next.
struct FileStamp {
    qint64 size = -1;    ///< Negative: there is no such file.
    qint64 modified = 0; ///< In ms.

    [[nodiscard]] static FileStamp of(const QString& path);
    [[nodiscard]] bool exists() const { return size >= 0; }
    bool operator==(const FileStamp&) const = default;
};

/// Notices when another program changes or removes the project's file.
class FileWatch : public QObject {
    Q_OBJECT
public:
    enum class State { Same, Changed, Gone };

    explicit FileWatch(QObject* parent = nullptr);

    /// `known` is the version that was read or written. An empty path ends the watch.
    void watch(const QString& path, FileStamp known);
    [[nodiscard]] FileStamp known() const { return m_known; }

    /// Looks at the disk now, since a network drive may send no notice.
    [[nodiscard]] State state() const;

signals:
    /// Once for each version that is found, and with Same when a watch begins.
    void noticed(dashpot::ui::FileWatch::State state);

private:
    void look();

    QString m_path;
    FileStamp m_known;
    FileStamp m_announced;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

} // namespace dashpot::ui
