#pragma once

#include "core/model/hazard.h"

#include <span>

namespace dashpot {

/// The record after these steps, in this order:
/// 1. Trim: the samples from trimStart to trimEnd stay, and time starts again at 0.
/// 2. Baseline: the least-squares polynomial of that order is taken from the acceleration.
/// 3. Band-pass: zero phase, with the gain of a fourth-order Butterworth filter (0.707 at each corner). The record is
///    padded with zeros for this and cut back to its length; a straight line then restores the velocity and the
///    displacement that the padded record had at the end, so that cutting leaves no drift.
///
/// Throws InputError naming the field.
[[nodiscard]] GroundMotion processed(const GroundMotion& motion, const Processing& processing);

/// The steps as a clause for reports. Empty when there are none.
[[nodiscard]] std::string processingText(const Processing& processing);

/// Adds shape(t) (c0 + c1 t) to the acceleration, so that the ground ends with this velocity and displacement.
/// `shape` has one value a sample.
void setFinalState(GroundMotion& motion, std::span<const double> shape, double velocity = 0, double displacement = 0);

} // namespace dashpot
