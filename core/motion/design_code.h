#pragma once

#include "core/model/hazard.h"

#include <functional>
#include <limits>

// What every design code has in common. A code is one file, core/motion/codes/NAME_code.cpp.
namespace dashpot {

/// A quantity at one damping ratio h, and its derivative in h. At a kink, the slope is that of one side.
struct DampedValue {
    double value = 0;
    double slope = 0;
};

/// What is proved about a quantity as a function of h, over a range of h. False means "not proved".
struct DampingShape {
    bool convex = false;
    bool nonRising = false;
};

/// A factor on the ordinates at 5% damping: positive, and 1 at h = 0.05.
struct DampingCorrection {
    std::string rule; ///< The formula and its source, for reports.
    DampedValue (*factor)(double h) = nullptr;
    DampingShape (*shape)(double hFrom, double hTo) = nullptr;
};

struct PeriodRange {
    double from = 0;
    double to = std::numeric_limits<double>::infinity();
    [[nodiscard]] bool contains(double period) const { return period >= from && period <= to; }
};

/// A code's spectrum for one set of parameters.
struct CodeSpectrum {
    std::function<DampedValue(double period, double h)> sa; ///< m/s²
    std::function<DampingShape(double period, double hFrom, double hTo)> shape;
    PeriodRange periods;     ///< Where the code defines it.
    std::string beyondEnd;   ///< What `sa` does past periods.to, as a clause.
    double plateauStart = 0; ///< s
    std::string description; ///< The code and its parameters, for reports.
    std::string dampingRule; ///< How `sa` depends on h, for reports.
};

/// Describes one key of a code hazard, so that editors and readers need know nothing of any one code.
struct CodeParameter {
    enum class Kind { Choice, Number, List };
    struct Choice {
        Parameter value; ///< As in the project file: a text or a number.
        std::string label;
    };
    struct Condition {
        std::string key;
        Parameter value;
    };

    std::string key;
    std::string label;
    std::string help; ///< Defines the quantity, for a tooltip.
    Kind kind = Kind::Number;
    std::vector<Choice> choices;
    double least = 0; ///< The range of a number, or of each entry of a list.
    double most = 0;
    std::string unit;                     ///< Of the stored value: "g", "m/s²", "s", or empty.
    std::vector<std::string> entryLabels; ///< A list has exactly one entry for each.
    /// What a new hazard starts with and, unless `required`, what an absent key means. Absent: the key may be left
    /// blank, and the code then takes the value from its own table.
    std::optional<Parameter> defaultValue;
    bool required = true;
    std::optional<Condition> onlyWhen; ///< The key is read only while another, listed before it, has this value.
};

struct DesignCode {
    std::string id;   ///< The value of the project keys `code` and `correction`.
    std::string name; ///< For people.
    std::vector<CodeParameter> parameters;
    /// Takes the result of checkedParameters(). Throws InputError where they contradict each other.
    CodeSpectrum (*spectrum)(const Parameters&) = nullptr;
    DampingCorrection correction; ///< The code's rule on its plateau, for use on other spectra.
};

[[nodiscard]] std::vector<DesignCode> designCodes();

/// Throws InputError, with this `field`, listing the codes there are when none has the id.
[[nodiscard]] const DesignCode& designCode(const std::string& id, const std::string& field = "code");

/// Whether the code reads the parameter, given the values of the others.
[[nodiscard]] bool applies(const DesignCode& code, const CodeParameter& parameter, const Parameters& values);

/// `values` with the default of every required key that applies and is absent: from nothing, a valid new hazard.
[[nodiscard]] Parameters withDefaults(const DesignCode& code, Parameters values = {});

/// The keys that apply, each checked, with optional ones filled in and choices spelled as the code lists them (the
/// number 1 and the text "1" are the same choice). Other keys are dropped. Throws InputError naming the field.
[[nodiscard]] Parameters checkedParameters(const DesignCode& code, const Parameters& values);

/// The keys of `hazard` that its code does not have. None if there is no such code.
[[nodiscard]] std::vector<std::string> unknownParameters(const CodeHazard& hazard);

/// Throws InputError naming the field.
[[nodiscard]] CodeSpectrum codeSpectrum(const CodeHazard& hazard);

/// Checks a hazard's code, parameters and correction. Throws InputError naming the hazard and the field.
void validateCode(const Hazard& hazard);

} // namespace dashpot
