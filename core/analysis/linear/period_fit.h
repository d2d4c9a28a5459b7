#pragma once

#include "core/model/building.h"
#include "core/model/task.h"

#include <string>

namespace dashpot {

/// A building whose stiffness was fitted to periods that were measured, or that a frame program gave.
struct PeriodFit {
    Building building;          ///< Masses, strengths, isolators and inherent damping are as they were.
    double stiffnessFactor = 1; ///< On the frame's story stiffness, at mid-height.
    double taper = 1;           ///< The top story's factor over the lowest story's. It varies geometrically between.
    std::vector<double> before; ///< s: the building's periods, one for each that was given.
    std::vector<double> after;
    std::optional<double> bendingShare; ///< Of the roof displacement in mode 1, where it was fitted.
    double misfit = 0;                  ///< The largest share by which `after` misses a given period.
};

/// `periods` are in s by mode, longest first; 0 stands for a higher mode that is not known. The first is matched
/// exactly, by one factor on every story. Further ones are matched by least squares, which sets how a stack's
/// stiffness is distributed; a plan model gets only the factor. Throws InputError where the periods do not fall,
/// outnumber the modes or cannot be reached.
[[nodiscard]] PeriodFit fitPeriods(const Building& building, const std::vector<double>& periods, const Task& task = {});

/// The same, for a stack whose distribution of stiffness is known, as a frame program's is: further periods set the
/// share of overall bending instead, where that brings them closer.
[[nodiscard]] PeriodFit fitPeriodsByBending(const Building& building, const std::vector<double>& periods,
                                            const Task& task = {});

/// What the fit changes, as a phrase: "the frame's stiffness times 1.21".
[[nodiscard]] std::string periodFitText(const PeriodFit& fit);

} // namespace dashpot
