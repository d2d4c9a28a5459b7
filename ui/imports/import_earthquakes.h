#pragma once

#include <QStringList>

class QWidget;

namespace dashpot::ui {

class Session;

/// Shows what the files, folders and zip archives hold, asks for what they do not say, and adds the records and spectra
/// that the user accepts as one undo step.
void importEarthquakes(Session& session, const QStringList& paths, QWidget* parent);

/// The same for columns copied from a spreadsheet.
void pasteEarthquake(Session& session, QWidget* parent);

/// These ask for the paths first.
void chooseEarthquakes(Session& session, QWidget* parent);
void chooseEarthquakeFolder(Session& session, QWidget* parent);

} // namespace dashpot::ui
