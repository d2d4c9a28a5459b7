#pragma once

#include "core/model/dimension.h"
#include "core/model/goal.h"

#include <variant>

// The table of device types. A type is one file, core/devices/NAME_device.cpp.
namespace dashpot {

/// Bilinear, with kinematic hardening.
struct DeviceSpring {
    double stiffness = 0;
    std::optional<double> yieldForce; ///< Absent: elastic.
    double postYieldRatio = 0;
};

/// What every analysis and export reads of a device:
///
///     lower floor --[ support ]--+--[ spring  ]--+-- upper floor
///                                +--[ dashpot ]--+
///                                +--[ inerter ]--+
///
/// With a `mass`, the spring and the dashpot instead carry that mass on the upper floor.
struct DeviceModel {
    DeviceSpring spring;
    Damper dashpot;                      ///< A viscous damper, with its own brace if any. Its place is not read.
    double inertance = 0;                ///< Needs a support.
    std::optional<DeviceSpring> support; ///< Adds a degree of freedom.
    double mass = 0;                     ///< Adds a degree of freedom, which takes ground load.

    [[nodiscard]] bool addsFreedom() const { return support || mass > 0; }
};

/// One number of a device in a layout.
struct DeviceParameter {
    std::string key;
    std::string (*label)() = nullptr;
    PhysicalDimension dimension = PhysicalDimension::None;
    /// An optional one may be absent. A plain one may be left out of a file only if it is not `required`.
    std::variant<double Damper::*, std::optional<double> Damper::*> field;
    bool required = false;
    double least = 0;
    double most = 1e18;
    bool aboveLeast = false; ///< 0 itself is refused.
    bool isStrength = false; ///< Property factors multiply it.

    [[nodiscard]] std::optional<double> of(const Damper& damper) const;
    /// Nothing restores the default.
    void set(Damper& damper, std::optional<double> value) const;
};

/// One number of the shape that the optimiser keeps while it changes a device's size.
struct ShapeParameter {
    std::string key;
    std::string (*label)() = nullptr;
    PhysicalDimension dimension = PhysicalDimension::None;
    std::optional<double> fallback; ///< Absent: the part is left out, as a brace is when it is rigid.
    double least = 0;
    double most = 1e18;
};

using DeviceShape = std::map<std::string, double>;

struct DeviceType {
    std::string key;
    std::string (*label)() = nullptr;
    int order = 0; ///< In lists.
    /// Damper::type of such a device, where it is not `key`. isOfType() then tells it from the others of that type.
    std::string savedAs;
    bool (*isOfType)(const Damper&) = nullptr;
    std::vector<DeviceParameter> parameters;
    std::string sizeKey; ///< The parameter that the optimiser sizes.
    std::vector<ShapeParameter> shape;
    /// Sets the parameters for a size above 0. `shape` holds every key that has a fallback.
    void (*sizeTo)(Damper&, const DeviceShape& shape, double size) = nullptr;
    /// The parameters that the optimiser tunes, which sizeTo() leaves alone.
    std::vector<std::string> tunedKeys;
    DeviceModel (*model)(const Damper&) = nullptr;
    /// What the ranges of the parameters cannot say. Throws InputError at `place`. May be null.
    void (*check)(const Damper&, const std::string& place) = nullptr;

    /// Throws std::out_of_range for a key that the type lacks.
    [[nodiscard]] const DeviceParameter& parameter(const std::string& parameterKey) const;
};

[[nodiscard]] std::vector<DeviceType> listedDeviceTypes();
/// By their `order`.
[[nodiscard]] const std::vector<DeviceType>& deviceTypes();

/// Each throws InputError at `place`, listing the types there are.
[[nodiscard]] const DeviceType& deviceTypeNamed(const std::string& key, const std::string& place = {});
[[nodiscard]] const DeviceType& deviceTypeOf(const Damper& damper, const std::string& place = {});

[[nodiscard]] DeviceModel deviceModel(const Damper& damper);

/// The value of its type's `sizeKey`.
[[nodiscard]] double deviceSize(const Damper& damper);

/// The shape in one story, with the fallbacks for what `choice` does not give.
[[nodiscard]] DeviceShape shapeIn(const DeviceChoice& choice, std::size_t story);

/// A device of this type and size in story 0. Its tuned parameters are left at 0.
[[nodiscard]] Damper sizedDevice(const DeviceType& type, const DeviceShape& shape, double size);

/// As `factor` such devices side by side: every force, stiffness, damping coefficient and mass is multiplied.
[[nodiscard]] Damper scaledDevice(Damper damper, double factor);

/// At a lower or upper bound: its strengths are multiplied, and its stiffnesses and masses are not.
[[nodiscard]] Damper withPropertyFactor(Damper damper, double factor);

/// Throws InputError at `place`, naming the key of a missing or impossible property.
void validateProperties(const Damper& damper, const std::string& place);

} // namespace dashpot
