#include "ui/document/file_watch.h"

#include <QDateTime>
#include <QFileInfo>
#include <QGuiApplication>

namespace dashpot::ui {

FileStamp FileStamp::of(const QString& path) {
    const QFileInfo file(path);
    return file.isFile() ? FileStamp{file.size(), file.lastModified().toMSecsSinceEpoch()} : FileStamp{};
}

FileWatch::FileWatch(QObject* parent) : QObject(parent) {
    // Many programs save by removing the file and writing another, so look once that is likely to be over.
    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    const auto lookSoon = [this] {
        if (!m_pause.isActive())
            m_pause.start();
    };
    connect(&m_pause, &QTimer::timeout, this, &FileWatch::look);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, lookSoon);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, lookSoon);
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, lookSoon);
}

void FileWatch::watch(const QString& path, FileStamp known) {
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_path = path;
    m_known = m_announced = known;
    m_pause.start();
    emit noticed(State::Same);
}

FileWatch::State FileWatch::state() const {
    if (m_path.isEmpty())
        return State::Same;
    const FileStamp now = FileStamp::of(m_path);
    return now == m_known ? State::Same : now.exists() ? State::Changed : State::Gone;
}

void FileWatch::look() {
    if (m_path.isEmpty())
        return;
    // A file that was replaced has dropped out of the watch; its folder tells when it is back.
    for (const QString& path : {m_path, QFileInfo(m_path).path()})
        if (QFileInfo::exists(path) && !(m_watcher.files() + m_watcher.directories()).contains(path))
            m_watcher.addPath(path);
    if (const FileStamp now = FileStamp::of(m_path); std::exchange(m_announced, now) != now)
        emit noticed(state());
}

} // namespace dashpot::ui
