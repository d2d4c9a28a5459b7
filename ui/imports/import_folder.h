#pragma once

#include <QFileInfo>
#include <QSettings>

namespace dashpot::ui {

/// Where the last import came from.
[[nodiscard]] inline QString importFolder() {
    return QSettings().value("importFolder").toString();
}

inline void rememberImportFolder(const QString& chosenPath) {
    if (!chosenPath.isEmpty())
        QSettings().setValue("importFolder", QFileInfo(chosenPath).absolutePath());
}

} // namespace dashpot::ui
