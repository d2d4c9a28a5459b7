#pragma once

#include "app/cli/command.h"
#include "core/identify/model_update.h"

// What the commands `identify` and `damping` have in common.
namespace dashpot::cli {

/// --method, --modes, and the options that override what is chosen from the data.
[[nodiscard]] std::vector<Option> identificationOptions();

/// `options`, with those that were given on the command line.
[[nodiscard]] IdentifyOptions chosenIdentifyOptions(const Arguments& arguments, IdentifyOptions options = {});

/// Runs the method that --method names, or all. Throws InputError where that one, or every one, cannot read a mode.
[[nodiscard]] Output identificationOutput(const Measurement& measurement, const IdentifyOptions& options,
                                          const Arguments& arguments);

/// The same, and then fits `building` to those modes, with `dampers` in it.
[[nodiscard]] Output modelFitOutput(const Measurement& measurement, const IdentifyOptions& options,
                                    const Arguments& arguments, Building& building, const std::vector<Damper>& dampers);

} // namespace dashpot::cli
