#pragma once

#include "ui/figures/export/figure_export.h"
#include "ui/figures/table.h"

#include <QSize>

#include <functional>

class QMenu;
class QWidget;

namespace dashpot::ui {

/// Copy, copy data, save, export data and print. The actions keep a copy of the figure as it is now.
void addFigureActions(QMenu& menu, QWidget& view, Figure figure);

/// Copy, save and print, for a drawing that has no data to export.
void addPictureActions(QMenu& menu, QWidget& view, Picture picture);

/// Puts a picture in print style, and the same as SVG, on the clipboard. `pixels` is its size on screen.
void copyFigure(const Picture& figure, QSize pixels);
void copyTable(const Table& table);

struct FileKind {
    QString name;   ///< "PDF document"
    QString ending; ///< "pdf"
};

/// Asks for a file of one of these kinds, suggesting a name made from `title`, and hands the path to `write`. An
/// InputError from it is shown to the user. Returns the path that was written, or nothing.
QString saveThroughDialog(QWidget& parent, const QString& title, const std::vector<FileKind>& kinds,
                          const std::function<void(const QString& path)>& write);

/// Asks for a .csv or .xlsx file, and writes the table to it.
void exportTableThroughDialog(QWidget& parent, const Table& table);

} // namespace dashpot::ui
