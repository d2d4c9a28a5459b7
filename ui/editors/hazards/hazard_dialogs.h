#pragma once

#include "core/model/hazard.h"

class QWidget;

// Each dialog makes one undo step when it is accepted.
namespace dashpot::ui {

class Session;

/// A code spectrum, an imported spectrum or a double impulse. `replaced` names the hazard that it is to replace; if
/// that is empty it is added.
void editHazard(Session& session, Hazard hazard, const std::string& replaced, QWidget* parent);

/// Trims, corrects, filters and scales the records of these names, alone or as a suite.
void processRecords(Session& session, const std::vector<std::string>& names, QWidget* parent);

/// Scales these records, or all of the project's unless there are several, or the best of a folder, to a target.
void scaleSuite(Session& session, const std::vector<Hazard>& records, QWidget* parent);

/// Three waves of 60 s for the Building Standard Law's very rare earthquake, to start from.
[[nodiscard]] Hazard newNotificationWaves(const Session& session);

/// A new hazard of that design code, with its usual parameters and a free name, fitted over the building's periods.
[[nodiscard]] Hazard newCodeHazard(const Session& session, const std::string& code);

} // namespace dashpot::ui
