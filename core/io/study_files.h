#pragma once

#include "core/model/damping_study_settings.h"

// The files that the damping study takes. Each reader throws MissingAnswer for what only the user can say, and
// InputError for the rest.
namespace dashpot {

/// The chosen channel of any file that the record readers take, with their options. Frequency and damping do not
/// depend on the unit, so a file that states none is read as it is, with a warning.
[[nodiscard]] MeasuredSignal loadMeasuredSignal(ImportedFile file);
/// The same for a project's file, as readSavedRecordFile() reads it.
[[nodiscard]] MeasuredSignal loadSavedSignal(ImportedFile file);

[[nodiscard]] std::vector<std::string> floorForceOptionKeys();

/// A table (CSV, text or .xlsx) of evenly spaced times in s, then one column of forces a floor, lowest first. The
/// option "unit" (N, kN, MN, tf or kip) is needed unless the headings name one.
[[nodiscard]] ImportedFloorForces loadFloorForces(ImportedFile file);

} // namespace dashpot
