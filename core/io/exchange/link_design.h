#pragma once

#include "core/io/exchange/model_units.h"
#include "core/io/exchange/placed_devices.h"

// A layout as the link properties of ETABS and SAP2000. All values are SI, per device and along its axis.
namespace dashpot {

struct LinkProperty {
    enum class Type { Linear, ExponentialDamper, BilinearDamper, PlasticWen };
    enum class Bound { Nominal, Lower, Upper };
    static constexpr double yieldExponent = 20; ///< Of a Wen link: the sharpest yielding that the programs advise.

    std::string name; ///< "D1", "D1-LB", "D1-UB", and "D1-BRACE" for a support in series.
    Bound bound = Bound::Nominal;
    std::string device; ///< What it stands for, for people.
    Type type = Type::Linear;
    double stiffness = 0; ///< In series with a damper; else in parallel.
    bool rigid = false;   ///< `stiffness` stands in for a rigid brace.
    double damping = 0;
    double exponent = 1;
    double force = 0;     ///< The relief or yield force.
    double postRatio = 0; ///< Of the damping after relief, or of the stiffness after yield.
    double mass = 0;      ///< A tuned mass, for the link's free joint.
    double inertance = 0; ///< In parallel. The programs have no such link.

    /// As the programs call it, such as "Damper - Exponential".
    [[nodiscard]] std::string typeName() const;
    [[nodiscard]] std::string boundName() const;
};

struct LinkPlace {
    PlacedDevices devices;
    std::string link;    ///< The name of its nominal property.
    std::string support; ///< That of a link in series, or empty.
};

struct LinkDesign {
    std::vector<LinkProperty> properties; ///< Like devices share theirs.
    std::vector<LinkPlace> places;
    std::optional<PropertyFactors> factors;
    std::vector<std::string> warnings; ///< Of what the user must add by hand.
};

struct LinkOptions {
    DeviceSplit split;
    std::optional<PropertyFactors> factors; ///< Absent: the goal's. Without those there are no bounds.
};

/// Throws InputError as placedDevices() does, and for impossible factors.
[[nodiscard]] LinkDesign linkDesign(const Project& project, const Layout& layout, const LinkOptions& options = {});

/// SAP2000's text tables (.s2k) of the properties, with their places in the notes.
[[nodiscard]] std::string sap2000Text(const LinkDesign& design, const ModelUnits& units);

/// An .xlsx workbook of the properties, their places and notes.
[[nodiscard]] std::string linkWorkbook(const LinkDesign& design, const Building& building, const ModelUnits& units);

} // namespace dashpot
