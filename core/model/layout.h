#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace dashpot {

struct Building;

/// A device, as the horizontal total of a story or of one line of a story. Its type, from core/devices, says which
/// fields it reads. The default is a viscous damper: force = c sign(v) |v|^exponent.
struct Damper {
    std::size_t story = 0; ///< Its upper end is the floor above this story.
    double c = 0;
    double exponent = 1;
    std::optional<double> braceStiffness; ///< In series. Absent: rigid.
    std::optional<double> reliefForce;    ///< An oil damper: linear up to here, then at postReliefRatio × c.
    double postReliefRatio = 0;
    std::optional<std::size_t> fromFloor; ///< The lower end, where 0 is the ground. Absent: the story's own floor.
    std::string type = "viscous";
    std::string line; ///< In a plan model, the name of its frame line.
    double stiffness = 0;
    double yieldForce = 0;
    double postYieldRatio = 0;
    double inertance = 0;
    double mass = 0;
    std::optional<double> slipForce;

    [[nodiscard]] bool isViscous() const { return type == "viscous"; }
    /// The lowest story that it crosses; it crosses lowestStory() to `story`.
    [[nodiscard]] std::size_t lowestStory() const { return fromFloor.value_or(story); }
    /// A plain dashpot: exponent 1, no relief, rigid brace.
    [[nodiscard]] bool isLinear() const { return exponent == 1 && !braceStiffness && !reliefForce && isViscous(); }
    bool operator==(const Damper&) const = default;
};

/// Catalogue devices of one model in one story.
struct DeviceCount {
    std::size_t story = 0;
    std::string model;
    std::size_t count = 0;
    double unitPrice = 0;
    std::string line; ///< In a plan model.
    bool operator==(const DeviceCount&) const = default;
};

struct Layout {
    std::string name;
    std::vector<Damper> dampers;
    std::vector<DeviceCount> devices; ///< What `dampers` are made of. Empty unless the layout came from a schedule.
    bool operator==(const Layout&) const = default;
};

/// The sum of c in each story; a damper that spans stories counts in its top one.
[[nodiscard]] std::vector<double> dampingByStory(const std::vector<Damper>& dampers, std::size_t storyCount);
[[nodiscard]] double totalDamping(const std::vector<Damper>& dampers);

/// One damper like `pattern` in each story whose c is above 0.
[[nodiscard]] std::vector<Damper> dampersFrom(const std::vector<double>& c, const Damper& pattern = {});

/// For messages, such as `layout "Trial", damper 3 (story 2)`.
[[nodiscard]] std::string damperPlace(const Layout& layout, std::size_t index);

/// Throws InputError naming the layout, the damper and the field.
void validate(const Layout& layout, std::size_t storyCount);

/// The same, and that the building has the lines and can take the types that the layout names.
void validateIn(const Building& building, const Layout& layout);

} // namespace dashpot
