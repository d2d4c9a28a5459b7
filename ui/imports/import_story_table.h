#pragma once

#include <QStringList>

class QWidget;

// Each shows the table with what its columns were taken for, and replaces the building's stories as one undo step.
namespace dashpot::ui {

class Session;

/// From a text file or a workbook.
void importStoryTable(Session& session, const QString& path, QWidget* parent);
/// From several, which are joined by their story names.
void importStoryTables(Session& session, const QStringList& paths, QWidget* parent);
/// Asks for the files first.
void chooseStoryTable(Session& session, QWidget* parent);
void pasteStoryTable(Session& session, QWidget* parent);

/// Shows the building's periods beside those that the user types, and fits it to them as one undo step.
void checkBuildingPeriods(Session& session, QWidget* parent);

} // namespace dashpot::ui
