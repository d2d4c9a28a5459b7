#pragma once

#include <QColor>
#include <QPalette>

class QLabel;

namespace dashpot::ui {

enum class Tone { Neutral, Good, Warning, Bad };

/// Sets the application's style, font and colours.
void applyTheme(bool dark = false);

/// A colour for text and marks that stays legible on the palette's background.
[[nodiscard]] QColor toneColor(Tone tone, const QPalette& palette);
[[nodiscard]] QColor mutedColor(const QPalette& palette);

/// A bold title for a group of controls.
[[nodiscard]] QLabel* sectionHeading(const QString& text);

/// A tooltip that wraps, and shows `text` as typed even where it looks like markup.
[[nodiscard]] QString plainToolTip(const QString& text);

} // namespace dashpot::ui
