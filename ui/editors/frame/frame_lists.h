#pragma once

#include "core/model/frame_model.h"
#include "ui/widgets/units.h"

#include <QStringList>

#include <functional>

// How each of a frame's lists reads as a table, and what typing into it does. Whatever changes throws InputError.
namespace dashpot::ui {

struct FrameListColumn {
    QString heading;
    QString help;
    std::function<QString(const FrameModel&, std::size_t row)> text;
    std::function<void(FrameModel&, std::size_t row, const QString&)> enter;
    QStringList choices; ///< Empty: typed.
};

struct FrameList {
    QString title;
    std::function<std::size_t(const FrameModel&)> size;
    /// Appends a row like the last.
    std::function<void(FrameModel&)> add;
    std::function<void(FrameModel&, std::size_t row)> remove;
    std::vector<FrameListColumn> columns;
};

[[nodiscard]] FrameList frameNodeList(const Units& units);
[[nodiscard]] FrameList frameMemberList(const Units& units);
[[nodiscard]] FrameList frameDamperList(const Units& units);
[[nodiscard]] FrameList frameVariableList(const Units& units);

} // namespace dashpot::ui
