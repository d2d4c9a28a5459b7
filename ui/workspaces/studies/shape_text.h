#pragma once

#include "core/model/control_settings.h"

#include <QString>

// The parts of a shape as the user types them. Each reader throws InputError, quoting what it cannot read.
namespace dashpot::ui {

/// "1-3, 5"
[[nodiscard]] QString storyListText(const std::vector<std::size_t>& stories);
[[nodiscard]] std::vector<std::size_t> readStoryList(const QString& text, std::size_t storyCount);

/// Parted by blanks, semicolons, or a comma and a blank.
[[nodiscard]] QString numberListText(const std::vector<double>& values);
[[nodiscard]] std::vector<double> readNumberList(const QString& text);

/// A row a line: its coefficients, and after "=" the values of g in m.
[[nodiscard]] QString constraintsText(const std::vector<ShapeConstraint>& rows);
[[nodiscard]] std::vector<ShapeConstraint> readConstraints(const QString& text);

} // namespace dashpot::ui
