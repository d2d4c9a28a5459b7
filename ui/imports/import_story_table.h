#pragma once

class QString;
class QWidget;

// Each shows the table with what its columns were taken for, and replaces the building's stories as one undo step.
namespace dashpot::ui {

class Session;

/// From a CSV or .xlsx file.
void importStoryTable(Session& session, const QString& path, QWidget* parent);
/// Asks for the file first.
void chooseStoryTable(Session& session, QWidget* parent);
void pasteStoryTable(Session& session, QWidget* parent);

} // namespace dashpot::ui
